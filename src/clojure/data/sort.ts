/**
 * A stable merge sort of natural runs (Timsort), with the JVM's thresholds. It makes the same
 * comparisons in the same order, which shows when a comparator has effects or is inconsistent.
 */
import type { Order } from './comparator';
import { illegalArgument } from './throwable';
import type { Value } from './value';

const SHORTEST_MERGE = 32;
/** A run that wins this often in a row is searched rather than stepped through. */
const STREAK = 7;

/** The first index in [low, high) that is not `before`, or `high`. */
function bisect(low: number, high: number, before: (index: number) => boolean): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (before(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many of `run[low, high)` are `before`, found by doubling steps from one end. */
function gallop(
  run: readonly Value[],
  low: number,
  high: number,
  fromEnd: boolean,
  before: (item: Value) => boolean,
): number {
  const size = high - low;
  const passes = (offset: number): boolean =>
    fromEnd ? !before(run[high - 1 - offset]) : before(run[low + offset]);
  let passed = 0;
  let offset = 0;
  for (; offset < size && passes(offset); offset = 2 * offset + 1) passed = offset + 1;
  offset = Math.min(offset, size);
  const [from, to] = fromEnd ? [size - offset, size - passed] : [passed, offset];
  return bisect(from, to, (index) => before(run[low + index]));
}

/** What is left of one of two runs that are being merged. */
class Source {
  low = 0;
  high: number;

  constructor(readonly items: readonly Value[]) {
    this.high = items.length;
  }

  get size(): number {
    return this.high - this.low;
  }
}

class Sorter {
  private streak = STREAK;
  /** Where each run that awaits merging starts, and then where the last one ends. */
  private readonly bounds = [0];

  constructor(
    private readonly items: Value[],
    private readonly order: Order,
  ) {}

  sort(): void {
    const { items, bounds } = this;
    let shortest = items.length;
    let spare = 0;
    for (; shortest >= SHORTEST_MERGE; shortest >>= 1) spare |= shortest & 1;
    shortest += spare;
    for (let start = 0; start < items.length; start = bounds.at(-1)!) {
      let end = this.naturalRun(start);
      for (; end < Math.min(start + shortest, items.length); end++) this.insert(start, end);
      bounds.push(end);
      this.collapse(false);
    }
    this.collapse(true);
  }

  /** Finds the end of the run at `start`, and turns the run round if it falls. */
  private naturalRun(start: number): number {
    const { items, order } = this;
    let end = start + 1;
    if (end === items.length) return end;
    const falls = (): boolean => order(items[end], items[end - 1]) < 0;
    const falling = falls();
    do end++;
    while (end < items.length && falls() === falling);
    for (let i = start, j = end - 1; falling && i < j; i++, j--)
      [items[i], items[j]] = [items[j], items[i]];
    return end;
  }

  private insert(start: number, index: number): void {
    const { items, order } = this;
    const item = items[index];
    const place = bisect(start, index, (i) => order(item, items[i]) >= 0);
    for (; index > place; index--) items[index] = items[index - 1];
    items[place] = item;
  }

  /** Merges the last runs until their lengths shrink fast enough, or else `fully`. */
  private collapse(fully: boolean): void {
    const { bounds } = this;
    const length = (back: number): number =>
      back < bounds.length ? bounds.at(-back)! - bounds.at(-back - 1)! : Infinity;
    while (bounds.length > 2) {
      const crowded =
        fully ||
        [3, 4].some((n) => n < bounds.length && length(n) <= length(n - 1) + length(n - 2));
      if (!crowded && length(2) > length(1)) return;
      const middle = bounds.length - (crowded && length(3) < length(1) ? 3 : 2);
      this.merge(bounds[middle - 1], bounds[middle], bounds[middle + 1]);
      bounds.splice(middle, 1);
    }
  }

  private merge(start: number, middle: number, end: number): void {
    const { items, order } = this;
    start += gallop(items, start, middle, false, (item) => order(items[middle], item) >= 0);
    if (start === middle) return;
    end = middle + gallop(items, middle, end, true, (item) => order(items[middle - 1], item) > 0);
    if (end === middle) return;
    const [left, right] = [items.slice(start, middle), items.slice(middle, end)];
    const backward = left.length > right.length;
    this.interleave(new Source(left), new Source(right), backward ? end - 1 : start, backward);
  }

  /** Fills `items` from `place` on. The first item to place, and the last, are known already. */
  private interleave(left: Source, right: Source, place: number, backward: boolean): void {
    const { items, order } = this;
    const [opener, closer] = backward ? [left, right] : [right, left];
    const head = (run: Source): Value => run.items[backward ? run.high - 1 : run.low];
    /** Returns whether nothing is left to compare. */
    const take = (run: Source, count: number): boolean => {
      for (; count > 0; count--) {
        if (backward) items[place--] = run.items[--run.high];
        else items[place++] = run.items[run.low++];
      }
      return opener.size === 0 || closer.size <= 1;
    };
    const lead = (run: Source, before: (item: Value) => boolean): number => {
      const count = gallop(run.items, run.low, run.high, backward, before);
      return backward ? run.size - count : count;
    };
    let done = take(opener, 1);
    while (!done) {
      for (let wins = 0, last = null; !done && wins < this.streak;) {
        const winner = order(head(right), head(left)) < 0 ? opener : closer;
        wins = winner === last ? wins + 1 : 1;
        last = winner;
        done = take(winner, 1);
      }
      for (let best = STREAK; !done && best >= STREAK;) {
        const fromLeft = lead(left, (item) => order(head(right), item) >= 0);
        if ((done = take(left, fromLeft) || take(right, 1))) break;
        const fromRight = lead(right, (item) => order(head(left), item) > 0);
        if ((done = take(right, fromRight) || take(left, 1))) break;
        best = Math.max(fromLeft, fromRight);
        this.streak--;
      }
      this.streak = done ? Math.max(this.streak, 1) : Math.max(this.streak, 0) + 2;
    }
    if (closer.size === 0)
      throw illegalArgument('Comparison method violates its general contract!');
    take(opener, opener.size);
    take(closer, closer.size);
  }
}

/** Sorts `items` in place, and returns them. */
export function sortItems(items: Value[], order: Order): Value[] {
  new Sorter(items, order).sort();
  return items;
}
