import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  parseCourse,
  parseLessonFile,
  type Course,
  type LessonFile,
  type SourceFile,
} from '../lessons/course';
import { readTextFile } from './read-file';

const read = (path: string): SourceFile => ({ path, text: readTextFile(path) });

/** Reads `course.yaml` and every `.md` file under `folder`. */
export function readCourse(folder: string): Course {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const lessons = names.filter((name) => name.endsWith('.md')).sort();
  return parseCourse(
    read(join(folder, 'course.yaml')),
    lessons.map((name) => read(join(folder, name))),
  );
}

export function readLessonFile(path: string): LessonFile {
  return parseLessonFile(read(path));
}
