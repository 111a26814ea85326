import { keywordMap } from '../data/array-map';
import { keyword, type Sym } from '../data/names';
import { Throwable, toThrowable } from '../data/throwable';
import { javaClass } from '../host/java-class';
import { SUSPEND } from '../machine/cpu';
import { runtime } from '../runtime/runtime';
import type { Position, Scope } from './scope';

/** The JVM's words for each phase. Those for `execution` are odd, and are its own. */
const PHASES = {
  'read-source': 'Syntax error reading source',
  'macro-syntax-check': 'Syntax error macroexpanding',
  macroexpansion: 'Unexpected error macroexpanding',
  'compile-syntax-check': 'Syntax error compiling',
  execution: 'Syntax error macroexpanding',
} as const;
export type Phase = keyof typeof PHASES;

/** Says where and in which phase its cause was thrown. */
export class CompilerException extends Throwable {
  constructor(cause: Throwable, phase: Phase, { line, column }: Position, symbol?: Sym) {
    const source = runtime().currentFile;
    const where = `${source === null ? '' : `${source}:`}${line}:${column}`;
    super(
      javaClass('clojure.lang.Compiler$CompilerException'),
      `${PHASES[phase]} ${symbol === undefined ? '' : `${symbol.fullName} `}at (${where}).`,
      cause,
      keywordMap({
        'clojure.error/phase': keyword(phase),
        'clojure.error/line': line,
        'clojure.error/column': column,
        ...(source !== null && { 'clojure.error/source': source }),
        ...(symbol !== undefined && { 'clojure.error/symbol': symbol }),
      }),
    );
  }

  override toText(): string {
    return this.message!;
  }
}

/** Marks `error` as thrown while compiling the form that `scope` is at. */
export function blame(error: Throwable, { place }: Scope): Throwable {
  error.phase = 'compile';
  if (place !== null) error.stack.push({ fn: place.within, range: place.range });
  return error;
}

/** What to throw on when compiling the form that `scope` is at threw `thrown`. */
export function syntaxError(
  thrown: unknown,
  scope: Scope,
  symbol?: Sym,
  phase: Phase = 'compile-syntax-check',
): unknown {
  if (thrown === SUSPEND || thrown instanceof CompilerException) return thrown;
  return blame(new CompilerException(toThrowable(thrown), phase, scope.position, symbol), scope);
}
