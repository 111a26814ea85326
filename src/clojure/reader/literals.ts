import type { AbstractMap } from '../data/abstract-map';
import { mapOf } from '../data/array-map';
import { EMPTY_SET, setOf, type AbstractSet } from '../data/set';
import { illegalArgument, type Throwable } from '../data/throwable';
import type { Value } from '../data/value';
import { toText } from '../print/printer';

function duplicateAmong(keys: readonly Value[]): Throwable {
  let seen: AbstractSet = EMPTY_SET;
  const repeated = keys.find((key) => seen === (seen = seen.conj(key))) ?? null;
  return illegalArgument(`Duplicate key: ${repeated === null ? 'null' : toText(repeated)}`);
}

/** `{...}`, which unlike `hash-map` refuses a repeated key. */
export function mapLiteral(pairs: readonly Value[]): AbstractMap {
  const map = mapOf(pairs);
  if (2 * map.count() < pairs.length) throw duplicateAmong(pairs.filter((_, i) => i % 2 === 0));
  return map;
}

export function setLiteral(items: readonly Value[]): AbstractSet {
  const set = setOf(items);
  if (set.count() < items.length) throw duplicateAmong(items);
  return set;
}
