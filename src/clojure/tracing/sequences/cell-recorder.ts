import type { CellUpdate, Consumer, SequenceEvent } from '../../../trace/sequences/events';
import type { SourceRange } from '../../../trace/source-range';
import { CHUNK_SIZE, ChunkedCons, ChunkedSeq } from '../../data/chunk';
import { Iterate } from '../../data/endless';
import { LazySeq } from '../../data/lazy-seq';
import { Cons } from '../../data/list';
import type { Throwable } from '../../data/throwable';
import { isObj, type Obj, type Value } from '../../data/value';
import { isCollection } from '../../print/printer';
import type { CellFrame } from '../activity';
import type { EventLog } from '../event-log';
import { knownItems } from '../known-items';
import { preview } from '../preview';
import { InnerSeqs } from './inner-seqs';
import { notePart, noteRead, settleDebts } from './needs';
import type { ReadRecorder } from './read-recorder';
import type { RowMaker } from './row-maker';
import { isHandWritten, MAX_CHAIN, type Row, type RowTable } from './rows';
import type { SourceRecorder } from './source-recorder';

/** What is left of these is their source, less what they have left out. */
const DROPPERS = new Set(['drop', 'drop-while']);

/** Follows lazy cells as they run. A row passes from each cell to the tail that its body returns. */
export class CellRecorder {
  /** Cells that carry on a demand which has been announced already. */
  private readonly continuing = new WeakSet<Obj>();
  /** The cells of the inner levels of a `for`, with the cell of its row that each is working for. */
  private readonly levels = new WeakMap<CellFrame, CellFrame>();
  private readonly inner = new InnerSeqs();
  /** Changes to earlier elements, which the next event carries. */
  private updates: CellUpdate[] = [];

  constructor(
    private readonly log: EventLog,
    private readonly rows: RowTable,
    private readonly sources: SourceRecorder,
    private readonly maker: RowMaker,
    private readonly reads: ReadRecorder,
  ) {}

  start(cell: Obj): void {
    this.maker.inherit(cell);
    this.maker.startReserved(cell);
    const position = this.rows.positionOf(cell);
    const row = position?.row ?? null;
    const activity = this.log.activityOf();
    const hits = position && this.reads.missed(position.row, position.index);
    if (row?.inherited) row.range = row.work = activity.position ?? row.range;
    const by = row === null || this.continuing.delete(cell) ? null : this.consumer(row);
    activity.frames.push({ type: 'cell', row, inputs: [], appended: null });
    if (position !== null && by !== null) {
      const { row, index } = position;
      this.log.add({ kind: 'seq-demand', seq: row.id, index, by, ...(hits && { hits }) });
    }
  }

  /** A hand-written sequence asks through `seq` or `first`, but it is the one that wants to know. */
  private consumer(asked: Row): Consumer {
    const { visibleFrame: frame, row: running, printing } = this.log.activityOf();
    if (running !== null && (frame?.type === 'cell' || isHandWritten(running))) {
      return { type: 'sequence', id: running.id };
    }
    if (frame?.type !== 'call') return { type: printing ? 'printer' : 'program' };
    frame.asked = asked;
    const fn = frame.place.operator;
    return fn === null ? { type: 'program' } : { type: 'call', fn };
  }

  /** `Iterate` makes its next cell outside any body, so that is where the row is passed on. */
  linked(cell: Obj, next: Obj): void {
    const position = this.rows.positionOf(cell);
    if (position !== null) this.rows.place(next, position.row, position.index + 1);
  }

  level(): void {
    const { cell, visibleFrame: owner } = this.log.activityOf();
    if (cell?.row === null && owner?.type === 'cell' && owner.row?.fn === 'for') {
      this.levels.set(cell, owner);
    }
  }

  outerInput(value: Value): void {
    const [cell, row] = this.running();
    if (row === null || this.log.full) return;
    const outermost = cell.row !== null;
    this.log.add({ kind: 'seq-outer', seq: row.id, input: preview(value), outermost });
  }

  input(value: Value): void {
    const [cell, row] = this.running();
    if (row !== null) cell.inputs.push(this.log.full ? '' : preview(value));
  }

  skip(): void {
    const [cell, row] = this.running();
    const input = cell?.inputs.pop();
    if (row === null || input === undefined) return;
    row.skipped++;
    this.log.add({ kind: 'seq-skip', seq: row.id, input }, row.work);
  }

  passOver(seq: Value): void {
    const [cell, row] = this.running();
    if (row === null || this.log.full) return;
    const [item] = knownItems(seq, 1).items;
    cell.inputs.push(item === undefined ? '…' : preview(item));
    this.skip();
  }

  grouped(group: Value, stride: number): void {
    const [cell, row] = this.running();
    if (row === null || this.log.full) return;
    const items = knownItems(group, CHUNK_SIZE).items.map((item) => preview(item));
    cell.group = { items, stride: Math.max(0, stride) };
  }

  chunkStart(size: number, gathers: boolean): void {
    const [cell, row] = this.running();
    if (row === null) return;
    cell.appended = 0;
    this.log.add({ kind: 'chunk-start', seq: row.id, size, ...(gathers && { gathers }) });
  }

  chunkAppend(value: Value): void {
    const [cell, row] = this.running();
    if (row === null || cell.appended === null) return;
    cell.appended++;
    row.ahead++;
    this.element(cell, row, value, false);
  }

