import type { Keyword } from '../../data/names';
import { illegalState } from '../../data/throwable';
import { isTruthy, type Value } from '../../data/value';
import { toIndex } from '../../numbers/arithmetic';
import type { Library } from '../../runtime/library-image';
import { native, PURE, type Native } from '../../runtime/native';
import { runtime } from '../../runtime/runtime';
import { asWriter } from '../../runtime/writers';
import { Layout, type BreakKind } from './layout';

const out = (): Value => runtime().coreVar('*out*').deref();

function currentLayout(): Layout {
  const writer = out();
  if (writer instanceof Layout) return writer;
  throw illegalState(
    '*out* is not a pretty writer. Call this from a dispatch function, or bind *out* to what get-pretty-writer returns.',
  );
}

/** An operation on the layout that `*out*` is bound to. */
const step = (
  name: string,
  arglists: string,
  act: (layout: Layout, ...args: Value[]) => Value | void,
): Native => native(name, arglists, '', (a, b, c) => act(currentLayout(), a, b, c) ?? null, PURE);

const textOrEmpty = (text: Value): string => (typeof text === 'string' ? text : '');

const LAYOUT_STEPS = [
  native(
    'layout-over',
    '[writer margin miser-width]',
    'The writer if it is a layout, or else a new layout that writes to it.',
    (writer, margin, miserWidth) =>
      writer instanceof Layout
        ? writer
        : new Layout(
            asWriter(writer),
            isTruthy(margin) ? toIndex(margin) : Infinity,
            isTruthy(miserWidth) ? toIndex(miserWidth) : null,
          ),
    PURE,
  ),
  native(
    'layout-column',
    '[]',
    'The column that *out* has reached, or nil if it keeps no count.',
    () => {
      const writer = out();
      return writer instanceof Layout ? writer.column : null;
    },
    PURE,
  ),
  step('layout-open', '[prefix suffix line-prefix]', (layout, prefix, suffix, linePrefix) =>
    layout.open(textOrEmpty(prefix), textOrEmpty(suffix), textOrEmpty(linePrefix)),
  ),
  step('layout-end', '[]', (layout) => layout.end()),
  step('layout-break', '[kind]', (layout, kind) =>
    layout.allowBreak((kind as Keyword).name as BreakKind),
  ),
  step('layout-indent', '[offset from-start?]', (layout, offset, fromStart) =>
    layout.indent(toIndex(offset), isTruthy(fromStart)),
  ),
  step('layout-release', '[]', (layout) => layout.release()),
  step('layout-depth', '[]', (layout) => layout.block.depth),
  // Outside any block, nothing counts towards *print-length*.
  step('layout-count-value', '[]', ({ block }) => (block.parent === null ? null : block.values++)),
  step('layout-forget-values', '[]', ({ block }) => void (block.values = 0)),
];

export default {
  natives: [],
  internals: LAYOUT_STEPS,
  sources: [
    'writing.clj',
    'data.clj',
    'code.clj',
    'table.clj',
    'format-numbers.clj',
    'format-parser.clj',
    'format.clj',
  ],
  requires: ['clojure.string'],
} satisfies Library;
