import MiniSearch from 'minisearch';
import type { Course } from '../../lessons/course';
import { plainText, type Block, type Inline, type Lesson } from '../../lessons/lesson';
import { lessonPath } from '../page/page';
import { INDEX_OPTIONS, type Passage } from './passage';

const EXCERPT_LENGTH = 170;

/** The index of a course, as the JSON that `openIndex` reads. */
export function buildIndex({ tracks, guides }: Pick<Course, 'tracks' | 'guides'>): string {
  const index = new MiniSearch(INDEX_OPTIONS);
  index.addAll([...tracks.flatMap(({ lessons }) => lessons), ...guides].flatMap(passagesOf));
  return JSON.stringify(index);
}

function passagesOf(lesson: Lesson): Passage[] {
  const path = lessonPath(lesson.id);
  const answer = plainText(lesson.answer);
  const whole: Passage = {
    ...wordsOf(lesson, [{ kind: 'paragraph', content: lesson.answer }, ...lesson.intro]),
    id: path,
    lesson: lesson.title,
    title: lesson.label === lesson.title ? lesson.title : `${lesson.title} ${lesson.label}`,
    questions: lesson.id.replaceAll('-', ' '),
    answer,
  };
  const sections = lesson.sections.map(({ id, title, blocks }): Passage => {
    const questions = lesson.questions.filter((question) => question.id === id);
    return {
      ...wordsOf(lesson, blocks),
      id: `${path}#${id}`,
      lesson: lesson.title,
      section: plainText(title),
      title: plainText(title),
      questions: questions.map(({ text }) => text).join(' '),
      answer: '',
      exercise: questions.length === 0 && blocks.some(({ kind }) => kind === 'exercise'),
    };
  });
  return [whole, ...sections];
}

type Words = Pick<Passage, 'text' | 'names' | 'code' | 'excerpt'>;

/** Predictions' reasons, hints and solutions are left out, so that no result gives one away. */
function wordsOf(lesson: Lesson, blocks: readonly Block[]): Words {
  const prose: (readonly Inline[])[] = [];
  const code: string[] = [];

  function visit(block: Block): void {
    if ('content' in block) prose.push(block.content);
    else if (block.kind === 'list') block.items.flat().forEach(visit);
    else if (block.kind === 'quote') block.blocks.forEach(visit);
    else if (block.kind === 'table') prose.push(...block.rows.flat());
    else if (block.kind === 'code') code.push(block.code);
    else {
      code.push(lesson.examples.find(({ id }) => id === block.example)!.program.code);
      lesson.predictions.find(({ example }) => example === block.example)?.question.forEach(visit);
      lesson.exercises.find(({ example }) => example === block.example)?.task.forEach(visit);
    }
  }
  blocks.forEach(visit);

  const text = prose.map(plainText).join(' ').replace(/\s+/g, ' ');
  return {
    text,
    names: prose.flatMap(namesIn).join(' '),
    code: code.join(' '),
    excerpt:
      text.length > EXCERPT_LENGTH ? text.slice(0, EXCERPT_LENGTH).replace(/\W* \S*$/, '…') : text,
  };
}

function namesIn(content: readonly Inline[]): string[] {
  return content.flatMap((part) => {
    if ('content' in part) return namesIn(part.content);
    return part.kind === 'code' ? part.text : [];
  });
}
