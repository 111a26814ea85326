import type { SequencePosition } from '../../../trace/sequences/events';
import { Iterate } from '../../data/endless';
import { Cons } from '../../data/list';
import type { Value } from '../../data/value';
import { AbstractVector } from '../../data/vector';
import type { Place } from '../../machine/place';
import type { CallFrame } from '../activity';
import type { EventLog } from '../event-log';
import { knownItems } from '../known-items';
import { preview } from '../preview';
import { MAX_CHAIN, type Position, type Row, type RowTable } from './rows';
import { isLazyCell, type Source, type SourceRecorder } from './source-recorder';

/** Calls that read a sequence, for which it is news when nothing had to be realized. */
const READERS = new Set(
  'first second last nth count doall dorun vec reduce into mapv seq empty? println prn'.split(' '),
);
const CONSERS = new Set(['cons', 'conj']);
const SPLITTERS = new Set(['split-at', 'split-with']);

/**
 * The first operand that is an input, for calls where that is not just the last. A separator, a
 * seed or a set used as a predicate is a collection too, but nobody walks it.
 */
const FIRST_INPUT = new Map([
  ['concat', 0],
  ['interleave', 0],
  ['map', 1],
  ['mapcat', 1],
  ['pmap', 1],
  ['sequence', 1],
  ['iterate', Infinity],
  ['tree-seq', Infinity],
]);

/** Follows the calls in the user's code: which of them start a row, and which read one. */
export class CallRecorder {
  constructor(
    private readonly log: EventLog,
    private readonly rows: RowTable,
    private readonly sources: SourceRecorder,
  ) {}

  enter(place: Place, args: readonly Value[]): void {
    const { frames, events } = this.log.activityOf();
    frames.push({
      type: 'call',
      place,
      sources: this.sources.among(args),
      argumentCount: args.length,
      takesFunction: typeof args[0] === 'function',
      offset: wantedOffset(place.operator, args),
      eventsBefore: events,
      asked: null,
    });
  }

  abandon(place: Place): CallFrame | null {
    const { frames } = this.log.activityOf();
    const top = frames.at(-1);
    if (top?.type !== 'call' || top.place !== place) return null;
    frames.pop();
    return top;
  }

  leave(place: Place, result: Value): void {
    const call = this.abandon(place);
    if (call === null) return;
    if (SPLITTERS.has(place.operator ?? '') && result instanceof AbstractVector) {
      for (const half of knownItems(result, 2).items) this.adopt(call, half);
    } else if (!this.adopt(call, result) && !this.consed(call, result)) {
      this.read(call, result);
    }
  }

  helper(owner: string, fn: string, value: Value): void {
    const call = this.log.activityOf().frames.at(-1);
    if (call?.type !== 'call' || call.place.operator !== owner || !isLazyCell(value)) return;
    const row = this.create(call, {
      fn,
      helperOf: owner,
      headStart: false,
      sources: this.inputs(call),
      items: [],
    });
    this.rows.place(value, row, 0);
    call.sources = [{ operand: call.argumentCount - 1, row, index: 0 }];
  }

  /** A name for a part of a row, or the one that a `lazy-seq` body has for its input, is left out. */
  named(name: string, value: Value): void {
    const position = this.rows.positionOf(value);
    if (position === null || position.index !== 0 || position.row.named) return;
    const { row } = position;
    const running = this.log.activityOf().row;
    if (running !== null && running.id !== row.parentId) return;
    row.named = true;
    this.log.add({ kind: 'name', name, subject: { type: 'sequence', id: row.id } });
  }

  /** Starts a row if `result` is a lazy seq that has none. */
  private adopt(call: CallFrame, result: Value): boolean {
    if (!(result instanceof Cons) && !isLazyCell(result)) return false;
    const { items, rest } =
      result instanceof Iterate
        ? { items: [result.item], rest: result }
        : knownItems(result, MAX_CHAIN, (cell) => this.rows.isTaken(cell));
    if (!isLazyCell(rest) || this.rows.isTaken(rest) || this.rows.isTaken(result)) return false;
    if (this.recurs(call.place)) {
      this.rows.reserve(rest);
      return true;
    }
    const fn = call.place.operator ?? 'call';
    const headStart = !SPLITTERS.has(fn) && this.log.activityOf().events > call.eventsBefore;
    const row = this.create(call, {
      fn,
      helperOf: null,
      headStart,
      sources: this.inputs(call),
      items,
    });
    this.rows.place(rest, row, items.length);
    this.rows.place(result, row, 0);
    return true;
  }

