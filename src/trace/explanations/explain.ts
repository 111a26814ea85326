/** Puts an error into plain words, from its `cause` and the program's text. It never reads the message. */
import type { RunError } from '../transcript';
import type { Cause } from './cause';
import type { Explanation, Scene } from './explanation';
import { macroAsValue, unbound, unknownClass, unknownName, unknownNamespace } from './names';
import { outline } from './outline';
import { explainPaste, findMends } from './paste';
import { explainReading } from './reading';
import { badIndex, divideByZero, noMethod, overflow, stackOverflow } from './running';
import { arity, malformed, noParameters, oddBindings, recurCount, recurNotTail } from './shapes';
import { wrongType } from './wrong-type';

function explainCause(cause: Cause, scene: Scene): Explanation {
  switch (cause.kind) {
    case 'unknown-name':
      return unknownName(cause, scene);
    case 'unknown-namespace':
      return unknownNamespace(cause.namespace, scene);
    case 'unknown-class':
      // The JVM takes any dotted name that it does not know for a class.
      return /\.[^.A-Z][^.]*$/.test(cause.name)
        ? unknownNamespace(cause.name, scene)
        : unknownClass(cause.name);
    case 'unbound':
      return unbound(cause);
    case 'macro-as-value':
      return macroAsValue(cause);
    case 'odd-bindings':
      return oddBindings(cause);
    case 'no-parameters':
      return noParameters(cause, scene);
    case 'malformed':
      return malformed(cause);
    case 'recur-not-tail':
      return recurNotTail(scene);
    case 'recur-count':
      return recurCount(cause, scene);
    case 'arity':
      return arity(cause, scene);
    case 'wrong-type':
      return wrongType(cause, scene);
    case 'index':
      return badIndex(cause, scene);
    case 'divide-by-zero':
      return divideByZero(scene);
    case 'overflow':
      return overflow(cause, scene);
    case 'stack-overflow':
      return stackOverflow(scene);
    case 'no-method':
      return noMethod(cause);
    default:
      return explainReading(cause, scene);
  }
}

/** What to say about `error`, which running `code` gave: its cause, the marks of a paste, both or nothing. */
export function explain(error: RunError, code: string): Explanation[] {
  const { cause, range, phase } = error;
  const mends = findMends(code);
  const paste = mends.length > 0 ? [explainPaste(code, mends)] : [];
  // An error in the damaged text is the paste's doing, and explaining it as well would mislead.
  const damaged = mends.some(
    ({ kind, from, to }) =>
      range !== null &&
      from < range.to &&
      (to > range.from || (kind === 'fence' && phase === 'read')),
  );
  if (cause === undefined || damaged) return paste;
  const forms = outline(code);
  const found = forms.findLast(
    ({ from, text }) => range !== null && from <= range.from && from + text.length === range.to,
  );
  return [explainCause(cause, { error, forms, form: found ?? null }), ...paste];
}
