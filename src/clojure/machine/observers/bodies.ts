import type { Value } from '../../data/value';
import type { Place, Slots, WatchedBody } from '../place';

/** The functions and other bodies in the user's code, and their locals. */
export interface BodyObserver {
  /** A body begins, and then returns or throws. */
  start(body: WatchedBody, captured: Value[], args: Value[]): void;
  end(body: WatchedBody, result: Value): void;
  fail(body: WatchedBody, error: Value): void;
  /** The running body binds `slots`, and any later ones go out of scope. */
  bind(slots: Slots, values: Value[]): void;
  recur(slots: Slots, values: Value[], place: Place | null, ofLoop: boolean): void;
  /** The thread leaves the stack, which drops its dead locals. The observer must let go of them too. */
  suspend(): void;
}
