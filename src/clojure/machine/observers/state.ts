import type { PendingType } from '../../../trace/pending/events';
import type { Obj, Value } from '../../data/value';
import type { Cell } from '../../threads/atom';
import type { Stateful, Step } from '../../threads/stateful';
import type { Thread } from '../../threads/thread';

export interface StateObserver {
  pendingCreate(pending: Obj, type: PendingType, worker: Thread | null): void;
  pendingRun(pending: Obj): void;
  pendingSettle(pending: Obj, state: 'done' | 'failed' | 'cancelled', value: Value): void;
  pendingRead(pending: Obj, value: Value, failed: boolean, cached: boolean): void;
  pendingIgnore(pending: Obj, value: Value): void;

  /** See `threads/stateful.ts`. */
  step(subject: Stateful, step: Step): void;
  refresh(subject: Stateful): void;
  /** A step that is told only if its subject has a card already. */
  aside(subject: Obj, step: Step): void;
  /** A name given to `proxy`, or a wait for it, goes on the card of `subject`. */
  alias(proxy: object, subject: Stateful): void;

  readonly cells: CellObserver;
}

/** How a cell is changed: from the value that it was seen to hold, or whatever it holds. */
export type Change = 'swap!' | 'compare-and-set!' | 'reset!' | 'vreset!';

/** Atoms and volatiles, which are too common and too busy for every use to be a step. */
export interface CellObserver {
  made(cell: Cell): void;
  read(cell: Cell, toSwap: boolean): void;
  changed(cell: Cell, old: Value, how: Change): void;
  /** It did not hold `expected`, so `value` was not stored. */
  missed(cell: Cell, expected: Value, value: Value, how: Change): void;
}
