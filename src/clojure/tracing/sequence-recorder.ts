import type { Consumer } from '../../trace/events';
import type { SourceRange } from '../../trace/source-range';
import { ChunkedCons } from '../data/chunk';
import { Iterate } from '../data/endless';
import { LazySeq } from '../data/lazy-seq';
import { Cons } from '../data/list';
import type { Throwable } from '../data/throwable';
import { isObj, type Obj, type Value } from '../data/value';
import type { Place } from '../machine/place';
import type { CallFrame, CellFrame, EventLog } from './event-log';
import { knownItems } from './known-items';
import { preview } from './preview';
import {
  countingFrom,
  describeSource,
  isLazyCell,
  isPlainSource,
  type Row,
  type Source,
} from './rows';

/** Calls that read a sequence, for which it is news when nothing had to be realized. */
const READERS = new Set(
  'first second last nth count doall dorun vec reduce into mapv seq empty? println prn'.split(' '),
);
/** A cell that hands over more finished elements than this shows them as a source of their own. */
const MAX_AT_ONCE = 64;

/**
 * Follows lazy cells and tells their story by row. A row begins when a lazy seq comes back from a
 * call in the user's code, and passes from each cell to the unrealized tail that its body returns.
 */
export class SequenceRecorder {
  /** `null` marks a cell that is waiting to become the tail of the row that made it. */
  private readonly rows = new WeakMap<Obj, Row | null>();
  /** Cells that carry on a demand which has been announced already. */
  private readonly continuing = new WeakSet<Obj>();
  private readonly sourceIds = new WeakMap<Obj, number>();
  private created = 0;

  constructor(private readonly log: EventLog) {}

  /** The row of `value`, looking past cells that were consed or realized in front of it. */
  rowOf(value: Value): Row | null {
    for (let i = 0; i < MAX_AT_ONCE && isObj(value); i++) {
      const row = this.rows.get(value);
      if (row) return row;
      if (value instanceof Cons || value instanceof ChunkedCons) value = value.tail;
      else break;
    }
    return null;
  }

  sourcesAmong(args: readonly Value[]): Source[] {
    return args.flatMap((arg, operand): Source[] => {
      if (typeof arg !== 'string' && !isObj(arg)) return [];
      const row = this.rowOf(arg);
      if (row !== null) return [{ operand, row }];
      const start = countingFrom(arg);
      if (start !== null) return [{ operand, countingFrom: start }];
      return isPlainSource(arg) ? [{ operand, collection: arg }] : [];
    });
  }

  private get cell(): CellFrame | undefined {
    return this.log.activityOf().frames.findLast((frame) => frame.type === 'cell');
  }

  /** The row whose cell is running, be it inside cells that have none. */
  private get running(): Row | null {
    const frame = this.log
      .activityOf()
      .frames.findLast((open) => open.type === 'cell' && open.row !== null);
    return (frame as CellFrame | undefined)?.row ?? null;
  }

  returned({ place, sources, asked }: CallFrame, result: Value): void {
    if (this.adoptResult(place, sources, result) || place.expanded || place.operator === null)
      return;
    const given = sources.find((source) => 'row' in source);
    const row =
      asked ?? (READERS.has(place.operator) && given && 'row' in given ? given.row : null);
    if (row === null || this.running !== null) return;
    this.log.add(
      {
        kind: 'seq-read',
        seq: row.id,
        fn: place.operator,
        value: preview(result),
        cached: asked === null,
      },
      place.range,
    );
  }

  /** Starts a row if `result` is a lazy seq that has none. */
  private adoptResult(place: Place, sources: readonly Source[], result: Value): boolean {
    if (!(result instanceof Cons) && !isLazyCell(result)) return false;
    const { items, rest } =
      result instanceof Iterate
        ? { items: [result.item], rest: result }
        : knownItems(result, MAX_AT_ONCE, (cell) => isObj(cell) && this.rows.has(cell));
    if (!isLazyCell(rest) || this.rows.has(rest) || this.rows.has(result)) return false;
    if (this.running?.range === place.range) {
      this.rows.set(rest, null);
      return true;
    }
    const ids = sources.map((source) =>
      this.idOf(
        source,
        place.expanded ? place.range : (place.operands[source.operand] ?? place.range),
      ),
    );
    const work =
      place.operator === 'for'
        ? place.operands.at(-1)
        : sources[0]?.operand === 0
          ? null
          : place.operands[0];
    const row: Row = {
      id: this.created++,
      range: place.range,
      work: work ?? place.range,
      length: items.length,
    };
    this.rows.set(rest, row).set(result, row);
    const fn = place.operator ?? 'call';
    this.log.add(
      {
        kind: 'seq-create',
        seq: row.id,
        fn,
        within: place.within,
        sources: ids,
        items: items.map((item) => preview(item)),
      },
      place.range,
    );
    return true;
  }

