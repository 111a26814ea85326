import type { PlainCause } from '../../trace/explanations/cause';
import type { FnInfo, MapLike, Value } from '../data/value';

/**
 * What the code that throws knows about why. It holds the values themselves, so a throw costs
 * next to nothing: only an exception that nobody catches is turned into a `Cause`.
 */
export type Fault =
  | PlainCause
  | {
      readonly kind: 'unknown-name';
      readonly name: string;
      /** The alias or namespace that was written before it. */
      readonly prefix: string | null;
      /** The names that could have been meant, the nearest scope first. */
      readonly candidates: () => string[];
    }
  | {
      readonly kind: 'malformed';
      readonly macro: string;
      readonly operands: readonly Value[];
      readonly reason: string;
    }
  /** `target` is the Java class that `value` had to be. */
  | { readonly kind: 'wrong-type'; readonly value: Value; readonly target: string }
  | {
      readonly kind: 'arity';
      readonly callee: string;
      readonly given: number;
      readonly info?: Pick<FnInfo, 'counts' | 'required'>;
    }
  | {
      readonly kind: 'no-method';
      readonly name: string;
      readonly value: Value;
      readonly methods: MapLike;
    };
