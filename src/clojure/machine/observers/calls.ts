import type { Sym } from '../../data/names';
import type { Value } from '../../data/value';
import type { Place } from '../place';

export interface CallObserver {
  /** A call in the user's code begins, and then returns or throws. */
  enter(place: Place, args: readonly Value[]): void;
  leave(place: Place, result: Value): void;
  abandon(place: Place): void;
  /** The user's `def` or `let` binds a name. */
  named(name: Sym, value: Value): void;
}
