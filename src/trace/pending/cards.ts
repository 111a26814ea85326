import type { PendingType } from './events';
import { foldAround, type Folded } from '../fold';
import { plainText, times } from '../sentence';
import { waitersPhrase } from '../threads/waiters';
import type { TraceIndex } from '../trace-index';
import { pendingOf, type Pending, type PendingState } from './pending-index';

/** A delay, a promise or a future at one step. */
export interface Card {
  readonly id: number;
  readonly label: string;
  readonly name: string | null;
  readonly status: PendingState['status'];
  /** The status in the words of its type: `not run yet`, `delivered`. */
  readonly statusText: string;
  readonly value: string | null;
  /** Who waits for it, or how often it ran and was read. */
  readonly note: string;
  /** True when this step is about it. */
  readonly current: boolean;
}

const CARDS_PER_PAGE = 6;

const WORDS: Record<PendingType, { waiting: string; done: string; unsettled: string }> = {
  delay: { waiting: 'not run yet', done: 'done', unsettled: 'runs when it is first read' },
  promise: { waiting: 'empty', done: 'delivered', unsettled: 'nothing delivered yet' },
  future: { waiting: 'not started', done: 'done', unsettled: 'nobody is waiting for it' },
};

export function cardsAt(index: TraceIndex, step: number): Folded<Card> {
  const { pendings } = index;
  const focus = pendings.touched.at(step)?.position ?? 0;
  const page = { size: CARDS_PER_PAGE, focus, pinned: [] };
  const { shown, hidden } = foldAround(pendings.all, pendings.countAt(step), page);
  return { shown: shown.map((pending) => card(index, step, pending)), hidden };
}

function card(index: TraceIndex, step: number, pending: Pending): Card {
  const { id, label, type } = pending;
  const { status, name, value } = pending.state.at(step);
  return {
    id,
    label,
    name,
    status,
    statusText: status === 'waiting' || status === 'done' ? WORDS[type][status] : status,
    value: status === 'cancelled' ? null : value,
    note: note(index, step, pending),
    current: pendingOf(index.events[step]) === id,
  };
}

function note(index: TraceIndex, step: number, { id, type, state }: Pending): string {
  const { status, reads } = state.at(step);
  if (status === 'waiting' || status === 'running') {
    const waiters = waitersPhrase(index, step, id);
    if (waiters) return `${plainText(waiters)} waiting for it`;
    return type === 'delay' && status === 'running'
      ? 'its one and only run'
      : WORDS[type].unsettled;
  }
  const read = reads === 0 ? 'not read yet' : `read ${times(reads)}`;
  return type === 'promise' || status === 'cancelled' ? read : `ran once, ${read}`;
}
