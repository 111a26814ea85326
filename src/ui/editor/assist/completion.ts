import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  currentCompletions,
  moveCompletionSelection,
  selectedCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { Prec, type Extension } from '@codemirror/state';
import { keymap, type Command } from '@codemirror/view';
import { contextAt, placedTokens } from '../tokens';
import { docCard } from './docs';
import { headOf, isName, parseForms, pathAt } from './forms';
import { visibleNames } from './names';
import { typingField } from './typing';

/** Unasked, the list waits for this many characters. */
const LEAST = 2;
const touch = matchMedia('(pointer: coarse)').matches;

async function complete({
  state,
  pos,
  explicit,
}: CompletionContext): Promise<CompletionResult | null> {
  const code = state.doc.toString();
  if (contextAt(code, pos) !== 'code') return null;
  const tokens = placedTokens(code);
  const word = tokens.find(
    (token) => token.from < pos && pos <= token.to && (isName(token) || token.kind === 'keyword'),
  );
  const from = word?.from ?? pos;
  const typed = code.slice(from, pos);
  if (!explicit) {
    const parent = pathAt(parseForms(code), pos).at(-2);
    const isNew =
      parent && /^def(?!ault|er|method)/.test(headOf(parent)) && parent.items[1]?.start === from;
    if (!state.field(typingField) || typed.length < LEAST || word?.to !== pos || isNew) return null;
  }

  let options: Completion[];
  if (word?.kind === 'keyword') {
    const others = tokens.filter((token) => token.kind === 'keyword' && token !== word);
    options = [...new Set(others.map(({ text }) => text))].map((label) => ({ label }));
  } else {
    // Full names would bury the rest, until a dot shows that one is meant.
    options = [...(await visibleNames(state, pos))]
      .filter(([label]) => typed.includes('.') || !label.startsWith('clojure.'))
      .map(([label, entry]) => ({
        label,
        detail: entry.kind,
        boost: /^(your|local)/.test(entry.kind) ? 1 : 0,
        info: () => docCard(entry),
      }));
  }
  options = options.filter(({ label }) => label.startsWith(typed));
  if (options.every(({ label }) => label === typed)) return null;
  options.sort(
    (a, b) =>
      (b.boost ?? 0) - (a.boost ?? 0) ||
      a.label.length - b.label.length ||
      a.label.localeCompare(b.label),
  );
  return { from, options, filter: false, getMatch: () => [0, typed.length] };
}

/** With nothing chosen, Up is for the cursor. */
const up: Command = (view) =>
  selectedCompletion(view.state) !== null && moveCompletionSelection(false)(view);

/** The list opens with nothing chosen, so Enter and Tab keep their meaning until Down is pressed. */
export const completion: Extension = [
  autocompletion({
    override: [complete],
    selectOnOpen: false,
    defaultKeymap: false,
    icons: false,
    interactionDelay: 0,
    maxRenderedOptions: touch ? 4 : 8,
    // Below, it would cover the row of keys.
    aboveCursor: touch,
  }),
  Prec.highest(
    keymap.of([
      { key: 'ArrowDown', run: moveCompletionSelection(true) },
      { key: 'ArrowUp', run: up },
      { key: 'Enter', run: acceptCompletion },
      { key: 'Tab', run: acceptCompletion },
      {
        key: 'Escape',
        run: (view) => currentCompletions(view.state).length > 0 && closeCompletion(view),
      },
      // Running goes ahead, and the list must not cover its output.
      { key: 'Mod-Enter', run: (view) => (closeCompletion(view), false) },
    ]),
  ),
];
