import type { CardFace, PendingType, Tone } from './events';
import { foldAround, type Folded } from '../fold';
import { plainText, times } from '../sentence';
import { spanAt } from '../threads/thread-index';
import { waitersPhrase } from '../threads/waiters';
import type { TraceIndex } from '../trace-index';
import { pendingOf, type Pending, type PendingState } from './pending-index';

/** A value that changes, at one step. */
export interface Card extends CardFace {
  readonly id: number;
  readonly type: Pending['type'];
  readonly label: string;
  readonly name: string | null;
  /** True when this step is about it. */
  readonly current: boolean;
  /** The last step so far that was about it. */
  readonly step: number;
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
  const pinned = pendings.recent.at(step).map(({ position }) => position);
  const page = { size: CARDS_PER_PAGE, focus, pinned };
  const { shown, hidden } = foldAround(pendings.all, pendings.countAt(step), page);
  return { shown: shown.map((pending) => card(index, step, pending)), hidden };
}

const TONES: Record<PendingState['status'], Tone> = {
  waiting: 'empty',
  running: 'busy',
  done: 'done',
  failed: 'failed',
  cancelled: 'ready',
};

function card(index: TraceIndex, step: number, pending: Pending): Card {
  const { id, type, label } = pending;
  const { name, lastStep } = pending.state.at(step);
  const current = pendingOf(index.events[step]) === id;
  return { id, type, label, name, current, step: lastStep, ...faceAt(index, step, pending) };
}

function faceAt(index: TraceIndex, step: number, { id, type, state }: Pending): CardFace {
  const now = state.at(step);
  const phrase = waitersPhrase(index, step, id);
  const waiters = phrase && `${plainText(phrase)} waiting for it`;
  if (type === 'other')
    return { ...now.face!, note: [now.face!.note, waiters].filter(Boolean).join('; ') };
  const { status, value } = now;
  const worker = status === 'running' ? index.threads.workerOf(id) : undefined;
  const going = worker && spanAt(worker, step).state === 'blocked' ? 'blocked' : status;
  return {
    status: status === 'waiting' || status === 'done' ? WORDS[type][status] : going,
    tone: TONES[status],
    value: status === 'cancelled' ? null : value,
    queues: [],
    note: note(type, now, waiters),
    alert: null,
  };
}

function note(type: PendingType, { status, reads }: PendingState, waiters: string | null): string {
  if (status === 'waiting' || status === 'running') {
    if (waiters) return waiters;
    return type === 'delay' && status === 'running'
      ? 'its one and only run'
      : WORDS[type].unsettled;
  }
  const read = reads === 0 ? 'not read yet' : `read ${times(reads)}`;
  return type === 'promise' || status === 'cancelled' ? read : `ran once, ${read}`;
}
