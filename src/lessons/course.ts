import * as v from 'valibot';
import { GUIDES } from './guides';
import type { Lesson } from './lesson';
import { inFile, LessonError } from './lesson-error';
import { parseLesson, type ParsedLesson } from './parse-lesson';
import { Id, readYaml, Text } from './yaml-data';

export interface SourceFile {
  /** As messages should show it. */
  readonly path: string;
  readonly text: string;
}

export type LessonFile = ParsedLesson & SourceFile;

export interface Track {
  readonly title: string;
  /** A sentence on what it covers. */
  readonly about?: string;
  readonly lessons: readonly Lesson[];
}

export interface Course {
  readonly tracks: readonly Track[];
  readonly guides: readonly Lesson[];
  readonly files: readonly LessonFile[];
}

export function parseLessonFile(file: SourceFile): LessonFile {
  const id = file.path.replace(/^.*[\\/]|\.md$/g, '');
  return { ...file, ...inFile(file.path, () => parseLesson(id, file.text)) };
}

const Outline = v.strictObject({
  tracks: v.array(
    v.strictObject(
      {
        title: Text,
        about: v.optional(Text),
        lessons: v.array(Id, 'must be a list of lesson ids'),
      },
      'must have a title and lessons',
    ),
    'must be a list',
  ),
});

/** Parses every lesson, checks the links between them, and orders them as `outline` says. */
export function parseCourse(outline: SourceFile, files: readonly SourceFile[]): Course {
  const parsed = new Map<string, LessonFile>();
  for (const file of files.map(parseLessonFile)) {
    const { id } = file.lesson;
    const twin = parsed.get(id);
    if (twin) throw new LessonError(1, `${twin.path} has the same name.`, file.path);
    parsed.set(id, file);
  }

  for (const { path, references } of parsed.values()) {
    for (const { target, line } of references) {
      if (target.kind !== 'lesson') continue;
      const lesson = parsed.get(target.lesson)?.lesson;
      if (!lesson) throw new LessonError(line, `There is no lesson "${target.lesson}".`, path);
      const places = [...lesson.sections, ...lesson.examples];
      if (target.id !== null && !places.some(({ id }) => id === target.id)) {
        throw new LessonError(line, `"${lesson.id}" has nothing with the id "${target.id}".`, path);
      }
    }
  }

  const { data, lineOf } = inFile(outline.path, () => readYaml(outline.text, 1, Outline));
  const unlisted = new Map(parsed);
  const tracks = data.tracks.map(({ title, about, lessons }, track) => ({
    title,
    about,
    lessons: lessons.map((id, index) => {
      const lesson = parsed.get(id)?.lesson;
      if (lesson && unlisted.delete(id)) return lesson;
      const reason = lesson ? `"${id}" is listed twice.` : `There is no file ${id}.md.`;
      throw new LessonError(lineOf('tracks', track, 'lessons', index), reason, outline.path);
    }),
  }));
  const guides = GUIDES.flatMap((id) => (unlisted.delete(id) ? parsed.get(id)!.lesson : []));
  for (const { path, lesson } of unlisted.values()) {
    throw new LessonError(1, `Add "${lesson.id}" to a track in ${outline.path}.`, path);
  }
  return { tracks, guides, files: [...parsed.values()] };
}
