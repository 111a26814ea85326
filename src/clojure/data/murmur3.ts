/** The 32-bit MurmurHash3 mixing that Clojure's hashes are built from, and Java's string hash. */

const rotate = (bits: number, by: number): number => (bits << by) | (bits >>> (32 - by));
const scramble = (block: number): number =>
  Math.imul(rotate(Math.imul(block, 0xcc9e2d51), 15), 0x1b873593);
const absorb = (state: number, block: number): number =>
  (Math.imul(rotate(state ^ scramble(block), 13), 5) + 0xe6546b64) | 0;

function finish(state: number, length: number): number {
  let bits = state ^ length;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

export function hashInt(int: number): number {
  return int === 0 ? 0 : finish(absorb(0, int), 4);
}

export function hashLongHalves(high: number, low: number): number {
  return high === 0 && low === 0 ? 0 : finish(absorb(absorb(0, low), high), 8);
}

export function hashChars(text: string): number {
  let state = 0;
  for (let i = 1; i < text.length; i += 2) {
    state = absorb(state, text.charCodeAt(i - 1) | (text.charCodeAt(i) << 16));
  }
  if (text.length % 2 === 1) state ^= scramble(text.charCodeAt(text.length - 1));
  return finish(state, 2 * text.length);
}

export function mixCollectionHash(basis: number, count: number): number {
  return finish(absorb(0, basis), count);
}

export function combineHashes(seed: number, hash: number): number {
  return seed ^ (hash + 0x9e3779b9 + (seed << 6) + (seed >> 2));
}

export function stringHashCode(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}
