import type { Throwable } from '../../data/throwable';
import type { Obj, Value } from '../../data/value';
import type { SequenceObserver } from '../../machine/observers/sequences';
import type { EventLog } from '../event-log';
import { CallRecorder } from './call-recorder';
import { CellRecorder } from './cell-recorder';
import { ReadRecorder } from './read-recorder';
import { RowMaker } from './row-maker';
import { RowTable } from './rows';
import { SourceRecorder } from './source-recorder';
import { TransducerRecorder } from './transducer-recorder';

/** Records lazy sequences: the calls that make and read them, their inputs, and their cells. */
export class SequenceRecorder implements SequenceObserver {
  readonly rows = new RowTable();
  readonly sources: SourceRecorder;
  readonly calls: CallRecorder;
  readonly transducers: TransducerRecorder;
  readonly reads: ReadRecorder;
  readonly maker: RowMaker;
  private readonly cells: CellRecorder;

  constructor(log: EventLog) {
    const { rows } = this;
    const sources = (this.sources = new SourceRecorder(log, rows));
    const reads = (this.reads = new ReadRecorder(log));
    const maker = (this.maker = new RowMaker(log, rows));
    this.calls = new CallRecorder(log, rows, sources, maker, reads);
    this.cells = new CellRecorder(log, rows, sources, maker, reads);
    this.transducers = new TransducerRecorder(log, rows, sources);
  }

  helper(owner: string, fn: string, value: Value): void {
    this.calls.helper(owner, fn, value);
  }

  cellRead(cell: Obj): void {
    this.maker.inherit(cell);
    const position = this.rows.positionOf(cell);
    if (position !== null) this.reads.touched(position.row, position.index);
  }

  chunkRead(items: readonly Value[], offset: number): void {
    const start = this.rows.positionOfChunk(items);
    if (start !== null) this.reads.touched(start.row, start.index + offset);
  }

  cellStart(cell: Obj): void {
    this.cells.start(cell);
  }

  cellDone(cell: Obj, result: Value): void {
    this.cells.done(cell, result);
  }

  cellFail(_cell: Obj, error: Throwable): void {
    this.cells.fail(error);
  }

  cellLinked(cell: Obj, next: Obj): void {
    this.cells.linked(cell, next);
  }

  input(value: Value): void {
    this.cells.input(value);
  }

  passOver(cell: Value): void {
    this.cells.passOver(cell);
  }

  grouped(group: Value, stride: number): void {
    this.cells.grouped(group, stride);
  }

  level(): void {
    this.cells.level();
  }

  outerInput(value: Value): void {
    this.cells.outerInput(value);
  }

  skip(): void {
    this.cells.skip();
  }

  chunkStart(size: number, gathers = false): void {
    this.cells.chunkStart(size, gathers);
  }

  chunkAppend(value: Value): void {
    this.cells.chunkAppend(value);
  }
}