  /**
   * Whether `place` only makes more of a row that exists: an inner level of a `for`, or a
   * `lazy-seq` (or a macro like it) reached from the body of one around it or in its function.
   */
  private recurs({ expanded, operator, range, within }: Place): boolean {
    if (!expanded) return false;
    const { row: running, visibleFrame } = this.log.activityOf();
    if (operator === 'for') return visibleFrame?.type === 'cell' && running?.range === range;
    const holds = (row: Row): boolean =>
      (row.range.from <= range.from && range.to <= row.range.to) ||
      (within !== null && row.within === within);
    return [running, running?.generator].some((row) => row?.fn === operator && holds(row));
  }

  private inputs({ place, sources, argumentCount }: CallFrame): SequencePosition[] {
    const first = place.expanded ? 0 : (FIRST_INPUT.get(place.operator ?? '') ?? argumentCount - 1);
    const walked = sources.filter(({ operand }) => operand >= first);
    const scaffolding = walked.toReversed().filter((source) => this.withdraw(source, place));
    return walked.flatMap((source) => {
      if ('row' in source && scaffolding.includes(source)) return source.row.sources;
      const range = place.expanded ? null : place.operands[source.operand];
      return [this.sources.announce(source, range ?? place.range)];
    });
  }

  /** A macro such as `lazy-cat` makes several lazy seqs, of which the user knows only the last. */
  private withdraw(source: Source, place: Place): boolean {
    if (!place.expanded || !('row' in source) || source.row.range !== place.range) return false;
    return (source.row.withdrawn = this.log.retractCreation(source.row.id));
  }

  private create(
    { place, takesFunction }: CallFrame,
    fields: {
      fn: string;
      helperOf: string | null;
      headStart: boolean;
      sources: SequencePosition[];
      items: Value[];
    },
  ): Row {
    const { range, within, operands, expanded } = place;
    const { fn, sources, items } = fields;
    const work = fn === 'for' ? operands.at(-1) : takesFunction && !expanded ? operands[0] : null;
    const seq = this.rows.nextId();
    const previews = items.map((item) => preview(item));
    this.log.add({ kind: 'seq-create', seq, within, ...fields, items: previews }, range);
    const parent = this.log.activityOf().row;
    return {
      id: seq,
      fn,
      within,
      range,
      work: work ?? range,
      sources,
      parentId: parent?.id ?? null,
      generator: parent?.fn === 'lazy-seq' ? parent : (parent?.generator ?? null),
      length: items.length,
      prepended: 0,
      needed: 0,
      debts: [],
      whole: range,
      named: false,
      withdrawn: false,
    };
  }

  /** `(cons x (lazy-seq ...))` is one sequence. In front of any other row, `cons` starts its own. */
  private consed(call: CallFrame, result: Value): boolean {
    const { operator, operands, range } = call.place;
    if (!(result instanceof Cons) || !CONSERS.has(operator ?? '')) return false;
    const tail = this.rows.positionOf(result.tail);
    if (tail === null) return false;
    if (tail.row.fn === 'lazy-seq' && operands[1] === tail.row.whole && isUntouched(tail)) {
      this.prepend(tail.row, result, call.place);
    } else if (this.log.activityOf().row === null) {
      const fields = {
        fn: operator ?? 'cons',
        helperOf: null,
        headStart: false,
        sources: [],
        items: [result.head],
      };
      const row = this.create(call, fields);
      this.rows.place(result, row, 0);
      const into = { seq: tail.row.id, index: tail.index };
      this.log.add({ kind: 'seq-continue', seq: row.id, into }, range);
    }
    return true;
  }

  private prepend(row: Row, cell: Cons, { range }: Place): void {
    row.length++;
    row.prepended++;
    row.whole = range;
    this.rows.place(cell, row, 0);
    this.log.add({ kind: 'seq-prepend', seq: row.id, value: preview(cell.head) }, range);
  }

  /** Reads from inside a cell's body are left out: the element that they go into tells more. */
  private read({ place, sources, asked, offset }: CallFrame, result: Value): void {
    const { operator: fn, expanded, range } = place;
    if (expanded || fn === null) return;
    const given = sources.findLast((source) => 'row' in source);
    const row = asked === null && !READERS.has(fn) ? null : (given?.row ?? asked);
    if (row === null || this.log.activityOf().row !== null) return;
    const index = given === undefined || offset === null ? null : given.index + offset;
    const cached = asked === null;
    this.log.add(
      { kind: 'seq-read', seq: row.id, fn, index, value: preview(result), cached },
      range,
    );
  }
}

function isUntouched({ row, index }: Position): boolean {
  return index === 0 && row.length === row.prepended && !row.named;
}

function wantedOffset(operator: string | null, args: readonly Value[]): number | null {
  if (operator === 'nth') return typeof args[1] === 'number' ? args[1] : null;
  return operator === 'first' ? 0 : operator === 'second' ? 1 : null;
}
