import { pendingName } from '../pending/names';
import { say, strong, type Sentence } from '../sentence';
import type { TraceIndex } from '../trace-index';
import { spanAt, type Span, type Thread } from './thread-index';

/** One thread's part in a deadlock. */
export interface StuckWait {
  readonly waiter: Thread;
  /** The one thread that could end the wait, if there is one. */
  readonly holder: Thread | null;
  /** `future 1 waits for lock 2, which future 2 holds`. */
  readonly words: Sentence;
}

/** What a span waits for, under the name that the program gave it. */
export function awaited(index: TraceIndex, step: number, { pending, cause }: Span): Sentence {
  const subject = pending === null ? null : index.pendings.get(pending);
  const at = subject ? cause.search(new RegExp(`${escaped(subject.label)}(?!\\d)`)) : -1;
  if (!subject || at < 0) return strong(cause);
  return say`${cause.slice(0, at)}${pendingName(subject, step)}${cause.slice(at + subject.label.length)}`;
}

const escaped = (text: string): string => text.replace(/[^\w ]/g, '\\$&');

/** The first few waits of the deadlock at `step`; none at any other step. */
export function stuckWaits(index: TraceIndex, step: number): StuckWait[] {
  const event = index.events[step];
  if (event.kind !== 'deadlock') return [];
  return event.waits.flatMap(({ thread, holder: holderId, lock }) => {
    const waiter = index.threads.find(thread);
    if (!waiter) return [];
    const holder = index.threads.find(holderId) ?? null;
    const span = spanAt(waiter, step);
    const evident = !holder || holder.name === span.cause || holder.owner?.id === span.pending;
    const held = evident
      ? []
      : lock
        ? say`, which ${strong(holder.name)} holds`
        : say`, which is up to ${strong(holder.name)}`;
    const words = say`${strong(waiter.name)} waits for ${awaited(index, step, span)}${held}`;
    return [{ waiter, holder, words }];
  });
}
