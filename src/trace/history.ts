/** How many of the sorted `items` have a key of at most `limit`. */
export function countUpTo<T>(items: readonly T[], limit: number, key: (item: T) => number): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (key(items[middle]) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A value that changes as the trace goes on. Reading it at any step is a binary search. */
export class History<T> {
  private readonly changes: { readonly step: number; readonly value: T }[] = [];

  constructor(private readonly initial: T) {}

  get latest(): T {
    return this.after(this.changes.length);
  }

  /** Steps must be given in order. */
  set(step: number, value: T): void {
    this.changes.push({ step, value });
  }

  /** The value once `step` has happened. */
  at(step: number): T {
    return this.after(countUpTo(this.changes, step, (change) => change.step));
  }

  private after(changes: number): T {
    return changes === 0 ? this.initial : this.changes[changes - 1].value;
  }
}

/** Changes some fields of a record from `step` on. */
export function amend<T extends object>(
  history: History<T>,
  step: number,
  fields: Partial<T>,
): void {
  history.set(step, { ...history.latest, ...fields });
}