  private idOf(source: Source, range: SourceRange): number {
    if ('row' in source) return source.row.id;
    const value = 'collection' in source ? source.collection : source.countingFrom;
    let id = typeof value === 'object' ? this.sourceIds.get(value) : undefined;
    if (id === undefined) {
      id = this.created++;
      if (typeof value === 'object') this.sourceIds.set(value, id);
      this.log.add({ kind: 'seq-source', seq: id, ...describeSource(value) }, range);
    }
    return id;
  }

  private consumer(row: Row): Consumer {
    const activity = this.log.activityOf();
    const frame = activity.frames.findLast((open) => open.type === 'call' || open.row !== null);
    const handedOverBy = activity.handedOverBy;
    if (handedOverBy !== null) return { type: 'sequence', id: handedOverBy.id };
    if (frame === undefined)
      return activity.printing ? { type: 'printer' } : { type: 'call', fn: 'deref' };
    if (frame.type === 'cell') return { type: 'sequence', id: frame.row!.id };
    frame.asked = row;
    return { type: 'call', fn: frame.place.operator ?? 'call' };
  }

  start(cell: Obj): void {
    const activity = this.log.activityOf();
    const row = this.rows.get(cell) ?? null;
    const by = row === null || this.continuing.delete(cell) ? null : this.consumer(row);
    activity.handedOverBy = null;
    activity.frames.push({ type: 'cell', row, input: undefined, appended: null });
    if (row !== null && by !== null)
      this.log.add({ kind: 'seq-demand', seq: row.id, index: row.length, by });
  }

  /** `Iterate` makes its next cell outside any body, so that is where the row is passed on. */
  linked(cell: Obj, next: Obj): void {
    const row = this.rows.get(cell);
    if (row) this.rows.set(next, row);
  }

  private element(frame: CellFrame, value: Value, done: boolean): void {
    const row = frame.row!;
    const input = frame.input === undefined ? null : preview(frame.input);
    frame.input = undefined;
    this.log.add(
      { kind: 'seq-element', seq: row.id, index: row.length++, value: preview(value), input, done },
      input === null ? row.range : row.work,
    );
  }

  done(cell: Obj, result: Value): void {
    const frame = this.cell;
    if (frame === undefined) return;
    if (frame.row !== null) {
      if (cell instanceof Iterate) this.element(frame, result, true);
      else this.report(frame, frame.row, result);
    }
    this.log.activityOf().frames.pop();
  }

  private report(frame: CellFrame, row: Row, result: Value): void {
    const foreign = (cell: Value): boolean => isObj(cell) && (this.rows.get(cell) ?? row) !== row;
    const { items, rest } = knownItems(result, MAX_AT_ONCE, foreign);
    const fresh = items.slice(frame.appended ?? 0);
    if (frame.appended !== null)
      this.log.add({
        kind: 'chunk-end',
        seq: row.id,
        count: frame.appended,
        done: frame.appended > 0,
      });
    fresh.forEach((item, i) => this.element(frame, item, i === fresh.length - 1));
    if (rest === null) this.log.add({ kind: 'seq-end', seq: row.id });
    else if (foreign(rest)) {
      this.log.add({ kind: 'seq-continue', seq: row.id, into: this.rowOf(rest)!.id });
      if (items.length === 0 && rest instanceof LazySeq && !rest.isRealized())
        this.log.activityOf().handedOverBy = row;
    } else if (rest instanceof LazySeq) {
      this.rows.set(rest, row);
      if (items.length === 0) this.continuing.add(rest);
    } else {
      const [source] = this.sourcesAmong([rest]);
      if (source)
        this.log.add({ kind: 'seq-continue', seq: row.id, into: this.idOf(source, row.range) });
    }
  }

  fail(error: Throwable): void {
    const frame = this.cell;
    if (frame === undefined) return;
    if (frame.row !== null) {
      frame.row.length -= frame.appended ?? 0;
      this.log.add(
        { kind: 'seq-fail', seq: frame.row.id, error: preview(error) },
        error.rootCause.stack[0]?.range,
      );
    }
    this.log.activityOf().frames.pop();
  }

  input(value: Value): void {
    const frame = this.cell;
    if (frame?.row) frame.input = value;
  }

  skip(): void {
    const frame = this.cell;
    if (frame?.row && frame.input !== undefined)
      this.log.add(
        { kind: 'seq-skip', seq: frame.row.id, input: preview(frame.input) },
        frame.row.work,
      );
  }

  chunkStart(size: number): void {
    const frame = this.cell;
    if (!frame?.row) return;
    frame.appended = 0;
    this.log.add({ kind: 'chunk-start', seq: frame.row.id, size });
  }

  chunkAppend(value: Value): void {
    const frame = this.cell;
    if (!frame?.row || frame.appended === null) return;
    frame.appended++;
    this.element(frame, value, false);
  }
}
