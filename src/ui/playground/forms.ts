/** Looking at Clojure text without reading it. */

const OPAQUE = String.raw`"(?:[^"\\]|\\[^])*"|\\[^]`;
const STRUCTURE = new RegExp(String.raw`${OPAQUE}|;.*|["()[\]{}]`, 'g');
const CUT = new RegExp(
  String.raw`${OPAQUE}|(?<=^|[ ([{])(?:\.\.\.(?=[)\]}])|#(?=[ ,)\]}]|$))`,
  'g',
);

/** How many brackets `code` leaves open, or null if it ends inside a string. */
export function openBrackets(code: string): number | null {
  let depth = 0;
  for (const [token] of code.matchAll(STRUCTURE)) {
    if (token === '"') return null;
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token) && --depth < 0) break;
  }
  return Math.max(0, depth);
}

/** The `cuts` of a value that a run has printed: see `Page`. */
export function cutsIn(text: string, cut: boolean): number[] {
  const full = cut && text.endsWith(' ...');
  // A full page may end inside a string, which is closed here so that it hides its contents.
  const cuts = [...(full ? `${text} "` : text).matchAll(CUT)].flatMap(({ 0: sign, index }) =>
    sign === '#' || (cut && sign === '...') ? index : [],
  );
  return full ? [...cuts, text.length - 3] : cuts;
}
