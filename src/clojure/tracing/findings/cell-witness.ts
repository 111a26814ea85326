import type { Effect, Work } from '../../../trace/findings/clues';
import type { Throwable } from '../../data/throwable';
import { NANOS_PER_MS } from '../../threads/scheduler';
import type { EventLog } from '../event-log';
import { preview } from '../preview';
import { reallyNeeded } from '../sequences/needs';
import type { Row } from '../sequences/rows';
import type { Cell, Chunk, Doings } from './doing';

/** Cells nested this deep have used a good part of the stack. */
const NEARLY = 1_000;
/** An overflow under fewer cells than this is plain recursion's doing. */
const TO_BLAME = 200;
/** These can make a chunk without telling of its inputs, so their elements are counted. */
const BATCHERS = new Set(['for', 'sequence']);

/** How many rows out the maker of a row may be running, for that to count as recursion. */
const MAKER_REACH = 4;

/** Whether most of the seqs were made on the way down, or read themselves, rather than stacked up beforehand. */
function isRecursion(cells: readonly Cell[]): boolean {
  const rows = cells.flatMap(({ row }) => row ?? []);
  const fresh = rows.filter(({ id: own, parentId }, i) =>
    rows.slice(Math.max(0, i - MAKER_REACH), i).some(({ id }) => id === parentId || id === own),
  );
  return fresh.length > rows.length / 2;
}

/** Gives the clues that come from inside lazy cells: their chunks, and how deep they nest. */
export class CellWitness {
  /** Batches whose work one cell did, and whose elements the next will give. */
  private readonly unfinished = new WeakMap<Work, Chunk>();

  constructor(
    private readonly log: EventLog,
    private readonly doings: Doings,
  ) {}

  start(work: Work | null, row: Row | null): void {
    const doing = this.doings.of();
    const batched = work?.job && row && BATCHERS.has(work.fn);
    const chunk = batched ? (this.unfinished.get(work) ?? this.open(row, null)) : null;
    doing.cells.push({ work, row, chunk });
    doing.deepening = true;
  }

  chunkStart(): void {
    const cell = this.doings.of().cells.at(-1);
    if (cell?.work?.job && cell.row) cell.chunk = this.open(cell.row, 0);
  }

  private open({ length: first }: Row, inputs: number | null): Chunk {
    return { start: this.log.scheduler.now, first, inputs, inputsUpTo: [], effects: new Map() };
  }

  /** One input of a chunk has been dealt with. */
  chunkInput(gaveElement: boolean): void {
    const chunk = this.doings.of().cells.at(-1)?.chunk;
    if (!chunk || chunk.inputs === null) return;
    chunk.inputs++;
    if (gaveElement) chunk.inputsUpTo.push(chunk.inputs);
  }

  /** It counts for each chunk that it is part of, up to a few cells out. */
  hadEffect(effect: Effect): void {
    for (const { chunk, work, row } of this.doings.of().cells.slice(-8).reverse()) {
      chunk?.effects.set(effect, chunk.inputs ?? row!.length - chunk.first);
      // A stage that is only waiting for its input had no part in it.
      if (work?.job && chunk?.inputs === null) return;
    }
  }

  /** Returns the work whose cell has ended. */
  end(error: Throwable | null): Work | null {
    const doing = this.doings.of();
    if (doing.deepening) this.turnBack(doing.cells, error);
    doing.deepening = false;
    const cell = doing.cells.pop();
    if (cell?.work && cell.row && cell.chunk) {
      if (error === null) this.close(cell.chunk, cell.work, cell.row);
      else this.lose(cell.chunk, cell.work, cell.row, error);
    }
    return cell?.work ?? null;
  }

  private close(chunk: Chunk, work: Work, row: Row): void {
    const { first, effects } = chunk;
    const made = row.length - first;
    const exact = chunk.inputs !== null;
    if (!exact && made <= 0) return void this.unfinished.set(work, chunk);
    this.unfinished.delete(work);
    this.log.clue({
      kind: 'chunk',
      work,
      exact,
      inputs: chunk.inputs ?? made,
      inputsUpTo: exact ? chunk.inputsUpTo : Array.from({ length: made }, (_, i) => i + 1),
      first,
      effects,
      ms: (this.log.scheduler.now - chunk.start) / NANOS_PER_MS,
      needed: () => reallyNeeded(row),
    });
  }

  private lose({ first, inputsUpTo }: Chunk, work: Work, row: Row, error: Throwable): void {
    const wanted = this.wantedOf(row);
    if (wanted > first && wanted <= first + inputsUpTo.length)
      this.log.clue({ kind: 'chunk-threw', work, wanted, error: preview(error) });
  }

  /** How many leading elements of `row` its present reader can want. Few readers say so beforehand. */
  private wantedOf(row: Row): number {
    const reader = this.log.activityOf().visibleFrame;
    if (reader?.type === 'call') {
      const [source] = reader.sources;
      const reads = source && 'row' in source && source.row === row && reader.offset !== null;
      return reads ? source.index + reader.offset + 1 : Infinity;
    }
    const source = reader?.row?.sources.find(({ seq }) => seq === row.id);
    return source ? source.index + (reader!.row!.limit ?? Infinity) : Infinity;
  }

  private turnBack(cells: readonly Cell[], error: Throwable | null): void {
    const overflowed = error?.javaClass.name === 'java.lang.StackOverflowError';
    if (cells.length < (overflowed ? TO_BLAME : NEARLY) || isRecursion(cells)) return;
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
