/** A long list, cut down to what matters at this step. */
export interface Folded<T> {
  readonly shown: readonly T[];
  readonly hidden: number;
}

/**
 * Picks from the first `count` items those at the `pinned` positions and the page that holds
 * `focus`. Pages, unlike a sliding window, hold still while the focus moves within them.
 */
export function foldAround<T>(
  items: readonly T[],
  count: number,
  page: { readonly size: number; readonly focus: number; readonly pinned: readonly number[] },
): Folded<T> {
  const start = Math.max(0, Math.min(page.focus - (page.focus % page.size), count - page.size));
  const positions = new Set(page.pinned.filter((position) => position < count));
  for (let position = start; position < Math.min(count, start + page.size); position++) {
    positions.add(position);
  }
  const shown = [...positions].sort((a, b) => a - b).map((position) => items[position]);
  return { shown, hidden: count - shown.length };
}
