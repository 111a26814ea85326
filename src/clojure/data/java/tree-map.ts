import { toArray } from '../seq';
import { SortedMap } from '../sorted';
import type { Value } from '../value';
import type { MapEntry } from '../vector';
import { JavaEntry, JavaMap } from './map';

const entryIn = (node: Value): JavaEntry => (node as MapEntry).value as JavaEntry;

export class TreeMap extends JavaMap {
  /** From each key to its `JavaEntry`. */
  private tree: SortedMap;

  constructor(comparator: Value) {
    super('java.util.TreeMap');
    this.tree = SortedMap.by(comparator);
  }

  get comparator(): Value {
    return this.tree.comparator;
  }

  count(): number {
    return this.tree.count();
  }

  toArray(): JavaEntry[] {
    return toArray(this.tree).map(entryIn);
  }

  find(key: Value): JavaEntry | null {
    if (this.comparator === null) this.checkItem(key);
    return this.tree.lookup(key, null) as JavaEntry | null;
  }

  /** The first entry in that direction, of all or of those past `key` or, if `inclusive`, at it. */
  nearest(ascending: boolean, key?: Value, inclusive = true): JavaEntry | null {
    let cell = this.tree.walk(ascending, key);
    if (cell !== null && !inclusive && this.tree.order(key!, entryIn(cell.first()).key) === 0)
      cell = cell.next();
    return cell === null ? null : entryIn(cell.first());
  }

  put(key: Value, value: Value): Value | undefined {
    this.checkWritable();
    const found = this.find(key);
    const old = found?.value;
    if (found !== null) found.value = value;
    else {
      this.change(this.tree.assoc(key, new JavaEntry('java.util.TreeMap$Entry', key, value)));
    }
    return old;
  }

  remove(key: Value): Value | undefined {
    this.checkWritable();
    const found = this.find(key);
    if (found !== null) this.change(this.tree.dissoc(key));
    return found?.value;
  }

  clear(): void {
    this.checkWritable();
    this.change(this.tree.empty());
  }

  private change(tree: SortedMap): void {
    this.tree = tree;
    this.changes++;
  }
}
