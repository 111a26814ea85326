import { distance } from 'fastest-levenshtein';

const letters = (name: string): string => [...name].sort().join('');
/** `isEven`, `is_even` and `iseven?` are all one name to someone who comes from elsewhere. */
const bare = (name: string): string => name.toLowerCase().replace(/[-_?!]/g, '');

function slips(written: string, name: string): number {
  if (bare(written) !== '' && bare(written) === bare(name)) return 0;
  const edits = distance(written, name);
  // Two letters that changed places are one slip, and the likeliest.
  return edits === 2 && letters(written) === letters(name) ? 0.5 : edits;
}

/** The candidate that `written` is most likely a slip for. Of two as near, the earlier wins. */
export function nearestName(written: string, candidates: readonly string[]): string | null {
  let [nearest, fewest]: [string | null, number] = [null, Math.min(3, written.length / 3 + 0.1)];
  for (const name of candidates) {
    const count = slips(written, name);
    if (count < fewest && name !== written) [nearest, fewest] = [name, count];
  }
  return nearest;
}
