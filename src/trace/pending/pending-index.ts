import type { CardChange, CardFace, PendingType } from './events';
import type { TraceEvent } from '../events';
import { amend, countUpTo, History } from '../history';

export interface PendingState {
  /** `waiting`: a delay that nobody has forced, or a promise that nobody has delivered. */
  readonly status: 'waiting' | 'running' | 'done' | 'failed' | 'cancelled';
  readonly value: string | null;
  readonly name: string | null;
  readonly reads: number;
  /** Null for a delay, a promise or a future. */
  readonly face: CardFace | null;
  /** The last step that was about it. */
  readonly lastStep: number;
}

/** Something that has a card: a delay, a promise, a future, or any other value that changes. */
export interface Pending {
  readonly id: number;
  /** Its place in order of creation. */
  readonly position: number;
  readonly type: PendingType | 'other';
  readonly label: string;
  readonly createdAt: number;
  readonly state: History<PendingState>;
  /** True when the program gives another card the same name. */
  sharesName: boolean;
}

const RECENT = 3;

export class PendingIndex {
  /** In order of creation. */
  readonly all: Pending[] = [];
  /** The one that was last made, named, run, read or waited for. */
  readonly touched = new History<Pending | null>(null);
  /** The last few that were touched and can change again, which stay in view among many futures. */
  readonly recent = new History<readonly Pending[]>([]);
  private readonly byId = new Map<number, Pending>();
  private readonly byName = new Map<string, Pending>();

  constructor(events: readonly TraceEvent[], changes: readonly CardChange[] = []) {
    let next = 0;
    events.forEach((event, step) => {
      while (next < changes.length && changes[next].step <= step)
        this.change(changes[next++], step);
      this.record(event, step);
      const id = pendingOf(event);
      if (id === null) return;
      const pending = this.get(id);
      this.touched.set(step, pending);
      amend(pending.state, step, { lastStep: step });
      const { latest } = this.recent;
      if (pending.type === 'other' && latest[0] !== pending)
        this.recent.set(step, [...new Set([pending, ...latest])].slice(0, RECENT));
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

  private open(id: number, type: Pending['type'], label: string, step: number): Pending {
    const status = type === 'future' ? 'running' : 'waiting';
    const blank = { value: null, name: null, reads: 0, face: null, lastStep: step };
    const state = new History<PendingState>({ status, ...blank });
    const position = this.all.length;
    const pending = { id, position, type, label, createdAt: step, state, sharesName: false };
    this.all.push(pending);
    this.byId.set(id, pending);
    return pending;
  }

  private change({ pending: id, label, face }: CardChange, step: number): void {
    const { state } = this.byId.get(id) ?? this.open(id, 'other', label, step);
    amend(state, step, { face, lastStep: step });
  }

  private claimName(name: string, pending: Pending): void {
    const other = this.byName.get(name);
    if (other) other.sharesName = pending.sharesName = true;
    this.byName.set(name, pending);
  }

  private record(event: TraceEvent, step: number): void {
    if (event.kind === 'pending-create') this.open(event.pending, event.type, event.label, step);
    const id = pendingOf(event);
    if (id === null) return;
    const { state } = this.get(id);
    switch (event.kind) {
      case 'name':
        this.claimName(event.name, this.get(id));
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
