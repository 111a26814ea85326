/** One thread's turn in a run, as the search needs to know it. */
export interface Turn {
  readonly thread: number;
  readonly footprint: Footprint;
  /** The subject whose result it waited for, or null. */
  readonly awaited: number | null;
  /**
   * What it did with a lock. Only the order of those who take a lock matters, so all three count as
   * reads of the lock, and taking it as a change of its `queue`: a subject of its own.
   */
  lock: { readonly queue: number; readonly did: 'take' | 'miss' | 'give' } | null;
  /** Subjects whose waiters it told of a change, and threads that it started or woke. */
  readonly notified: number[];
  readonly enabled: number[];
  /** In simulated nanoseconds. It never goes back from one turn to the next. */
  readonly time: number;
  /** When the clock woke the thread for this turn: turns before this time cannot come after it. */
  readonly notBefore: number;
  /** The point at which it was chosen among several threads, as an index; or -1. */
  readonly fork: number;
}

/** What a turn used. Subjects are numbered in the order in which the run first came to them. */
export interface Footprint {
  readonly reads: Set<number>;
  readonly changes: Set<number>;
  anything: boolean;
}

/**
 * Whether the order of two turns could matter. `earlier` comes from another run, which was the same
 * as this one until it had numbered `common` subjects, so any two higher numbers may mean one thing.
 */
export function conflict(earlier: Footprint, later: Footprint, common: number): boolean {
  const meet = (these: Set<number>, those: Set<number>): boolean => {
    for (const subject of these) {
      if (subject < common ? those.has(subject) : [...those].some((other) => other >= common))
        return true;
    }
    return false;
  };
  return (
    earlier.anything ||
    later.anything ||
    meet(earlier.changes, later.changes) ||
    meet(earlier.changes, later.reads) ||
    meet(earlier.reads, later.changes)
  );
}
