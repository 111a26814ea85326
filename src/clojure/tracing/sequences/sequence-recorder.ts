import type { Throwable } from '../../data/throwable';
import type { Obj, Value } from '../../data/value';
import type { SequenceObserver } from '../../machine/observers/sequences';
import type { EventLog } from '../event-log';
import { CallRecorder } from './call-recorder';
import { CellRecorder } from './cell-recorder';
import { noteRead } from './needs';
import { RowTable } from './rows';
import { SourceRecorder } from './source-recorder';

/** Records lazy sequences: the calls that make and read them, their inputs, and their cells. */
export class SequenceRecorder implements SequenceObserver {
  readonly rows = new RowTable();
  readonly sources: SourceRecorder;
  readonly calls: CallRecorder;
  private readonly cells: CellRecorder;

  constructor(private readonly log: EventLog) {
    this.sources = new SourceRecorder(log, this.rows);
    this.calls = new CallRecorder(log, this.rows, this.sources);
    this.cells = new CellRecorder(log, this.rows, this.sources);
  }

  helper(owner: string, fn: string, value: Value): void {
    this.calls.helper(owner, fn, value);
  }

  cellRead(cell: Obj): void {
    const position = this.rows.positionOf(cell);
    if (position !== null) noteRead(this.log.activityOf().row, position.row, position.index + 1);
  }

  chunkRead(items: readonly Value[], offset: number): void {
    const start = this.rows.positionOfChunk(items);
    if (start !== null) noteRead(this.log.activityOf().row, start.row, start.index + offset + 1);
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

  skip(): void {
    this.cells.skip();
  }

  chunkStart(size: number): void {
    this.cells.chunkStart(size);
  }

  chunkAppend(value: Value): void {
    this.cells.chunkAppend(value);
  }
}
