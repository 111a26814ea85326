import type { EventContext } from '../events';
import type { ThreadEvent } from './events';
import { pendingName } from '../pending/names';
import type { Pending } from '../pending/pending-index';
import { countUpTo } from '../history';
import { code, milliseconds, say, strong, type Sentence } from '../sentence';
import { rowName } from '../sequences/names';
import { cellAt, isOpen } from '../sequences/row';
import type { TraceIndex } from '../trace-index';
import { awaited, stuckWaits } from './deadlock';
import { spanAt, type Thread } from './thread-index';
import { waitersPhrase } from './waiters';

export function narrateThread(
  index: TraceIndex,
  step: number,
  event: EventContext & ThreadEvent,
): Sentence {
  const thread = index.threads.get(event.thread);
  const it = strong(thread.name);
  const isBareThread = /thread|go block/i.test(thread.name);
  switch (event.kind) {
    case 'thread-start':
      if (event.goPool) return say`${it} starts to run, on a thread of the go pool.`;
      return (
        (thread.owner && narrateTurn(thread.owner, step)) ??
        say`${it} starts to run${isBareThread ? '' : ', on a thread of its own'}.`
      );
    case 'thread-sleep':
      return say`${it} sleeps for ${milliseconds(event.ms)}.${whoWaits(index, step, thread)}`;
    case 'thread-block':
      if (event.idle) return say`${it} has nothing to do, and waits for more work.`;
      return narrateBlock(index, step, thread, event);
    case 'thread-wake':
      return narrateWake(index, step, thread, event.time);
    case 'thread-end':
      if (thread.owner) return say`${pendingName(thread.owner, step)} gives its thread back.`;
      return say`${isBareThread ? it : say`the thread of ${it}`} has nothing left to do, and ends.`;
    case 'deadlock': {
      const waits = stuckWaits(index, step).map(({ words }) => words);
      const who =
        waits.length === 1
          ? waits[0]
          : say`${event.waiting.length === 2 ? 'both' : `all ${event.waiting.length}`} threads are waiting`;
      return say`Deadlock: ${who}. No thread is left to end the wait, so on the JVM this program would hang for ever.`;
    }
  }
}

/** An agent has a thread only for as long as one action takes. */
function narrateTurn(owner: Pending, step: number): Sentence | null {
  const action = owner.state.at(step).face?.queues.find(({ label }) => label === 'actions')
    ?.items[0];
  if (action === undefined) return null;
  return action === ':await'
    ? say`${pendingName(owner, step)} comes to the mark that ${code('await')} put in its queue: every action before it is done.`
    : say`${pendingName(owner, step)} gets a thread, and starts on its next action: ${strong(action)}.`;
}

/** Says who waits for the thread's future, and whether a lazy sequence is holding others back. */
function whoWaits(index: TraceIndex, step: number, thread: Thread): Sentence {
  const future = index.threads.futures.get(thread);
  const waiters = future === undefined ? null : waitersPhrase(index, step, future);
  if (future === undefined || !waiters) return [];
  const { createdAt, label } = index.pendings.get(future);
  const row = index.sequences.demandAt(createdAt)?.row;
  const state = row?.state.at(step);
  const isLatest = row && state && cellAt(row, state.count - 1, step)?.value === label;
  return isLatest && state.tail === 'lazy' && !isOpen(state.demand, step)
    ? say` ${waiters} waiting for it, and nobody has asked for the next element of ${rowName(row, step)} yet.`
    : say` ${waiters} waiting for it.`;
}

const UNREADY = {
  future: 'has not finished',
  promise: 'is still empty',
  delay: 'is being run by another thread',
};

function narrateBlock(
  index: TraceIndex,
  step: number,
  thread: Thread,
  { timeout, holder, parks }: Extract<ThreadEvent, { kind: 'thread-block' }>,
): Sentence {
  const span = spanAt(thread, step);
  const it = strong(thread.name);
  const what = awaited(index, step, span);
  const limit = timeout === null ? '' : `, for at most ${milliseconds(timeout)}`;
  if (parks) return say`${it} parks: it waits for ${what}, and holds no thread meanwhile.`;
  const row = index.sequences.rowOf(index.events[step]);
  if (row)
    return say`${it} blocks: another thread is realizing the element of ${rowName(row, step)} that it wants, and only one may.`;
  const type = span.pending === null ? 'other' : index.pendings.get(span.pending).type;
  const owner = index.threads.find(holder);
  const held = owner ? say`, which ${strong(owner.name)} holds` : [];
  if (type === 'other') return say`${it} blocks: it has to wait for ${what}${held}${limit}.`;
  const reason = UNREADY[type];
  return say`${it} reads ${what}, which ${reason}. So ${it} blocks: it stops and waits${limit}.`;
}

function narrateWake(index: TraceIndex, step: number, thread: Thread, time: number): Sentence {
  const before = spanAt(thread, step - 1);
  const { by } = spanAt(thread, step);
  const it = strong(thread.name);
  const when = `At ${milliseconds(time)}`;
  if (before.end && before.end.step < step && by)
    return say`${when}, ${strong(by.name)} wakes ${it}, which looks for work.`;
  if (before.state === 'running') return say`${when}, ${it} carries on.`;
  if (before.state === 'sleeping') {
    return by
      ? say`${when}, ${strong(by.name)} interrupts the sleep of ${it}.`
      : say`${when}, ${it} wakes from its sleep.`;
  }
  const what = awaited(index, step, before);
  const block = index.events[before.start.step];
  if (!by && block.kind === 'thread-block' && block.timeout === null)
    return say`${when}, the time of a timeout is up, and ${it} carries on.`;
  if (!by)
    return say`${when}, time is up: ${it} stops waiting for ${what}, and goes on without ${before.pending === null || index.pendings.get(before.pending).type === 'other' ? 'it' : 'its value'}.`;
  const following = index.events[thread.steps[countUpTo(thread.steps, step, (own) => own)]];
  const completed = block.kind === 'thread-block' && block.onChannels;
  if (!completed && following?.kind === 'thread-block' && following.label === before.cause)
    return say`${when}, ${strong(by.name)} wakes ${it}, which looks again at ${what}.`;
  const status = before.pending === null ? null : index.pendings.get(before.pending).state.at(step);
  return status?.value == null
    ? say`${when}, ${strong(by.name)} ends the wait, and ${it} carries on.`
    : say`${when}, ${it} can carry on: its wait for ${what} is over.`;
}
