import { AbstractMap } from '../data/abstract-map';
import { ChunkedSeq } from '../data/chunk';
import { Iterate, Repeat } from '../data/endless';
import { HashMap } from '../data/hash-map';
import { ArrayMap } from '../data/array-map';
import { LazySeq } from '../data/lazy-seq';
import { Cons, List } from '../data/list';
import { IndexedSeq, seq } from '../data/seq';
import { AbstractSet } from '../data/set';
import type { Value } from '../data/value';
import { AbstractVector } from '../data/vector';

export interface KnownItems {
  readonly items: Value[];
  /** What follows them: nil at the end, an unrealized cell, or whatever was not looked into. */
  readonly rest: Value;
}

/** The collections whose seqs can be walked without running Clojure code or spending a step. */
function isInert(value: Value): boolean {
  const whole = value instanceof AbstractSet ? value.members : value;
  if (whole instanceof AbstractMap)
    return whole instanceof ArrayMap || whole instanceof HashMap || whole.isRecord;
  return (
    typeof value === 'string' ||
    value instanceof AbstractVector ||
    value instanceof List ||
    value instanceof IndexedSeq
  );
}

/**
 * Up to `limit` leading items of `value`, as far as they exist already. It realizes nothing, and
 * does not pass a cell for which `stopAt` is true.
 */
export function knownItems(
  value: Value,
  limit: number,
  stopAt?: (cell: Value) => boolean,
): KnownItems {
  const items: Value[] = [];
  let rest = value;
  while (rest !== null && !stopAt?.(rest)) {
    if (rest instanceof LazySeq) {
      if (rest.known === undefined) break;
      rest = rest.known;
    } else if (isInert(rest)) {
      let cell = seq(rest);
      for (; cell !== null && items.length < limit; cell = cell.next()) items.push(cell.first());
      return { items, rest: cell };
    } else if (items.length >= limit) break;
    else if (rest instanceof Cons) {
      items.push(rest.head);
      rest = rest.tail;
    } else if (rest instanceof ChunkedSeq) {
      const chunk = rest.chunkFirst();
      const room = limit - items.length;
      items.push(...chunk.items.slice(chunk.offset, chunk.offset + room));
      if (chunk.count() > room) break;
      rest = rest.chunkRest();
    } else if (rest instanceof Repeat) {
      items.push(rest.item);
      rest = rest.times === 1 ? null : new Repeat(rest.item, rest.times - 1);
    } else if (rest instanceof Iterate && rest.isRealized()) {
      items.push(rest.item);
      if (rest.knownNext === null) break;
      rest = rest.knownNext;
    } else break;
  }
  return { items, rest };
}
