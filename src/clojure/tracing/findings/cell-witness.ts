import type { Work } from '../../../trace/findings/clues';
import type { Throwable } from '../../data/throwable';
import { NANOS_PER_MS } from '../../threads/scheduler';
import type { EventLog } from '../event-log';
import type { Row } from '../sequences/rows';
import type { Cell, Doings } from './doing';

/** Cells nested this deep have used a good part of the stack. */
const NEARLY = 1_000;
/** An overflow under fewer cells than this is plain recursion's doing. */
const TO_BLAME = 200;

/** Gives the clues that come from inside lazy cells: their chunks, and how deep they nest. */
export class CellWitness {
  constructor(
    private readonly log: EventLog,
    private readonly doings: Doings,
  ) {}

  start(work: Work | null, row: Row | null): void {
    const doing = this.doings.of();
    doing.cells.push({ work, row, chunk: null });
    doing.deepening = true;
  }

  chunkStart(): void {
    const cell = this.doings.of().cells.at(-1);
    if (cell?.work?.job) cell.chunk = { start: this.log.scheduler.now, inputs: 0, inputsUpTo: [] };
  }

  /** One input of a chunk has been dealt with. */
  chunkInput(gaveElement: boolean): void {
    const chunk = this.doings.of().cells.at(-1)?.chunk;
    if (!chunk) return;
    chunk.inputs++;
    if (gaveElement) chunk.inputsUpTo.push(chunk.inputs);
  }

  /** Returns the work whose cell has ended. */
  end(error: Throwable | null): Work | null {
    const doing = this.doings.of();
    if (doing.deepening) this.turnBack(doing.cells, error);
    doing.deepening = false;
    const { work = null, row, chunk } = doing.cells.pop() ?? {};
    if (work && row && chunk && error === null) {
      const { inputs, inputsUpTo, start } = chunk;
      const ms = (this.log.scheduler.now - start) / NANOS_PER_MS;
      const first = row.length - inputsUpTo.length;
      this.log.clue({ kind: 'chunk', work, inputs, inputsUpTo, first, ms, progress: row });
    }
    return work;
  }

  private turnBack(cells: readonly Cell[], error: Throwable | null): void {
    const overflowed = error?.javaClass.name === 'java.lang.StackOverflowError';
    if (cells.length < (overflowed ? TO_BLAME : NEARLY)) return;
    const counts = new Map<unknown, number>();
    let [work, most]: [Work | null, number] = [null, 0];
    for (const cell of cells) {
      if (cell.work === null) continue;
      const count = (counts.get(cell.work.range) ?? 0) + 1;
      counts.set(cell.work.range, count);
      if (count >= most) [work, most] = [cell.work, count];
    }
    const range = work?.range ?? this.log.activityOf().position;
    this.log.clue({ kind: 'deep-cells', depth: cells.length, overflowed, work, range });
  }
}
