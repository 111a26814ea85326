import type { SequenceEvent, SequencePosition } from '../../../trace/sequences/events';
import type { SourceRange } from '../../../trace/source-range';
import { AbstractMap } from '../../data/abstract-map';
import { ArrayMap } from '../../data/array-map';
import { ChunkedSeq } from '../../data/chunk';
import { Cycle, Iterate, Repeat } from '../../data/endless';
import { LazySeq } from '../../data/lazy-seq';
import { List } from '../../data/list';
import { LongRange, NumberRange } from '../../data/range';
import { AbstractSet } from '../../data/set';
import { isObj, type Obj, type Value } from '../../data/value';
import { AbstractVector, Vector } from '../../data/vector';
import { isCollection } from '../../print/printer';
import type { EventLog } from '../event-log';
import { knownItems } from '../known-items';
import { preview } from '../preview';
import type { Position, RowTable } from './rows';

/** A collection, or the number from which `(range)` counts: its cells pile up, so it is not held. */
type Plain = Obj | string | number;

/** An argument that a lazy sequence may come to read. */
export type Source = { readonly operand: number } & (Position | { readonly plain: Plain });

type Description = Omit<Extract<SequenceEvent, { kind: 'seq-source' }>, 'kind' | 'seq'>;

const SOURCE_ITEMS = 100;

/** Gives the collections that feed lazy sequences rows of their own. */
export class SourceRecorder {
  private readonly ids = new WeakMap<Obj, number>();
  /** Only those that the trace has, so there is a limit to them. */
  private readonly told = new Set<number>();

  constructor(
    private readonly log: EventLog,
    private readonly rows: RowTable,
  ) {}

  among(args: readonly Value[]): Source[] {
    const sources: Source[] = [];
    args.forEach((arg, operand) => {
      if (typeof arg !== 'string' && !isObj(arg)) return;
      const position = this.rows.positionBehind(arg);
      if (position !== null) sources.push({ operand, ...position });
      else if (typeof arg === 'string' || (isCollection(arg) && !isLazyCell(arg))) {
        sources.push({ operand, plain: countingFrom(arg) ?? arg });
      }
    });
    return sources;
  }

  /** Where `source` starts. A collection that has no row yet gets one, marked at `range`. */
  announce(source: Source, range: SourceRange): SequencePosition {
    if ('row' in source) return { seq: source.row.id, index: source.index };
    return this.announcePlain(source.plain, range);
  }

  /** Whether the row `seq` is a collection, and not lazy. */
  isCollection(seq: number): boolean {
    return this.told.has(seq);
  }

  announceCollection(collection: Obj | string, range: SourceRange | null): SequencePosition {
    return this.announcePlain(countingFrom(collection) ?? collection, range);
  }

  /** `(range)` and its kin have no lazy cells to follow, but deserve a picture when printed. */
  announceIfEndless(value: Value): void {
    if (isObj(value) && (countingFrom(value) !== null || isEndless(value))) {
      this.announceCollection(value, this.log.activityOf().position);
    }
  }

  private announcePlain(plain: Plain, range: SourceRange | null): SequencePosition {
    let seq = typeof plain === 'object' ? this.ids.get(plain) : undefined;
    if (seq === undefined) {
      seq = this.rows.nextId();
      if (typeof plain === 'object') this.ids.set(plain, seq);
      if (!this.log.full) this.told.add(seq);
      this.log.add({ kind: 'seq-source', seq, ...describe(plain) }, range);
    }
    return { seq, index: 0 };
  }
}

/** Where `value` starts, if it is the endless `(range)`. */
function countingFrom(value: Value): number | null {
  const counts =
    value instanceof Iterate &&
    typeof value.fn === 'function' &&
    value.fn.info?.name === "clojure.core/inc'";
  return counts && typeof value.item === 'number'
    ? value.item + (value.isRealized() ? 0 : 1)
    : null;
}

export function isLazyCell(value: Value): value is LazySeq | Iterate {
  return value instanceof LazySeq || (value instanceof Iterate && countingFrom(value) === null);
}

function isEndless(value: Value): boolean {
  return value instanceof Cycle || (value instanceof Repeat && value.times === Infinity);
}

function describe(plain: Plain): Description {
  if (typeof plain === 'number') {
    const items = Array.from({ length: SOURCE_ITEMS }, (_, place) => String(plain + place));
    return { label: 'range', items, count: 'endless', chunked: false };
  }
  const { items, rest } = knownItems(plain instanceof Cycle ? plain.all : plain, SOURCE_ITEMS);
  const previews = items.map((item) => preview(item));
  const repeats = plain instanceof Cycle && rest === null;
  return {
    label: labelOf(plain),
    items: repeats
      ? Array.from({ length: SOURCE_ITEMS }, (_, place) => previews[place % previews.length])
      : previews,
    count: countOf(plain) ?? (rest === null ? items.length : 'unknown'),
    chunked: plain instanceof Vector || plain instanceof ChunkedSeq,
  };
}

/** Only counts that cost nothing to ask for. */
function countOf(collection: Obj | string): number | 'endless' | null {
  if (typeof collection === 'string') return collection.length;
  if (isEndless(collection)) return 'endless';
  if (collection instanceof Repeat) return collection.times;
  const counted = [LongRange, AbstractVector, List, AbstractMap, AbstractSet];
  return counted.some((type) => collection instanceof type) ? (collection.count?.() ?? null) : null;
}

function labelOf(collection: Obj | string): string {
  if (typeof collection === 'string') return 'string';
  if (collection instanceof LongRange || collection instanceof NumberRange) return 'range';
  if (collection instanceof AbstractVector) return 'vector';
  if (collection instanceof ArrayMap) return 'array map';
  if (collection instanceof AbstractMap) return 'hash map';
  if (collection instanceof AbstractSet) return 'set';
  if (collection instanceof Repeat) return 'repeat';
  if (collection instanceof Cycle) return 'cycle';
  return collection instanceof List ? 'list' : 'seq';
}
