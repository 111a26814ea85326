/**
 * The hash array mapped trie under hash maps and sets. Each level uses five bits of the hash, lowest
 * first, and a walk goes by slot, which gives the JVM's order of entries.
 */
import { Double } from '../numbers/boxed';
import { equiv } from './equality';
import type { Value } from './value';

export class Leaf {
  constructor(
    readonly hash: number,
    readonly key: Value,
    readonly value: Value,
    /** The other entries with exactly this hash, in the order they were added. */
    readonly collision: Leaf | null = null,
  ) {}
}

export class Branch {
  constructor(
    /** Which of the 32 slots are in use; `children` holds just those. */
    public bitmap: number,
    readonly children: Trie[],
    /** The transient that made this branch, and so may change it in place. */
    readonly owner: object | null,
    /** Whether the JVM would hold it as a full array: from 17 children on, until fewer than 8 are left. */
    public wide = false,
  ) {}
}

export type Trie = Leaf | Branch;

const bitFor = (hash: number, shift: number): number => 1 << ((hash >>> shift) & 31);

function slotFor(bitmap: number, bit: number): number {
  let below = bitmap & (bit - 1);
  below -= (below >>> 1) & 0x55555555;
  below = (below & 0x33333333) + ((below >>> 2) & 0x33333333);
  return Math.imul((below + (below >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function find(root: Trie | null, hash: number, key: Value): Leaf | null {
  let node = root;
  for (let shift = 0; node instanceof Branch; shift += 5) {
    const bit = bitFor(hash, shift);
    if ((node.bitmap & bit) === 0) return null;
    node = node.children[slotFor(node.bitmap, bit)];
  }
  // A float and a double can be equal with different hashes. The JVM finds one if it gets this far.
  if (node === null || (node.hash !== hash && !(key instanceof Double))) return null;
  while (node !== null && !equiv(key, node.key)) node = node.collision;
  return node;
}

/** `chain` with `old` swapped for `leaf`; with no `old` it is added, with no `leaf` removed. */
function relink(chain: Leaf | null, old: Leaf | null, leaf: Leaf | null): Leaf | null {
  if (chain === null) return leaf;
  if (chain !== old)
    return new Leaf(chain.hash, chain.key, chain.value, relink(chain.collision, old, leaf));
  return leaf === null
    ? chain.collision
    : new Leaf(leaf.hash, leaf.key, leaf.value, chain.collision);
}

/** Replaces `old`, a leaf that `find` gave for `hash`, by `leaf`. Either may be null. */
export function update(
  node: Trie | null,
  hash: number,
  old: Leaf | null,
  leaf: Leaf | null,
  owner: object | null,
  shift = 0,
): Trie | null {
  if (node === null) return leaf;
  let branch: Branch;
  if (node instanceof Leaf) {
    if (node.hash === hash) return relink(node, old, leaf);
    branch = new Branch(bitFor(node.hash, shift), [node], owner);
  } else if (owner !== null && node.owner === owner) branch = node;
  else branch = new Branch(node.bitmap, node.children.slice(), owner, node.wide);
  const { children } = branch;
  const bit = bitFor(hash, shift);
  const slot = slotFor(branch.bitmap, bit);
  if ((branch.bitmap & bit) === 0) {
    for (let i = children.length; i > slot; i--) children[i] = children[i - 1];
    children[slot] = leaf!;
    branch.bitmap |= bit;
    branch.wide ||= children.length > 16;
    return branch;
  }
  const child = update(children[slot], hash, old, leaf, owner, shift + 5);
  if (child !== null) children[slot] = child;
  else {
    children.splice(slot, 1);
    branch.bitmap ^= bit;
    branch.wide &&= children.length >= 8;
  }
  return children.length === 0 ? null : branch;
}

/** A position in a walk: a leaf, and the branches above it with the slots that are still to come. */
export interface Cursor {
  readonly leaf: Leaf;
  readonly path: Path | null;
}

interface Path {
  readonly branch: Branch;
  readonly slot: number;
  readonly up: Path | null;
}

export function firstIn(node: Trie, path: Path | null = null): Cursor {
  for (; node instanceof Branch; node = node.children[0])
    path = { branch: node, slot: 1, up: path };
  return { leaf: node, path };
}

export function after({ leaf, path }: Cursor): Cursor | null {
  if (leaf.collision !== null) return { leaf: leaf.collision, path };
  while (path !== null && path.slot === path.branch.children.length) path = path.up;
  if (path === null) return null;
  return firstIn(path.branch.children[path.slot], {
    branch: path.branch,
    slot: path.slot + 1,
    up: path.up,
  });
}
