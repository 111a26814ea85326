import { sections } from '../clojure/conformance/cases.test-support';
import { runCode } from '../clojure/run-code.test-support';
import type { Trace, TraceEvent } from './events';
import { narrationTexts } from './narration';
import { pictureAt, type Picture } from './picture';
import type { CellPicture, Gap } from './sequences/cells';
import type { RowPicture } from './sequences/rows';

export const PROGRAMS = sections('../tracing/programs.clj');

export interface Traced {
  readonly trace: Trace;
  readonly texts: readonly string[];
  /** The picture at the first step whose narration holds `words`, or else at the last step. */
  at(words?: string, columns?: number): Picture;
}

/** Traces the program of that name in programs.clj, or else the text itself, as at a REPL. */
export async function traced(program: string, setup?: string): Promise<Traced> {
  const run = await runCode(PROGRAMS.get(program) ?? program, { mode: 'repl', trace: true, setup });
  const trace = run.trace!;
  const texts = narrationTexts(trace);
  return {
    trace,
    texts,
    at(words, columns = 60) {
      const step = words ? texts.findIndex((text) => text.includes(words)) : texts.length - 1;
      if (step < 0) throw new Error(`No step says "${words}" in:\n${texts.join('\n')}`);
      return pictureAt(trace, step, columns);
    },
  };
}

export function eventsOf(trace: Trace, kind: TraceEvent['kind']): TraceEvent[] {
  return trace.events.filter((event) => event.kind === kind);
}

const TAILS = { lazy: '?', working: '…', ended: 'end', failed: '✕' };
const MARKS = { given: '', realized: '', fresh: '*', working: '', queued: '_', lost: '~' };

function drawItem(item: CellPicture | Gap): string {
  if (item.type === 'gap') return `(${item.count} ${item.side})`;
  return `${MARKS[item.state]}${item.used ? '^' : ''}${item.text}`;
}

/** `map: [0 1 *4 _ (28 more)] ?`, where `*` is fresh, `^` being read, `_` queued and `~` lost. */
export function drawRow({ title, groups, tail, stages }: RowPicture): string {
  if (stages) {
    const lines = stages.lines.map(({ stage, cells, stopped }) => {
      const texts = cells.map((cell) => (cell?.state === 'fresh' ? '*' : '') + (cell?.text ?? '_'));
      return `${stage ?? 'input'} ${texts.join('|')}${stopped ? ' stop' : ''}`;
    });
    return `${title}: ${lines.join(' → ')}`;
  }
  const parts = groups.map(({ chunk, items }) => {
    const text = items.map(drawItem).join(' ');
    return chunk ? `[${text}]` : text;
  });
  return [`${title}:`, ...parts, ...(tail ? [TAILS[tail]] : [])].join(' ');
}

export function drawRows({ rows }: Picture): string[] {
  return rows.shown.map(drawRow);
}
