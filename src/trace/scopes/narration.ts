import { onLine, theWork } from '../findings/wording';
import { code, listed, say, strong, type Sentence } from '../sentence';
import type { ScopeEvent, ScopeFace } from './events';
import { harmDone } from './harm';

export function narrateScope(event: ScopeEvent): Sentence {
  const { scope } = event;
  const it = say`the ${code(scope.label)}${onLine(scope.range)}`;
  if (event.kind === 'scope-open') return say`${it} has begun. Until it ends, ${whileOpen(scope)}.`;
  if (event.kind === 'scope-close') return say`${it} ends${aftermath(scope)}.`;
  return event.harm === null
    ? say`${theWork(event.work)} was made inside ${it}, which has ended. It runs now, outside.`
    : say`${theWork(event.work)} is running after ${it} has ended. ${harmDone(event.harm, scope)}`;
}

/** What holds while a scope is open. */
export function whileOpen({ type, names, values }: ScopeFace): Sentence {
  if (type === 'dosync') return say`changes to refs belong to one transaction`;
  if (type === 'with-open') return say`${code(names[0])} is open`;
  if (type === 'try') {
    return names.length === 0
      ? say`its ${code('finally')} waits`
      : say`it catches ${listed(names.map(code))}`;
  }
  const setting = (name: string, i: number): Sentence =>
    /^#[^{]/.test(values[i])
      ? say`${code(name)} is replaced`
      : say`${code(name)} is ${strong(values[i])}`;
  return listed(names.map(setting));
}

function aftermath({ type, names }: ScopeFace): Sentence {
  if (type === 'dosync') return say`, and its transaction with it`;
  if (type === 'with-open') return say` and closes ${code(names[0])}`;
  if (type === 'try') return names.length === 0 ? [] : say`. From here on it catches nothing`;
  return say`. ${listed(names.map(code))} ${names.length === 1 ? 'is' : 'are'} as before`;
}
