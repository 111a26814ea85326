import type { StoreApi } from 'zustand/vanilla';
import type { Lesson } from '../../lessons/lesson';
import { lessonRecord, progressOf } from '../../share/work/progress';
import { nameFor, VERSION } from '../../share/work/record';
import type { Shelf } from '../../share/work/shelf';
import type { Workbench } from '../example/workbench';

export function tasksOf({ predictions, exercises }: Lesson): string[] {
  return [...predictions, ...exercises].map(({ example }) => example);
}

export function markLesson(shelf: Shelf, page: string, lesson: Lesson, done: boolean): void {
  shelf.put({ version: VERSION, kind: 'lesson', page, done, tasks: tasksOf(lesson) });
}

/** Brings back the lesson's answers, and stores new ones and solved exercises. Returns what ends that. */
export function keepProgress(
  bench: StoreApi<Workbench>,
  shelf: Shelf,
  page: string,
  lesson: Lesson,
): () => void {
  const tasks = tasksOf(lesson);
  const stored = lessonRecord(shelf.state, page);
  if (stored && stored.tasks.join() !== tasks.join()) markLesson(shelf, page, lesson, stored.done);

  function answered(example: string): string | null {
    const record = shelf.state.records.get(nameFor('answer', page, example));
    return record?.kind === 'answer' ? record.claim : null;
  }

  /** Each answer is shown once, so that a question can be asked again. */
  const shown = new Set<string>();
  function showAnswers(): void {
    for (const { example, choices } of lesson.predictions) {
      // The claim outlasts a reordering of the choices. If it is gone, the question is a new one.
      const index = choices.findIndex(({ claim }) => claim === answered(example));
      if (index < 0 || shown.has(example)) continue;
      shown.add(example);
      bench.getState().guess(example, index);
    }
  }

  function tally(): void {
    const { done, finished, total } = progressOf(shelf.state, page, tasks);
    markLesson(shelf, page, lesson, done || finished === total);
  }

  showAnswers();
  const stopShowing = shelf.subscribe(showAnswers);
  const stopSaving = bench.subscribe(({ examples }, previous) => {
    for (const [example, { guess, checking }] of examples) {
      const before = previous.examples.get(example)!;
      const where = { version: VERSION, page, example } as const;
      if (typeof guess === 'number' && guess !== before.guess) {
        const { choices } = lesson.predictions.find((one) => one.example === example)!;
        const { claim } = choices[guess];
        if (answered(example) !== claim) {
          shelf.put({ ...where, kind: 'answer', claim });
          tally();
        }
      }
      const solved = checking?.results?.every(({ mismatches }) => mismatches.length === 0);
      if (solved && checking !== before.checking) {
        shelf.put({ ...where, kind: 'solved' });
        tally();
      }
    }
  });
  return () => {
    stopShowing();
    stopSaving();
  };
}
