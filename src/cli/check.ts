import { statSync } from 'node:fs';
import type { LessonFile } from '../lessons/course';
import { LessonError } from '../lessons/lesson-error';
import { readArguments } from './arguments';
import { CommandError, EXIT } from './command-error';
import { readCourse, readLessonFile } from './read-course';
import { tryLesson } from './try-lesson';

/** The lessons in a folder with their links checked, or those of single files without. */
export function lessonsAt(paths: readonly string[]): LessonFile[] {
  if (paths.length === 0) throw new CommandError('Name a DIR or FILE. See "realized --help".');
  try {
    return paths.flatMap((path) =>
      statSync(path, { throwIfNoEntry: false })?.isDirectory()
        ? readCourse(path).files
        : readLessonFile(path),
    );
  } catch (error) {
    throw error instanceof LessonError ? new CommandError(error.message, EXIT.failed) : error;
  }
}

export async function check(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, { verbose: { type: 'boolean' } });
  const lessons = lessonsAt(positionals);
  let faults = 0;
  for (const file of lessons) {
    for (const { line, text, fault } of await tryLesson(file)) {
      const message = `${file.path}:${line}: ${text.replaceAll('\n', '\n    ')}`;
      if (fault) faults++;
      if (fault) console.error(message);
      else if (values.verbose) console.log(message);
    }
  }
  const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;
  console.log(`Checked ${count(lessons.length, 'lesson')}: ${count(faults, 'fault')}.`);
  return faults === 0 ? EXIT.ok : EXIT.failed;
}
