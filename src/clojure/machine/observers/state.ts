import type { PendingType } from '../../../trace/pending/events';
import type { Obj, Value } from '../../data/value';
import type { Thread } from '../../threads/thread';

export interface StateObserver {
  pendingCreate(pending: Obj, type: PendingType, worker: Thread | null): void;
  pendingRun(pending: Obj): void;
  pendingSettle(pending: Obj, state: 'done' | 'failed' | 'cancelled', value: Value): void;
  pendingRead(pending: Obj, value: Value, failed: boolean, cached: boolean): void;
  pendingIgnore(pending: Obj, value: Value): void;
}
