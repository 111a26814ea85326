import { nameFor, type LessonRecord } from './record';
import type { ShelfState } from './shelf';

export interface Progress {
  readonly done: boolean;
  /** Predictions answered and exercises solved, of the `total` that the lesson has. */
  readonly finished: number;
  readonly total: number;
}

export function lessonRecord({ records }: ShelfState, page: string): LessonRecord | undefined {
  return records.get(nameFor('lesson', page)) as LessonRecord | undefined;
}

export function progressOf(
  state: ShelfState,
  page: string,
  tasks = lessonRecord(state, page)?.tasks ?? [],
): Progress {
  const finished = tasks.filter((id) =>
    (['answer', 'solved'] as const).some((kind) => state.records.has(nameFor(kind, page, id))),
  ).length;
  return { done: lessonRecord(state, page)?.done ?? false, finished, total: tasks.length };
}
