import type { PendingType } from '../../trace/events';
import type { Throwable } from '../data/throwable';
import type { Obj, Value } from '../data/value';
import type { Thread, Wait } from '../threads/thread';
import type { Place } from './place';

/**
 * What the evaluator tells a tracer. An observer may look at values but never realizes one, spends
 * a step or throws, so a run is the same with and without it.
 */
export interface Observer {
  /** A call in the user's code begins, and then returns or throws. */
  enter(place: Place, args: readonly Value[]): void;
  leave(place: Place, result: Value): void;
  abandon(place: Place): void;
  /** The library function `owner` has made the lazy seq `value` with `fn`, for its own use. */
  helper(owner: string, fn: string, value: Value): void;
  /** The user's `def` or `let` binds a name. */
  named(name: string, value: Value): void;

  /** The body of a lazy cell begins, and then returns or throws. */
  cellStart(cell: Obj): void;
  cellDone(cell: Obj, result: Value): void;
  cellFail(cell: Obj, error: Throwable): void;
  /** `next` follows `cell` although no body returned it, as in `iterate`. */
  cellLinked(cell: Obj, next: Obj): void;
  /** From inside a cell's body: it works on this input (one from each source); it leaves that input out. */
  input(value: Value): void;
  skip(): void;
  /** From inside a cell's body: it opens a chunk for `size` inputs; it adds an element. */
  chunkStart(size: number): void;
  chunkAppend(value: Value): void;

  pendingCreate(pending: Obj, type: PendingType, worker: Thread | null): void;
  pendingRun(pending: Obj): void;
  pendingSettle(pending: Obj, state: 'done' | 'failed' | 'cancelled', value: Value): void;
  pendingRead(pending: Obj, value: Value, failed: boolean, cached: boolean): void;
  pendingIgnore(pending: Obj, value: Value): void;

  /** All of these concern the running thread. */
  threadStart(): void;
  threadSleep(ms: number): void;
  threadBlock(wait: Wait): void;
  threadWake(by: Thread | null): void;
  threadEnd(): void;
}
