import type { Consumer } from '../../../trace/sequences/events';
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
import { noteRead, settleDebts } from './needs';
import { MAX_CHAIN, type Row, type RowTable } from './rows';
import type { SourceRecorder } from './source-recorder';

/** Follows lazy cells as they run. A row passes from each cell to the tail that its body returns. */
export class CellRecorder {
  /** Cells that carry on a demand which has been announced already. */
  private readonly continuing = new WeakSet<Obj>();

  constructor(
    private readonly log: EventLog,
    private readonly rows: RowTable,
    private readonly sources: SourceRecorder,
  ) {}

  start(cell: Obj): void {
    const position = this.rows.positionOf(cell);
    const row = position?.row ?? null;
    if (position !== null) noteRead(this.log.activityOf().row, position.row, position.index + 1);
    const by = row === null || this.continuing.delete(cell) ? null : this.consumer(row);
    this.log.activityOf().frames.push({ type: 'cell', row, inputs: [], appended: null });
    if (position !== null && by !== null) {
      this.log.add({ kind: 'seq-demand', seq: position.row.id, index: position.index, by });
    }
  }

  /** A hand-written sequence asks through `seq` or `first`, but it is the one that wants to know. */
  private consumer(asked: Row): Consumer {
    const { visibleFrame: frame, row: running, printing } = this.log.activityOf();
    if (running !== null && (frame?.type === 'cell' || running.fn === 'lazy-seq')) {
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

  input(value: Value): void {
    const { cell } = this.log.activityOf();
    if (cell?.row) cell.inputs.push(preview(value));
  }

  skip(): void {
    const { cell } = this.log.activityOf();
    const input = cell?.inputs.pop();
    if (!cell?.row || input === undefined) return;
    this.log.add({ kind: 'seq-skip', seq: cell.row.id, input }, cell.row.work);
  }

  chunkStart(size: number): void {
    const { cell } = this.log.activityOf();
    if (!cell?.row) return;
    cell.appended = 0;
    this.log.add({ kind: 'chunk-start', seq: cell.row.id, size });
  }

  chunkAppend(value: Value): void {
    const { cell } = this.log.activityOf();
    if (!cell?.row || cell.appended === null) return;
    cell.appended++;
    this.element(cell, cell.row, value, false);
  }

  done(cell: Obj, result: Value): void {
    const { cell: frame, frames } = this.log.activityOf();
    if (frame === undefined) return;
    if (frame.row !== null && cell instanceof Iterate) {
      // Nothing stops two threads from working out the same cell of an `iterate`.
      frame.row.length = this.rows.positionOf(cell)?.index ?? frame.row.length;
      this.element(frame, frame.row, result, true);
    } else if (frame.row !== null) {
      this.report(frame, frame.row, result);
    }
    frames.pop();
  }

  fail(error: Throwable): void {
    const { cell, frames } = this.log.activityOf();
    if (cell === undefined) return;
    if (cell.row !== null) {
      settleDebts(cell.row);
      cell.row.length -= cell.appended ?? 0;
      const event = {
        kind: 'seq-fail',
        seq: cell.row.id,
        error: preview(error),
        inputs: cell.inputs,
      } as const;
      this.log.add(event, error.rootCause.stack[0]?.range);
    }
    frames.pop();
  }

  private element(frame: CellFrame, row: Row, item: Value, done: boolean): void {
    const inputs = frame.inputs.splice(0);
    const [seq, index, value] = [row.id, row.length++, preview(item)];
    const range = inputs.length === 0 ? row.range : row.work;
    this.log.add({ kind: 'seq-element', seq, index, value, inputs, done }, range);
  }

  /** Tells what a body returned: its new elements, and then what follows them. */
  private report(frame: CellFrame, row: Row, result: Value): void {
    const { id: seq } = row;
    const appended = frame.appended ?? 0;
    const { items, rest } = this.claim(result, row, row.length - appended);
    const fresh = items.slice(appended);
    if (frame.appended !== null) {
      this.log.add({ kind: 'chunk-end', seq, count: appended, done: appended > 0 });
    }
    if (fresh.length === 1) this.element(frame, row, fresh[0], true);
    if (fresh.length > 1) {
      const values = fresh.map((item) => preview(item));
      const chunked = result instanceof ChunkedSeq;
      this.log.add({ kind: 'seq-batch', seq, index: row.length, values, chunked });
      row.length += fresh.length;
    }

    const other = this.rows.positionOf(rest);
    if (other !== null) {
      noteRead(row, other.row, other.index + 1);
      this.log.add({ kind: 'seq-continue', seq, into: { seq: other.row.id, index: other.index } });
    } else if (rest instanceof LazySeq) {
      this.rows.place(rest, row, row.length);
      if (items.length === 0) this.continuing.add(rest);
    } else if (rest === null) {
      this.log.add({ kind: 'seq-end', seq });
    } else if ((isObj(rest) && isCollection(rest)) || typeof rest === 'string') {
      const into = this.sources.announceCollection(rest, row.range);
      this.log.add({ kind: 'seq-continue', seq, into });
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
