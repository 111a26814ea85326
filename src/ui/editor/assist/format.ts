import { isolateHistory } from '@codemirror/commands';
import type { StateCommand } from '@codemirror/state';
import { follow, indentOf, startLayout } from '../indentation';
import { placedTokens, type PlacedToken } from '../tokens';
import type { Span } from './forms';

interface Change extends Span {
  readonly insert: string;
}

/** What should stand between two tokens in place of `gap`. */
function tidy(
  gap: string,
  before: PlacedToken | undefined,
  token: PlacedToken,
  indent: number,
): string {
  // What follows a lone backslash is a character.
  if (before?.text === '\\') return gap;
  const blank = /^[ \t\n]*$/.test(gap);
  if (blank && token.kind === 'close' && before?.kind !== 'comment') return '';
  if (blank && before?.kind === 'open' && token.kind !== 'comment') return '';
  const trimmed = gap.replace(/[ \t]+\n/g, '\n');
  // One semicolon marks a comment in the margin, which stays where it was put.
  if (/^;(?!;)/.test(token.text)) return trimmed;
  return before
    ? trimmed.replace(/\n[ \t]*$/, `\n${' '.repeat(indent)}`)
    : trimmed.replace(/[ \t]+$/, '');
}

/** The smallest change from `gap` to `wanted`, so that a cursor in it moves least. */
function changeOf(from: number, gap: string, wanted: string): Change {
  let same = 0;
  while (same < gap.length && gap[same] === wanted[same]) same++;
  return { from: from + same, to: from + gap.length, insert: wanted.slice(same) };
}

/** Changes only the white space between tokens. */
export function formatChanges(code: string): Change[] {
  const layout = startLayout();
  const changes: Change[] = [];
  let before: PlacedToken | undefined;
  let column = 0;
  const pass = (text: string): void => {
    const lastBreak = text.lastIndexOf('\n');
    column = lastBreak < 0 ? column + text.length : text.length - lastBreak - 1;
  };
  for (const token of placedTokens(code)) {
    const from = before?.to ?? 0;
    const gap = code.slice(from, token.from);
    const wanted = tidy(gap, before, token, indentOf(layout));
    if (wanted !== gap) changes.push(changeOf(from, gap, wanted));
    pass(wanted);
    follow(layout, token, column, wanted.includes('\n'));
    pass(token.text);
    before = token;
  }
  return changes;
}

export const format: StateCommand = ({ state, dispatch }) => {
  const changes = state.changes(formatChanges(state.doc.toString()));
  if (changes.empty) return true;
  const selection = state.selection.map(changes, 1);
  dispatch(state.update({ changes, selection, annotations: isolateHistory.of('full') }));
  return true;
};
