import { arityError } from '../data/throwable';
import type { Fn, Value } from '../data/value';
import { savingThen } from '../machine/cpu';
import { restartable, restartableN } from '../machine/restart';
import { boxInt } from '../numbers/boxed';

type Fixed = (...args: Value[]) => Value;
/** Gets all of the arguments, the named ones too, in an array that it may keep. */
type Variadic = (args: Value[]) => Value;

/** One function for all fixed arities, or one by count and `rest` for any other. */
export type Implementation = Fixed | { readonly [count: number]: Fixed; readonly rest?: Variadic };

export interface NativeOptions {
  /**
   * How it copes with suspension. By default it is restarted (see `machine/restart.ts`).
   * `never`: it touches no seq, hash or function, and nothing shared. `resumable`: it saves its own
   * frames, or only tail-calls something that does.
   */
  readonly suspends?: 'never' | 'resumable';
  /** The JVM inlines calls of it, so they do not see a redefinition. */
  readonly inline?: boolean;
  /** It is a macro: `rest` gets the whole form and the locals before the operands. */
  readonly macro?: boolean;
}

/** These core functions give an Integer, except where they are called directly: see `compiler/boxing.ts`. */
export const INT_FUNCTIONS: ReadonlySet<string> = new Set(
  'count compare hash hash-combine alength rand-int'.split(' '),
);

function boxing(call: Fixed): Fixed {
  return (a, b) => {
    try {
      return boxInt(call(a, b));
    } catch (thrown) {
      throw savingThen(thrown, boxInt);
    }
  };
}

/** A library function written in TypeScript. */
export class Native {
  private shape?: { fixed: (Fixed | undefined)[]; rest: Variadic | null; least: number };

  constructor(
    readonly name: string,
    /** As `doc` shows them, and what calls are checked against: `[coll] [f coll & more]`. */
    readonly arglists: string,
    readonly doc: string,
    private readonly implementation: Implementation,
    readonly options: NativeOptions,
  ) {}

  private get arities(): NonNullable<Native['shape']> {
    if (this.shape !== undefined) return this.shape;
    const { implementation, options } = this;
    const guard = <N extends Fixed | Variadic>(body: N, count: number): N =>
      options.suspends !== undefined ? body : count > 3 ? restartableN(body) : restartable(body);
    const lists = Array.from(
      this.arglists.matchAll(/\[([^\]]*)\]/g),
      (list) => list[1].match(/\S+/g) ?? ([] as string[]),
    );
    const counts = lists.map((names) => (names.includes('&') ? names.indexOf('&') : names.length));
    const fixed: Fixed[] = [];
    const single = typeof implementation === 'function';
    for (const count of single
      ? counts
      : Object.keys(implementation).map(Number).filter(Number.isInteger)) {
      fixed[count] = guard(single ? implementation : implementation[count], count);
    }
    const rest = single || implementation.rest === undefined ? null : guard(implementation.rest, 1);
    return (this.shape = { fixed, rest, least: Math.min(...counts) + (options.macro ? 2 : 0) });
  }

  /** What a call with `count` arguments runs, or null if that is an arity error. */
  entry(count: number): { call: Fixed | Variadic; takesArray: boolean } | null {
    const { fixed, rest, least } = this.arities;
    const call = fixed[count];
    if (call !== undefined) return { call, takesArray: false };
    return rest !== null && count >= least ? { call: rest, takesArray: true } : null;
  }

  toFn(fullName: string): Fn {
    const { rest, least } = this.arities;
    const givesInt = INT_FUNCTIONS.has(fullName.replace('clojure.core/', ''));
    const fixed = this.arities.fixed.map((call) => (givesInt && call ? boxing(call) : call));
    const applyAll = (args: Value[]): Value => {
      const call = fixed[args.length];
      if (call !== undefined) return call(...args);
      if (rest === null || args.length < least) throw arityError(fullName, args.length);
      return rest(args);
    };
    const fn: Fn = function (a, b, c) {
      const call = fixed[arguments.length];
      // eslint-disable-next-line prefer-rest-params -- a rest array would be allocated on every call
      return call !== undefined && arguments.length <= 3 ? call(a, b, c) : applyAll([...arguments]);
    };
    fn.info = rest === null ? { name: fullName } : { name: fullName, applyAll };
    return fn;
  }
}

export function native(
  name: string,
  arglists: string,
  doc: string,
  implementation: Implementation,
  options: NativeOptions = {},
): Native {
  return new Native(name, arglists, doc, implementation, options);
}

export const PURE: NativeOptions = { suspends: 'never' };
export const PURE_INLINE: NativeOptions = { suspends: 'never', inline: true };
export const RESUMABLE: NativeOptions = { suspends: 'resumable' };

/** A macro written in TypeScript. */
export function nativeMacro(
  name: string,
  arglists: string,
  doc: string,
  expand: (operands: Value[], form: Value) => Value,
): Native {
  return native(
    name,
    arglists,
    doc,
    { rest: (args) => expand(args.slice(2), args[0]) },
    { macro: true },
  );
}
