import { isObj, type Value } from '../../data/value';
import { cpu } from '../../machine/cpu';
import { isCollection } from '../../print/printer';
import type { Runtime } from '../../runtime/runtime';
import { Var } from '../../runtime/var';
import { Pending } from '../../threads/pending';
import { Reference } from '../../threads/reference';
import { knownItems } from '../known-items';
import type { Row, RowTable } from '../sequences/rows';
import { isLibrary } from './jobs';

/** The rows that `value` is or leads to, looking at no more than about `budget` values. */
export function rowsIn(value: Value, rows: RowTable, budget: number): Set<Row> {
  const found = new Set<Row>();
  const queue = new Set([value]);
  for (const next of queue) {
    if (!isObj(next) || next instanceof Var) continue;
    const row = rows.positionOf(next)?.row;
    if (row) found.add(row);
    if (queue.size > budget) continue;
    if (next instanceof Reference || next instanceof Pending) {
      queue.add(contents(next));
    } else if (isCollection(next)) {
      const { items, rest } = knownItems(next, budget - queue.size);
      for (const item of [...items, rest]) queue.add(item);
    }
  }
  return found;
}

/** With the observer off, since this is not the program looking at a failure. */
function contents(holder: Reference | Pending): Value {
  const { observer } = cpu;
  cpu.observer = null;
  const value = holder.inspect?.().value ?? null;
  cpu.observer = observer;
  return value;
}

/** The ids of the rows that the program's own vars lead to. */
export function heldByVars({ namespaces }: Runtime, rows: RowTable): Set<number> {
  const held = new Set<number>();
  for (const ns of namespaces.values()) {
    if (isLibrary(ns.name)) continue;
    for (const mapped of ns.mappings.values()) {
      if (!(mapped instanceof Var) || mapped.ns !== ns) continue;
      for (const row of rowsIn(mapped.quietRoot, rows, 10_000)) held.add(row.id);
    }
  }
  return held;
}