  done(cell: Obj, result: Value): void {
    const [frame, row] = this.running();
    if (frame === undefined) return;
    this.updates = this.log.full ? [] : this.inner.realized(cell, result);
    if (row !== null && cell instanceof Iterate) {
      // Nothing stops two threads from working out the same cell of an `iterate`.
      row.length = this.rows.positionOf(cell)?.index ?? row.length;
      this.element(frame, row, result, true);
    } else if (row !== null) {
      const count = frame.appended;
      if (count !== null) this.add({ kind: 'chunk-end', seq: row.id, count, done: count > 0 });
      if (frame.row !== null) this.report(frame, row, result);
      else if (result instanceof Cons && frame.inputs.length > 0) {
        row.ahead++;
        this.element(frame, row, result.head, true);
      }
    }
    const [changed] = this.updates;
    if (changed) this.add({ kind: 'seq-inner', seq: changed.seq, index: changed.index });
    this.log.activityOf().frames.pop();
  }

  fail(error: Throwable): void {
    const { cell, frames } = this.log.activityOf();
    if (cell === undefined) return;
    const { row, inputs } = cell;
    this.levels.get(cell)?.inputs.push(...inputs);
    if (row !== null) {
      settleDebts(row);
      row.length -= row.ahead;
      row.ahead = 0;
      const event = { kind: 'seq-fail', seq: row.id, error: preview(error), inputs } as const;
      this.log.add(event, error.rootCause.stack[0]?.range);
    }
    frames.pop();
  }

  /** The innermost running cell, and the row that it makes elements for. */
  private running(): [CellFrame, Row] | [CellFrame | undefined, null] {
    const { cell } = this.log.activityOf();
    const row = cell && (cell.row ?? this.levels.get(cell)?.row);
    return cell && row ? [cell, row] : [cell, null];
  }

  private add(event: SequenceEvent, range?: SourceRange): void {
    const updates = this.updates.splice(0);
    this.log.add(updates.length === 0 ? event : { ...event, updates }, range);
  }

  private preview(row: Row, index: number, item: Value): string {
    return this.log.full ? '' : this.inner.preview(row.id, index, item);
  }

  private element(frame: CellFrame, row: Row, item: Value, done: boolean): void {
    const inputs = frame.inputs.splice(0);
    const [seq, index] = [row.id, row.length++];
    const value = this.preview(row, index, item);
    if (row.parts !== null) notePart(row, this.log.full ? undefined : item);
    const range = inputs.length === 0 ? row.range : row.work;
    const { group } = frame;
    this.add(
      { kind: 'seq-element', seq, index, value, inputs, ...(group && { group }), done },
      range,
    );
  }

  /** Tells what a body returned: its new elements, and then what follows them. */
  private report(frame: CellFrame, row: Row, result: Value): void {
    const { id: seq, ahead } = row;
    const { items, rest } = this.claim(result, row, row.length - ahead);
    const fresh = items.slice(ahead);
    row.ahead = frame.appended === null ? Math.max(0, ahead - items.length) : 0;
    if (fresh.length === 1) this.element(frame, row, fresh[0], true);
    if (fresh.length > 1) {
      const values = fresh.map((item, place) => this.preview(row, row.length + place, item));
      const chunked = result instanceof ChunkedSeq;
      this.add({ kind: 'seq-batch', seq, index: row.length, values, chunked });
      row.length += fresh.length;
    }

    this.maker.inherit(rest);
    const other = this.rows.positionOf(rest);
    if (other !== null) {
      noteRead(row, other.row, other.index + 1);
      this.add({ kind: 'seq-continue', seq, into: { seq: other.row.id, index: other.index } });
    } else if (rest instanceof LazySeq) {
      this.rows.place(rest, row, row.length - row.ahead);
      if (items.length === 0) this.continuing.add(rest);
    } else if (rest === null) {
      this.add({ kind: 'seq-end', seq });
    } else if ((isObj(rest) && isCollection(rest)) || typeof rest === 'string') {
      const [source] = DROPPERS.has(row.fn) ? row.sources : [];
      const into =
        source && this.sources.isCollection(source.seq)
          ? { seq: source.seq, index: source.index + row.skipped }
          : this.sources.announceCollection(rest, row.range);
      this.add({ kind: 'seq-continue', seq, into });
    } else {
      this.log.add({
        kind: 'seq-fail',
        seq,
        error: `an error: ${preview(rest)} is not a sequence`,
        inputs: [],
      });
    }
  }

  /**
   * Gives `row` the realized cells that `result` starts with, and returns their items. It stops at
   * a cell that is unrealized or has a row already, and at a collection too long to list.
   */
  private claim(result: Value, row: Row, start: number): { items: Value[]; rest: Value } {
    const items: Value[] = [];
    let rest = result;
    for (let cells = 0; cells < MAX_CHAIN && this.rows.positionOf(rest) === null; cells++) {
      if (rest instanceof LazySeq) {
        if (rest.known === undefined) break;
        rest = rest.known;
      } else if (rest instanceof Cons || rest instanceof ChunkedCons) {
        this.rows.place(rest, row, start + items.length);
        items.push(...(rest instanceof Cons ? [rest.head] : rest.items.slice(rest.offset)));
        rest = rest.tail;
      } else {
        const known = knownItems(rest, CHUNK_SIZE);
        return known.rest === null
          ? { items: [...items, ...known.items], rest: null }
          : { items, rest };
      }
    }
    return { items, rest };
  }
}
