import { elided } from './elided';
import { realizedAfter } from './moves';
import { cellAt, valueAt, type Cell, type Row, type RowState } from './row';

export interface CellPicture {
  readonly type: 'cell';
  readonly index: number;
  /**
   * `given`: of a collection; `fresh`: realized at this step; `working`: being realized; `queued`: still to come in this
   * chunk; `lost`: made, then undone by an exception.
   */
  readonly state: 'given' | 'realized' | 'fresh' | 'working' | 'queued' | 'lost';
  /** True when it is being read at this step. */
  readonly used: boolean;
  /** True when that read finds it in the cache. */
  readonly cached: boolean;
  /** True when the row that is reading this one has left it out. */
  readonly dropped: boolean;
  /** True when it was computed and nothing in the whole run needs it. */
  readonly unused: boolean;
  /** The step that realizes it; for a collection, the one that takes it. Null if there is none. */
  readonly step: number | null;
  readonly text: string;
  /** The value before it was shortened to fit. */
  readonly full: string;
}

/** The elements of a row that are being read, and whether from the cache. */
export interface Reads {
  has(index: number): boolean;
  readonly cached: boolean;
}

type Unread = Omit<CellPicture, 'used' | 'cached'>;
type Content = Omit<Unread, 'type' | 'index' | 'text'>;
type Length = number | 'endless' | 'unknown';

/** Cells that are folded away. */
export interface Gap {
  readonly type: 'gap';
  readonly side: 'earlier' | 'more' | 'to check';
  readonly count: Length;
}

/** Neighbours in a row, bracketed when they are one chunk. */
export interface CellGroup {
  readonly chunk: boolean;
  readonly items: readonly (CellPicture | Gap)[];
}

/** Widths in characters of the code font; the style sheet keeps within them. */
const CELL_PADDING = 2.3;
const GAP_WIDTH = 6.5;
const TAIL_WIDTH = 5;
const BRACKET_WIDTH = 1.6;

/** A row's positions at one step, before folding. */
interface Strip {
  readonly length: Length;
  readonly focus: number;
  /** Null past the values that the trace knows. */
  cell(index: number): Content | null;
  /** The positions of the chunk that holds `index`. */
  chunk(index: number): { readonly start: number; readonly end: number } | null;
}

/** The cells of a row that fit in `columns` characters, around the one that matters now. */
export function cellGroups(
  row: Row,
  step: number,
  columns: number,
  reads: Reads,
  focus: number,
): CellGroup[] {
  const state = { ...row.state.at(step), focus };
  const strip = row.source ? sourceStrip(row, state, step) : lazyStrip(row, state, step);
  const room = columns - (row.source ? 0 : TAIL_WIDTH) - (state.chunk?.filters ? GAP_WIDTH : 0);
  const busy = reads.has(strip.focus) || strip.cell(strip.focus)?.state === 'fresh';
  const cells = fit(strip, room, busy).map((cell) => {
    const used = reads.has(cell.index);
    return { ...cell, used, cached: used && reads.cached };
  });
  const groups: { start: number | null; items: (CellPicture | Gap)[] }[] = [];
  const add = (start: number | null, item: CellPicture | Gap): void => {
    const last = groups.at(-1);
    if (last && last.start === start) last.items.push(item);
    else groups.push({ start, items: [item] });
  };
  const addGap = (start: number | null, side: Gap['side'], count: Length): void => {
    if (typeof count === 'string' || count > 0) add(start, { type: 'gap', side, count });
  };

  const first = cells[0]?.index ?? 0;
  const firstChunk = strip.chunk(first)?.start ?? null;
  addGap(null, 'earlier', firstChunk ?? first);
  if (firstChunk !== null) addGap(firstChunk, 'earlier', first - firstChunk);
  for (const cell of cells) add(strip.chunk(cell.index)?.start ?? null, cell);
  const next = first + cells.length;
  const lastChunk = strip.chunk(next - 1);
  if (lastChunk) addGap(lastChunk.start, 'more', lastChunk.end - next);
  const { length } = strip;
  addGap(null, 'more', typeof length === 'string' ? length : length - (lastChunk?.end ?? next));
  if (state.chunk?.filters && state.tail !== 'failed') {
    addGap(state.chunk.start, 'to check', state.chunk.size - state.seen);
  }
  return groups.map(({ start, items }) => ({ chunk: start !== null, items }));
}

