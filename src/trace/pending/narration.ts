import type { EventContext } from '../events';
import type { PendingEvent } from './events';
import { code, say, strong, type Sentence } from '../sentence';
import { rowName } from '../sequences/names';
import { waitersPhrase } from '../threads/waiters';
import type { TraceIndex } from '../trace-index';
import { pendingName } from './names';
import type { Pending } from './pending-index';
import { narrateStateStep } from './step-narration';

type EventOf<Kind> = EventContext & Extract<PendingEvent, { kind: Kind }>;

export function narratePending(
  index: TraceIndex,
  step: number,
  event: EventContext & PendingEvent,
): Sentence {
  const pending = index.pendings.get(event.pending);
  const it = pendingName(pending, step);
  const thread = strong(index.threads.get(event.thread).name);
  switch (event.kind) {
    case 'state-step':
      return narrateStateStep(index, step, event);
    case 'pending-create':
      if (event.premade) return say`${it} was made earlier, by the set-up code.`;
      return narrateCreation(index, step, pending, thread);
    case 'pending-run':
      return index.threads.countAt(step) === 1
        ? say`${it} is read for the first time, so its body runs now.`
        : say`${thread} is the first to read ${it}, so the body runs now, on that thread.`;
    case 'pending-settle':
      return narrateSettling(index, step, event, thread);
    case 'pending-read':
      return narrateRead(index, step, event, thread);
    case 'pending-ignore': {
      const kept = strong(pending.state.at(step).value ?? 'its value');
      return say`${thread} delivers ${strong(event.value)}, too late: ${it} already holds ${kept}, and only the first delivery counts.`;
    }
  }
}

function narrateCreation(
  index: TraceIndex,
  step: number,
  { type, label }: Pending,
  thread: Sentence,
): Sentence {
  if (type === 'delay') {
    return say`${code('delay')} wraps its body in ${strong(label)}, without running it.`;
  }
  if (type === 'promise') {
    return say`${code('promise')} makes ${strong(label)}: an empty place for one value, with no code of its own to run.`;
  }
  const demand = index.sequences.demandAt(step);
  return demand
    ? say`Only now that ${rowName(demand.row, step)} is being realized does ${thread} create ${strong(label)}. Its body could not start any sooner.`
    : say`${thread} creates ${strong(label)} and carries on. The body goes to another thread at once, whether or not anyone reads it.`;
}

function narrateSettling(
  index: TraceIndex,
  step: number,
  event: EventOf<'pending-settle'>,
  thread: Sentence,
): Sentence {
  const pending = index.pendings.get(event.pending);
  const it = pendingName(pending, step);
  const value = strong(event.value);
  if (event.state === 'cancelled') return say`${thread} cancels ${it}. It will never have a value.`;
  if (event.state === 'failed') {
    return pending.type === 'future'
      ? say`The body of ${it} throws ${value}. The future keeps the exception: nobody sees it unless they read the future.`
      : say`The body of ${it} throws ${value}. The delay keeps the exception, and will not try again.`;
  }
  const waiters = waitersPhrase(index, step, pending.id);
  const wanted = waiters ? say` ${waiters} waiting for it.` : [];
  return pending.type === 'promise'
    ? say`${thread} delivers ${value} to ${it}.${wanted}`
    : say`The body of ${it} returns ${value}, which the ${pending.type} keeps from now on.${wanted}`;
}

function narrateRead(
  index: TraceIndex,
  step: number,
  event: EventOf<'pending-read'>,
  thread: Sentence,
): Sentence {
  const pending = index.pendings.get(event.pending);
  const it = pendingName(pending, step);
  const value = strong(event.value);
  const { status, reads } = pending.state.at(step);
  const reader = index.threads.countAt(step) === 1 ? 'the program' : thread;
  if (event.failed) {
    if (status === 'cancelled')
      return say`${reader} reads ${it}, which was cancelled, so the read throws ${value}.`;
    const wrapped =
      pending.type === 'future' ? say`, wrapped in an ${code('ExecutionException')}` : [];
    const rerun = reads > 1 ? ' The body does not run again.' : '';
    return say`${reader} reads ${it}, which throws the stored ${value}${wrapped}.${rerun}`;
  }
  if (!event.cached) return say`${reader} gets ${value} from ${it}.`;
  return reads > 1 && pending.type !== 'promise'
    ? say`${reader} reads ${it} again and gets the stored ${value}. The body does not run again.`
    : say`${reader} reads ${it} and gets ${value} at once: the value was already there.`;
}
