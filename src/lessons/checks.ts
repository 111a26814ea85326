/** Reads the `clojure checks` block of an exercise. */
import type { Code } from 'mdast';
import { collapseSpace, type Check, type Expectation } from '../trace/check';
import { FINDING_IDS } from '../trace/findings/finding';
import { LessonError } from './lesson-error';
import { lineOf } from './markdown';

const TITLE = /^;;\s*Check:\s*(.*\S)/i;
const EXPECTATION = /^;;\s*(=>|[a-z][a-z ]*:)\s*(.*)$/i;

const FORMS =
  '"=> VALUE", "prints: TEXT", "throws: CLASS", "realizes: at most N", "takes: at most N ms", "outcomes: 1" or "no finding: ID"';

function readExpectation(key: string, rest: string): Expectation | null {
  const text = collapseSpace(rest);
  const most = Number(/^at most (\d+)(?: ms)?$/.exec(text)?.[1] ?? NaN);
  switch (key.toLowerCase()) {
    case '=>':
      return text === '' ? null : { kind: 'value', text };
    case 'prints:':
      return { kind: 'prints', text: text === 'nothing' ? '' : text };
    case 'throws:':
      return /^[\w$]+$/.test(text) ? { kind: 'throws', text } : null;
    case 'realizes:':
      return most >= 0 ? { kind: 'realizes', most } : null;
    case 'takes:':
      return most >= 0 ? { kind: 'takes', most } : null;
    case 'outcomes:':
      return text === '1' ? { kind: 'one-outcome' } : null;
    case 'no finding:':
      return ['any', ...FINDING_IDS].includes(text) ? { kind: 'no-finding', text } : null;
    default:
      return null;
  }
}

export function readChecks(node: Code): Check[] {
  const drafts: { line: number; label: string; code: string[]; expectations: Expectation[] }[] = [];
  node.value.split('\n').forEach((text, index) => {
    const line = lineOf(node) + 1 + index;
    const [, label] = TITLE.exec(text) ?? [];
    const [, key, rest] = EXPECTATION.exec(text) ?? [];
    const draft = drafts.at(-1);
    if (label !== undefined) return drafts.push({ line, label, code: [], expectations: [] });
    if (text.trim() === '') return;
    if (draft === undefined) throw new LessonError(line, 'A check starts with ";; Check: LABEL".');
    if (key === undefined) {
      if (draft.expectations.length > 0)
        throw new LessonError(line, 'The code of a check comes before what is expected of it.');
      return draft.code.push(text);
    }
    const expectation = readExpectation(key, rest);
    if (expectation === null) throw new LessonError(line, `After ";;" a check expects ${FORMS}.`);
    if (draft.expectations.some(({ kind }) => kind === expectation.kind))
      throw new LessonError(line, `A check can say "${key}" only once.`);
    draft.expectations.push(expectation);
  });
  if (drafts.length === 0) throw new LessonError(lineOf(node), 'An exercise needs a check.');
  return drafts.map(({ line, label, code, expectations }) => {
    if (expectations.length === 0) throw new LessonError(line, `The check needs one of ${FORMS}.`);
    return { label, code: code.length === 0 ? null : code.join('\n'), expectations };
  });
}
