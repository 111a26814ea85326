import type { PendingType } from './events';
import type { TraceEvent } from '../events';
import { amend, countUpTo, History } from '../history';

export interface PendingState {
  /** `waiting`: a delay that nobody has forced, or a promise that nobody has delivered. */
  readonly status: 'waiting' | 'running' | 'done' | 'failed' | 'cancelled';
  readonly value: string | null;
  readonly name: string | null;
  readonly reads: number;
}

/** A delay, a promise or a future. */
export interface Pending {
  readonly id: number;
  /** Its place in order of creation. */
  readonly position: number;
  readonly type: PendingType;
  readonly label: string;
  readonly createdAt: number;
  readonly state: History<PendingState>;
}

export class PendingIndex {
  /** In order of creation. */
  readonly all: Pending[] = [];
  /** The one that was last made, named, run, read or waited for. */
  readonly touched = new History<Pending | null>(null);
  private readonly byId = new Map<number, Pending>();

  constructor(events: readonly TraceEvent[]) {
    events.forEach((event, step) => {
      this.record(event, step);
      const id = pendingOf(event);
      if (id !== null) this.touched.set(step, this.get(id));
    });
  }

  get(id: number): Pending {
    const pending = this.byId.get(id);
    if (!pending) throw new Error(`The trace uses pending value ${id} before it creates it.`);
    return pending;
  }

  countAt(step: number): number {
    return countUpTo(this.all, step, (pending) => pending.createdAt);
  }

  private record(event: TraceEvent, step: number): void {
    if (event.kind === 'pending-create') {
      const { pending: id, type, label } = event;
      const status = type === 'future' ? 'running' : 'waiting';
      const state = new History<PendingState>({ status, value: null, name: null, reads: 0 });
      const pending = { id, position: this.all.length, type, label, createdAt: step, state };
      this.all.push(pending);
      this.byId.set(id, pending);
      return;
    }
    const id = pendingOf(event);
    if (id === null) return;
    const { state } = this.get(id);
    switch (event.kind) {
      case 'name':
        return amend(state, step, { name: state.latest.name ?? event.name });
      case 'pending-run':
        return amend(state, step, { status: 'running' });
      case 'pending-settle':
        return amend(state, step, { status: event.state, value: event.value });
      case 'pending-read':
        // One that the set-up code settled has no event to say so.
        if (state.latest.value === null) {
          amend(state, step, { status: event.failed ? 'failed' : 'done', value: event.value });
        }
        return amend(state, step, { reads: state.latest.reads + 1 });
    }
  }
}

/** The pending value that an event is about. */
export function pendingOf(event: TraceEvent): number | null {
  if ('pending' in event) return event.pending;
  return 'subject' in event && event.subject?.type === 'pending' ? event.subject.id : null;
}
