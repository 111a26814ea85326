import { listed, say, strong, type Sentence } from '../sentence';
import type { TraceIndex } from '../trace-index';

/** `main is` or `main and future 2 are`, for the threads blocked on a pending value; else null. */
export function waitersPhrase(index: TraceIndex, step: number, pending: number): Sentence | null {
  const { count, first } = index.threads.waitersAt(pending, step);
  if (count === 0) return null;
  const names = first.map((thread) => strong(thread.name));
  return say`${listed(names, count)} ${count === 1 ? 'is' : 'are'}`;
}
