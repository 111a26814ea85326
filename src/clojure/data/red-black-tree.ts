/**
 * The persistent red-black tree under sorted maps and sets: Okasaki's insertion and Kahrs's deletion,
 * as on the JVM, so a comparator meets the same keys. Each mirrored pair of cases is written once,
 * for a `side`.
 */
import type { Order } from './comparator';
import type { Value } from './value';

export type Side = 'left' | 'right';
export type Tree = Node | null;

interface Entry {
  readonly key: Value;
  readonly value: Value;
}

export interface Node extends Entry {
  readonly red: boolean;
  readonly left: Tree;
  readonly right: Tree;
}

export const opposite = (side: Side): Side => (side === 'left' ? 'right' : 'left');
const isRed = (tree: Tree): boolean => tree !== null && tree.red;

/** A node with `near` on `side`, and `far` on the other. */
function node(red: boolean, { key, value }: Entry, side: Side, near: Tree, far: Tree): Node {
  return side === 'left'
    ? { key, value, red, left: near, right: far }
    : { key, value, red, left: far, right: near };
}

const painted = (tree: Node, red: boolean): Node =>
  tree.red === red ? tree : node(red, tree, 'left', tree.left, tree.right);

/** A black node, unless `near` has two reds in a row: then they are rotated up. */
function balanced(top: Entry, side: Side, near: Tree, far: Tree): Node {
  const other = opposite(side);
  if (near !== null && near.red) {
    const [outer, inner] = [near[side], near[other]];
    if (isRed(outer))
      return node(true, near, side, painted(outer!, false), node(false, top, side, inner, far));
    if (inner !== null && inner.red) {
      const lower = node(false, near, side, outer, inner[side]);
      return node(true, inner, side, lower, node(false, top, side, inner[other], far));
    }
  }
  return node(false, top, side, near, far);
}

/** Joins `short`, which has lost a black node from its height, to its sibling. */
function refilled(top: Entry, side: Side, short: Tree, sibling: Tree): Node {
  if (isRed(short)) return node(true, top, side, painted(short!, false), sibling);
  const other = opposite(side);
  if (!sibling!.red) return balanced(top, other, painted(sibling!, true), short);
  const inner = sibling![side]!;
  const outer = balanced(sibling!, other, painted(sibling![other]!, true), inner[other]);
  return node(true, inner, side, node(false, top, side, short, inner[side]), outer);
}

/** One tree of the two children of a deleted node. */
function fused(left: Tree, right: Tree): Tree {
  if (left === null || right === null) return left ?? right;
  if (left.red !== right.red) {
    return left.red
      ? node(true, left, 'left', left.left, fused(left.right, right))
      : node(true, right, 'left', fused(left, right.left), right.right);
  }
  const { red } = left;
  const middle = fused(left.right, right.left);
  if (middle !== null && middle.red) {
    const lower = node(red, left, 'left', left.left, middle.left);
    return node(true, middle, 'left', lower, node(red, right, 'left', middle.right, right.right));
  }
  const upper = node(red, right, 'left', middle, right.right);
  return red
    ? node(true, left, 'left', left.left, upper)
    : refilled(left, 'left', left.left, upper);
}

export function find(tree: Tree, key: Value, order: Order): Tree {
  while (tree !== null) {
    const way = order(key, tree.key);
    if (way === 0) break;
    tree = way < 0 ? tree.left : tree.right;
  }
  return tree;
}

/** The tree with `entry` added, or else the node that has its key already. */
export function insert(root: Tree, entry: Entry, order: Order): { root: Node; found: Tree } {
  let found: Tree = null;
  const into = (tree: Tree): Node => {
    if (tree === null) return node(true, entry, 'left', null, null);
    const way = order(entry.key, tree.key);
    if (way === 0) return (found = tree);
    const side = way < 0 ? 'left' : 'right';
    const [near, far] = [into(tree[side]), tree[opposite(side)]];
    if (found !== null) return tree;
    return tree.red ? node(true, tree, side, near, far) : balanced(tree, side, near, far);
  };
  return { root: painted(into(root), false), found };
}

/** The tree with a new value under a key that it has. */
export function replace(tree: Tree, entry: Entry, order: Order): Tree {
  if (tree === null) return null;
  const way = order(entry.key, tree.key);
  if (way === 0) return { ...tree, value: entry.value };
  const side = way < 0 ? 'left' : 'right';
  return node(tree.red, tree, side, replace(tree[side], entry, order), tree[opposite(side)]);
}

/** The tree without `key`; `root` itself if the key is not there. */
export function remove(root: Tree, key: Value, order: Order): Tree {
  const from = (tree: Tree): Tree => {
    if (tree === null) return null;
    const way = order(key, tree.key);
    if (way === 0) return fused(tree.left, tree.right);
    const side = way < 0 ? 'left' : 'right';
    const [near, far] = [from(tree[side]), tree[opposite(side)]];
    if (near === tree[side]) return tree;
    return isRed(tree[side]) ? node(true, tree, side, near, far) : refilled(tree, side, near, far);
  };
  const rest = from(root);
  return rest === null ? null : painted(rest, false);
}

/** A position in a walk: the next node, and then the ones above it that are still to come. */
export interface Trail {
  readonly node: Node;
  readonly up: Trail | null;
}

/** The start of a walk of `tree` from one side, which goes on with `up`. */
export function outermost(tree: Tree, side: Side, up: Trail | null = null): Trail | null {
  for (; tree !== null; tree = tree[side]) up = { node: tree, up };
  return up;
}

/** The start of a walk from one side that skips the keys before `key`. */
export function seek(tree: Tree, side: Side, key: Value, order: Order): Trail | null {
  let up: Trail | null = null;
  while (tree !== null) {
    const way = order(key, tree.key);
    if (way === 0) return { node: tree, up };
    const next = way < 0 ? 'left' : 'right';
    if (next === side) up = { node: tree, up };
    tree = tree[next];
  }
  return up;
}
