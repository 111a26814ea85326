import type { SequencePosition } from '../../../trace/sequences/events';
import type { SourceRange } from '../../../trace/source-range';
import { Iterate } from '../../data/endless';
import { Cons } from '../../data/list';
import type { Value } from '../../data/value';
import { AbstractVector } from '../../data/vector';
import type { Place } from '../../machine/place';
import type { CallFrame } from '../activity';
import type { EventLog } from '../event-log';
import { knownItems } from '../known-items';
import { preview } from '../preview';
import type { ReadRecorder } from './read-recorder';
import type { RowMaker, RowPlan } from './row-maker';
import { isHandWritten, MAX_CHAIN, type Position, type Row, type RowTable } from './rows';
import { isLazyCell, type Source, type SourceRecorder } from './source-recorder';

/** In the body of a hand-written sequence, these only put its rest together. */
const JOINERS = new Set(['concat', 'lazy-cat', 'mapcat']);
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
  /** The first argument of each call that a hand-written sequence is making of its own function. */
  private readonly recursions = new WeakMap<CallFrame, string>();

  constructor(
    private readonly log: EventLog,
    private readonly rows: RowTable,
    private readonly sources: SourceRecorder,
    private readonly maker: RowMaker,
    private readonly reads: ReadRecorder,
  ) {}

  enter(place: Place, args: readonly Value[]): void {
    for (const arg of args) {
      this.maker.inherit(arg);
      const reservation = place.expanded ? this.rows.reservationOf(arg) : undefined;
      if (reservation?.place.range === place.range) reservation.shown = false;
    }
    const { frames, events, row } = this.log.activityOf();
    // A collection may hold the head of a lazy seq. A call that goes on to others has no use for it.
    const outer = frames.at(-1);
    if (outer?.type === 'call' && outer.sources.some((source) => 'plain' in source)) {
      outer.sources = outer.sources.filter((source) => 'row' in source);
    }
    const call: CallFrame = {
      type: 'call',
      place,
      sources: this.sources.among(args),
      argumentCount: args.length,
      takesFunction: typeof args[0] === 'function',
      offset: wantedOffset(place.operator, args),
      eventsBefore: events,
      asked: null,
    };
    frames.push(call);
    if (row?.within === place.operator && args.length > 0 && !this.log.full) {
      this.recursions.set(call, preview(args[0]));
    }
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
      this.reads.returned(call, result);
    }
  }

  helper(owner: string, fn: string, value: Value): void {
    const call = this.log.activityOf().frames.at(-1);
    if (call?.type !== 'call' || call.place.operator !== owner || !isLazyCell(value)) return;
    const row = this.create(call, { fn, helperOf: owner, sources: this.inputs(call) });
    row.parts = { joinedBy: null, starts: [0] };
    this.rows.place(value, row, 0);
    call.sources = [{ operand: call.argumentCount - 1, row, index: 0 }];
  }

  /** A name for a part of a row, or the one that a `lazy-seq` body has for its input, is left out. */
  named(name: string, value: Value, range?: SourceRange): void {
    const position = this.rows.positionOf(value);
    if (position === null || position.index !== 0 || position.row.named) return;
    const { row } = position;
    const running = this.log.activityOf().row;
    if (running !== null && running.id !== row.parentId) return;
    row.named = true;
    this.log.add({ kind: 'name', name, subject: { type: 'sequence', id: row.id } }, range);
  }

  /** Starts a row if `result` is a lazy seq that has none. */
  private adopt(call: CallFrame, result: Value): boolean {
    if (!(result instanceof Cons) && !isLazyCell(result)) return false;
    const { items, rest } =
      result instanceof Iterate
        ? { items: [result.item], rest: result }
        : knownItems(result, MAX_CHAIN, (cell) => this.rows.isTaken(cell));
    if (!isLazyCell(rest) || this.rows.isTaken(rest) || this.rows.isTaken(result)) return false;
    const { place } = call;
    const owner = this.extended(place);
    if (owner !== null) {
      const [argument, shown] = [this.argumentOf(place), owner.fn !== 'for'];
      this.rows.reserve(rest, { place, owner, argument, items: [], shown });
      return true;
    }
    const fn = this.calleeOf(place);
    const headStart = !SPLITTERS.has(fn) && this.log.activityOf().events > call.eventsBefore;
    const row = this.create(call, { fn, headStart, sources: this.inputs(call), items });
    const [given] = call.sources;
    if (fn === 'take' && call.offset !== null) row.limit = call.offset + 1;
    if (fn === 'mapcat' && given && 'row' in given && given.row.parts)
      given.row.parts.joinedBy = row;
    this.rows.place(rest, row, items.length);
    this.rows.place(result, row, 0);
    return true;
  }

  /** A function that is called through a local goes by its own name. */
  private calleeOf({ operator, expanded }: Place): string {
    if (operator === null) return 'call';
    const body = expanded || this.log.full ? undefined : this.log.activityOf().bodies.at(-1);
    return body?.functionIn(operator) ?? operator;
  }

  /**
   * The row that `place` only makes more of: an inner level of a `for`, or a `lazy-seq` (or a macro
   * like it, or a `concat`) reached from the body of one around it or in its function.
   */
  private extended({ expanded, operator, range, within }: Place): Row | null {
    const { row: running, visibleFrame } = this.log.activityOf();
    if (running === null) return null;
    if (operator === 'for') {
      return visibleFrame?.type === 'cell' && running.range === range ? running : null;
    }
    const holds = (row: Row): boolean =>
      (row.range.from <= range.from && range.to <= row.range.to) ||
      (within !== null && row.within === within);
    if (JOINERS.has(operator ?? '') && isHandWritten(running) && holds(running)) return running;
    if (!expanded) return null;
    return [running, running.generator].find((row) => row?.fn === operator && holds(row)) ?? null;
  }

  /** What the function around `place` was called with: by the user's code, or as by `map`. */
  private argumentOf({ within }: Place): string | null {
    const frame = this.log.activityOf().frames.at(-1);
    if (frame?.type === 'cell') return frame.inputs.at(-1) ?? null;
    return frame?.place.operator === within ? (this.recursions.get(frame) ?? null) : null;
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
    { items = [], ...fields }: Omit<RowPlan, 'range' | 'items'> & { items?: Value[] },
  ): Row {
    const { range, within, operands, expanded } = place;
    const given = takesFunction && !expanded ? operands[0] : null;
    const work = fields.fn === 'for' ? operands.at(-1) : given;
    const previews = items.map((item) => preview(item));
    return this.maker.create({ range, within, work, ...fields, items: previews });
  }

  /** `(cons x (lazy-seq ...))` is one sequence. In front of any other row, `cons` starts its own. */
  private consed(call: CallFrame, result: Value): boolean {
    const { operator, operands, range } = call.place;
    if (!(result instanceof Cons) || !CONSERS.has(operator ?? '')) return false;
    const tail = this.rows.positionOf(result.tail);
    const reservation = this.rows.reservationOf(result.tail);
    if (tail === null && reservation && reservation.place.range === operands[1]) {
      reservation.items.push(preview(result.head));
    }
    if (tail === null) return false;
    if (tail.row.fn === 'lazy-seq' && operands[1] === tail.row.whole && isUntouched(tail)) {
      this.prepend(tail.row, result, call.place);
    } else if (this.log.activityOf().row === null) {
      const row = this.create(call, { fn: operator ?? 'cons', items: [result.head] });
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
}

function isUntouched({ row, index }: Position): boolean {
  return index === 0 && row.length === row.prepended && !row.named;
}

function wantedOffset(operator: string | null, args: readonly Value[]): number | null {
  if (operator === 'nth') return typeof args[1] === 'number' ? args[1] : null;
  if (operator === 'take') return typeof args[0] === 'number' ? args[0] - 1 : null;
  return operator === 'first' ? 0 : operator === 'second' ? 1 : null;
}
