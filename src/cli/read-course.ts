import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseCourse, type SourceFile, type Track } from '../lessons/course';
import { readTextFile } from './read-file';

/** Reads `course.yaml` and every `.md` file under `folder`. */
export function readCourse(folder: string): Track[] {
  const read = (name: string): SourceFile => {
    const path = join(folder, name);
    return { path, text: readTextFile(path) };
  };
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const lessons = names.filter((name) => name.endsWith('.md')).sort();
  return parseCourse(read('course.yaml'), lessons.map(read));
}