function contentOf(cell: Cell, { handed }: RowState, step: number): Omit<Content, 'state'> {
  const dropped = cell.drops?.some((drop) => drop.by === handed?.to && drop.step <= step) ?? false;
  return { full: valueAt(cell, step), dropped, unused: cell.unused ?? false, step: cell.step };
}

function sourceStrip(row: Row, state: RowState, step: number): Strip {
  const { handed, focus } = state;
  const chunk = handed?.chunk;
  return {
    length: row.source?.count ?? 0,
    focus: Math.min(focus, row.cells.length - 1),
    cell(index) {
      const cell = row.cells[index];
      if (!cell) return null;
      return { ...contentOf(cell, state, step), state: 'given', step: cell.takenAt ?? null };
    },
    chunk: (index) => (chunk && index >= chunk.start && index < chunk.end ? chunk : null),
  };
}

function lazyStrip(row: Row, state: RowState, step: number): Strip {
  const { count, focus, chunk, seen, tail } = state;
  const queued =
    chunk && !chunk.filters && !chunk.gathers && tail !== 'failed' ? chunk.size - seen : 0;
  const length = count + Math.max(0, queued);
  const midElement = cellAt(row, count - 1, step)?.step !== step;
  const chunkOf = (index: number): RowState['chunk'] =>
    index >= count ? chunk : (cellAt(row, index, step)?.chunk ?? null);
  return {
    length,
    focus: Math.min(focus, length - 1),
    cell(index) {
      if (index >= length) return null;
      if (index >= count) {
        const coming = { dropped: false, unused: false, step: realizedAfter(row, index, step) };
        return index === count && midElement
          ? { ...coming, state: 'working', full: '…' }
          : { ...coming, state: 'queued', full: '' };
      }
      const cell = cellAt(row, index, step);
      if (!cell) return null;
      const content = contentOf(cell, state, step);
      if (tail === 'failed' && chunk && cell.chunk === chunk) {
        return { ...content, state: 'lost', unused: false };
      }
      return { ...content, state: cell.step === step ? 'fresh' : 'realized' };
    },
    chunk(index) {
      const own = index >= 0 && index < length ? chunkOf(index) : null;
      if (!own) return null;
      let end = index + 1;
      while (end < length && chunkOf(end) === own) end++;
      return { start: own.start, end };
    },
  };
}

/**
 * From the row's start while that shows the focus; after that, up to just past the focus. A focus
 * that is `busy` at this step is shortened only if it does not fit alone.
 */
function fit(strip: Strip, columns: number, busy: boolean): Unread[] {
  const longest = Math.max(8, Math.floor(columns / 3));
  const widest = Math.max(
    longest,
    Math.floor(columns - 2 * GAP_WIDTH - CELL_PADDING - BRACKET_WIDTH),
  );
  const collect = (from: number, direction: 1 | -1): Unread[] => {
    const cells: Unread[] = [];
    let used = 0;
    for (let index = from; index >= 0; index += direction) {
      const cell = strip.cell(index);
      if (!cell) break;
      const text = elided(cell.full, busy && index === strip.focus ? widest : longest);
      used += Math.max(2, text.length) + CELL_PADDING;
      const chunk = strip.chunk(index);
      if (chunk && (index === from || chunk.start !== strip.chunk(index - direction)?.start)) {
        used += BRACKET_WIDTH;
      }
      const gaps = gapCount(strip, Math.min(from, index), Math.max(from, index));
      if (cells.length > 0 && used + gaps * GAP_WIDTH > columns) break;
      cells.push({ type: 'cell', index, text, ...cell });
    }
    return direction === 1 ? cells : cells.reverse();
  };
  const opening = collect(0, 1);
  if (strip.focus < opening.length) return opening;
  const withNext = collect(strip.focus + 1, -1);
  return withNext.length > 1 ? withNext : collect(strip.focus, -1);
}

function gapCount(strip: Strip, first: number, last: number): number {
  const start = strip.chunk(first)?.start ?? first;
  const end = strip.chunk(last)?.end ?? last + 1;
  return [start > 0, first > start, end > last + 1, end !== strip.length].filter(Boolean).length;
}
