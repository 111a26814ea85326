import type { Effect, Job, Running, Work } from '../../../trace/findings/clues';
import type { Place } from '../../machine/place';
import type { Scheduler } from '../../threads/scheduler';
import type { Thread } from '../../threads/thread';
import type { Row } from '../sequences/rows';

/** A call in the user's code that has not returned. It holds no argument, and so no head. */
export interface Call {
  readonly place: Place;
  readonly job: Job | null;
}

/** A chunk in the making. */
export interface Chunk {
  readonly start: number;
  /** The index of its first element. */
  readonly first: number;
  /** Its inputs so far, and how many those were at each element. Null if the library does not say. */
  inputs: number | null;
  readonly inputsUpTo: number[];
  /** The last input for which each effect has happened. */
  readonly effects: Map<Effect, number>;
}

/** A lazy cell whose body is running. Those that the library makes for itself have no work. */
export interface Cell {
  readonly work: Work | null;
  readonly row: Row | null;
  chunk: Chunk | null;
}

/** What one thread is in the middle of, as findings and scopes see it. */
export class Doing {
  readonly calls: Call[] = [];
  readonly cells: Cell[] = [];
  running: Running | null = null;
  /** False from when a cell ends until the next begins. */
  deepening = false;
  /** On a future's thread: the lazy seq that started it while the REPL was printing. */
  printedFor: Work | null = null;

  begin(work: Work): Running {
    const outer = this.running;
    const sequence = work.type === 'sequence' ? work : (outer?.sequence ?? null);
    return (this.running = { work, outer, sequence });
  }

  finish(work: Work): void {
    if (this.running?.work === work) this.running = this.running.outer;
  }
}

export class Doings {
  private all = new WeakMap<Thread, Doing>();

  constructor(private readonly scheduler: Scheduler) {}

  forget(): void {
    this.all = new WeakMap();
  }

  of(thread: Thread = this.scheduler.current): Doing {
    let doing = this.all.get(thread);
    if (doing === undefined) this.all.set(thread, (doing = new Doing()));
    return doing;
  }
}
