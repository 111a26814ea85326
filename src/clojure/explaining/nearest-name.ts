import { distance } from 'fastest-levenshtein';

const undoubled = (name: string): string => name.replace(/(.)\1+/g, '$1');
/** `isEven`, `is_even` and `iseven?` are all one name to someone who comes from elsewhere. */
const bare = (name: string): string => name.toLowerCase().replace(/[-_?!]/g, '');

function swapsNeighbours(written: string, name: string): boolean {
  const at = written.split('').findIndex((letter, i) => letter !== name[i]);
  return written.slice(0, at) + written[at + 1] + written[at] + written.slice(at + 2) === name;
}

function slips(written: string, name: string): number {
  if (bare(written) !== '' && bare(written) === bare(name)) return 0;
  // The likeliest slips are two letters that changed places, and a letter typed once or twice.
  const likely = swapsNeighbours(written, name) || undoubled(written) === undoubled(name);
  return likely ? 0.5 : distance(written, name);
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
