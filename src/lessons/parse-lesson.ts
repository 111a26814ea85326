import type { Heading, RootContent } from 'mdast';
import * as v from 'valibot';
import { BlockReader } from './blocks';
import { readInline, type Reference } from './inline';
import type { Inline, Lesson, Section } from './lesson';
import { LessonError } from './lesson-error';
import { parseMarkdown, reject, splitNote } from './markdown';
import { ID, Id, ID_RULE, readYaml, Text } from './yaml-data';

const FrontMatter = v.strictObject({
  title: Text,
  label: v.optional(Text),
  answer: Text,
  questions: v.optional(v.record(Id, Text, 'must be lines of the form "id: question"'), {}),
  related: v.optional(v.array(Id, 'must be a list of lesson ids'), []),
});

const WORDS_PER_MINUTE = 200;
const MINUTES_PER_EXAMPLE = 0.5;

export interface ParsedLesson {
  readonly lesson: Lesson;
  /** All of its links. Those into other lessons are left for the course to check. */
  readonly references: readonly Reference[];
}

/** Reads the format of docs/writing-lessons.md. Throws a `LessonError` at the first fault. */
export function parseLesson(id: string, text: string): ParsedLesson {
  const [head, ...body] = parseMarkdown(text);
  if (head?.type !== 'yaml') {
    throw new LessonError(1, 'A lesson starts with front matter between two lines of "---".');
  }
  const { data, lineOf } = readYaml(head.value, 2, FrontMatter);
  const reader = new BlockReader();

  const [opening, ...parts] = splitAtHeadings(body);
  const intro = reader.read(opening.nodes);
  const sectionsWithExamples = new Set<string>();
  const sections = parts.map(({ heading, nodes }) => {
    const before = reader.examples.length;
    const section = readSection(heading!, nodes, reader);
    if (reader.examples.length > before) sectionsWithExamples.add(section.id);
    return section;
  });

  const questions = Object.entries(data.questions).map(([id, text]) => {
    if (sectionsWithExamples.has(id)) return { id, text };
    const reason = `"${id}" needs a section "## … <!-- #${id} -->" with an example in it.`;
    throw new LessonError(lineOf('questions', id), reason);
  });
  const answer = readAnswer(data.answer, lineOf('answer'));
  data.related.forEach((lesson, index) => {
    const target = { kind: 'lesson', lesson, id: null } as const;
    reader.references.push({ target, line: lineOf('related', index) });
  });

  const { examples, predictions, exercises, references } = reader;
  for (const { target, line } of references) {
    if (target.kind === 'anchor' && !reader.ids.has(target.id)) {
      throw new LessonError(line, `No section or example has the id "${target.id}".`);
    }
    if (target.kind === 'step' && !examples.some(({ id }) => id === target.example)) {
      throw new LessonError(line, `No example has the id "${target.example}".`);
    }
  }

  const { title, label = title, related } = data;
  const words = text.split(/\s+/).length;
  const minutes = Math.ceil(words / WORDS_PER_MINUTE + examples.length * MINUTES_PER_EXAMPLE);
  const front = { id, title, label, answer, questions, related, minutes };
  return { lesson: { ...front, intro, sections, examples, predictions, exercises }, references };
}

interface Part {
  readonly heading: Heading | null;
  readonly nodes: RootContent[];
}

/** The first part, and only the first, has no heading. */
function splitAtHeadings(nodes: readonly RootContent[]): Part[] {
  const parts: Part[] = [{ heading: null, nodes: [] }];
  for (const node of nodes) {
    if (node.type === 'heading' && node.depth === 2) parts.push({ heading: node, nodes: [] });
    else parts[parts.length - 1].nodes.push(node);
  }
  return parts;
}

function readSection(heading: Heading, nodes: RootContent[], reader: BlockReader): Section {
  const { content, note } = splitNote(heading.children);
  if (!note?.startsWith('#')) reject(heading, 'A section needs an id: "## Title <!-- #id -->".');
  const id = note.slice(1);
  if (!ID.test(id)) reject(heading, `A section's id ${ID_RULE}.`);
  reader.claimId(id, heading);
  return { id, title: readInline(content, reader.references), blocks: reader.read(nodes) };
}

/** The answer is shown in lists of lessons too, inside a link, so it can hold none of its own. */
function readAnswer(text: string, line: number): Inline[] {
  const [paragraph, extra] = parseMarkdown(text);
  const links: Reference[] = [];
  try {
    const answer = paragraph.type === 'paragraph' && readInline(paragraph.children, links);
    if (answer && !extra && links.length === 0) return answer;
  } catch (error) {
    throw error instanceof LessonError ? new LessonError(line, error.reason) : error;
  }
  throw new LessonError(line, '"answer" must be one paragraph, without links.');
}
