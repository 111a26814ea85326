/** A map of bounded size: each entry past its capacity pushes the oldest ones out. */
export class Recent<Key, Entry> extends Map<Key, Entry> {
  constructor(
    private readonly capacity: number,
    private readonly onLeave?: (entry: Entry) => void,
  ) {
    super();
  }

  override set(key: Key, entry: Entry): this {
    super.set(key, entry);
    if (this.size <= this.capacity) return this;
    // Half go at once, since finding a map's oldest entry costs by the number deleted before it.
    for (const [oldKey, old] of this) {
      if (this.size <= this.capacity / 2) break;
      this.delete(oldKey);
      this.onLeave?.(old);
    }
    return this;
  }
}
