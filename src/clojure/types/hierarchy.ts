/** Questions to a hierarchy: a map with `:parents`, `:ancestors` and `:descendants`. */
import { contains, get } from '../data/access';
import { equiv } from '../data/equality';
import { keyword } from '../data/names';
import { toArray } from '../data/seq';
import { nullPointer } from '../data/throwable';
import type { Value } from '../data/value';
import { AbstractVector } from '../data/vector';
import { JavaClass } from '../host/java-class';

function related(hierarchy: Value, relation: 'parents' | 'ancestors', tag: Value): Value {
  const table = get(hierarchy, keyword(relation));
  if (table === null) throw nullPointer();
  return get(table, tag);
}

/** What `tag` was derived from, and for a class what it directly extends or implements. */
export function parentsOf(hierarchy: Value, tag: Value): Value[] {
  const derived = toArray(related(hierarchy, 'parents', tag));
  return tag instanceof JavaClass ? [...tag.bases, ...derived] : derived;
}

/** Clojure's `isa?`. */
export function isa(hierarchy: Value, child: Value, parent: Value): boolean {
  if (equiv(child, parent)) return true;
  const derives = (tag: Value): boolean => contains(related(hierarchy, 'ancestors', tag), parent);
  if (child instanceof JavaClass) {
    if (parent instanceof JavaClass && child.isSubclassOf(parent)) return true;
    return [...child.ancestry].some(derives);
  }
  if (derives(child)) return true;
  return (
    child instanceof AbstractVector &&
    parent instanceof AbstractVector &&
    child.count() === parent.count() &&
    toArray(child).every((item, i) => isa(hierarchy, item, parent.at(i)))
  );
}
