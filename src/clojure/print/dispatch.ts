/** Printing through the multimethods `print-method` and `print-dup`. */
import { get, metaOf } from '../data/access';
import { keyword, Keyword } from '../data/names';
import type { Fn, Value } from '../data/value';
import { classOf } from '../host/class-of';
import { asFn } from '../machine/call';
import { callBack, once } from '../machine/restart';
import { runTask, type Task } from '../machine/task';
import { runtime } from '../runtime/runtime';
import { popBindings, pushBindings } from '../runtime/var';
import { StringWriter } from '../runtime/writers';
import { MultiFn } from '../types/multimethod';
import type { Printer } from './printer';
import { styleOf, type Style } from './style';

/** The methods that come built in. The printer does their work itself rather than call them. */
export const BUILT_IN_STYLES = new WeakMap<Fn, Style>();

/** The dispatch value of `print-dup`. */
export const classKey = (value: Value): Value => (value === null ? null : classOf(value));

/** The dispatch value of `print-method`: a keyword under `:type` in the metadata, or else the class. */
export function printKey(value: Value): Value {
  const declared = get(metaOf(value), keyword('type'));
  return declared instanceof Keyword ? declared : classKey(value);
}

function* bound(name: string, value: Value, work: () => Value): Task {
  pushBindings([[runtime().coreVar(name), value]]);
  try {
    return yield work;
  } finally {
    popBindings();
  }
}

/** Does resumable `work` with a var of the core bound to `value`. It is resumable itself. */
export function withSetting(name: string, value: Value, work: () => Value): Value {
  return runTask(bound(name, value, work));
}

function callMethod(method: Value, value: Value, printer: Printer): void {
  const writer = printer.writer ?? once(() => new StringWriter());
  const call = (): Value => asFn(method)(value, writer);
  const levelsLeft = printer.settings.level - printer.depth;
  callBack(levelsLeft === Infinity ? call : () => withSetting('*print-level*', levelsLeft, call));
  if (writer !== printer.writer) printer.write((writer as StringWriter).toText());
}

/** See `PrintSettings.dispatch`. */
export function dispatchPrinting(value: Value, printer: Printer): Style | null {
  const { dup } = printer.settings;
  const multi = runtime().coreVar(dup ? 'print-dup' : 'print-method').root;
  if (!(multi instanceof MultiFn)) return styleOf(value);
  const key = dup ? classKey(value) : printKey(value);
  const usual = !(key instanceof Keyword) && (value === null || classOf(value).members === null);
  if (usual && !dup && !multi.changed) return styleOf(value);
  const method = multi.methodFor(key);
  const style = BUILT_IN_STYLES.get(method as Fn);
  if (style === undefined) callMethod(method, value, printer);
  // A class of ours that the built-in table does not name may still have a syntax of its own.
  return usual && style === 'object' ? styleOf(value) : (style ?? null);
}
