import type { EventBody } from '../events';
import { capitalized, code, say, strong } from '../sentence';
import type { Clue, Running, Work } from './clues';
import type { Detector, Finding } from './finding';
import { formKey, onLine, theJob, theWork } from './wording';

/** How many stages may lie between the seq that was returned and the one that does the work. */
const STAGES = 16;

interface Returned {
  readonly future: Work;
  read: boolean;
}

/** A future returned unrealized work, which its reader then did. */
export class LazyResultFromFuture implements Detector {
  /** By the future, and by each lazy seq in its result. */
  private readonly returned = new WeakMap<Work, Returned>();
  private any = false;
  private readonly found = new Map<string, Finding>();

  see(event: EventBody | Clue, step: number | null): void {
    if (event.kind === 'future-ended' && event.holds.length > 0) {
      const returned = { future: event.future, read: false };
      for (const work of [event.future, ...event.holds]) this.returned.set(work, returned);
      this.any = true;
    } else if (event.kind === 'future-read') {
      const returned = this.returned.get(event.future);
      if (returned) returned.read = true;
    } else if (event.kind === 'work-run' && this.any) {
      this.ran(event.running, event.threadLabel, step);
    }
  }

  private ran(innermost: Running, reader: string, step: number | null): void {
    const { work } = innermost;
    // The elements of a `pmap` are worked out on other threads, whoever reads it.
    if (work.type !== 'sequence' || work.job === null || work.fn === 'pmap') return;
    let running: Running | null = innermost;
    for (let i = 0; i < STAGES && running?.work.type === 'sequence'; i++, running = running.outer) {
      const returned = this.returned.get(running.work);
      if (!returned?.read) continue;
      const key = formKey(returned.future.range);
      if (!this.found.has(key)) this.found.set(key, describe(returned.future, work, reader, step));
      return;
    }
  }

  conclude(): Finding[] {
    return [...this.found.values()];
  }
}

function describe(future: Work, work: Work, reader: string, step: number | null): Finding {
  const thread = reader === 'main' ? say`the ${strong('main')} thread` : strong(reader);
  return {
    id: 'lazy-result-from-future',
    title: 'The future left its work to its reader',
    range: future.range,
    step,
    text: capitalized(
      say`${theWork(future)} returned a lazy seq without realizing it. So the work of the ${code(work.fn)}${onLine(work.range)} was not done in the background: ${thread} ran ${theJob(work)} itself, when it read the result.`,
    ),
    cure: say`Realize the seq inside the future, with ${code('doall')} or ${code('mapv')}.`,
    lesson: 'timing-a-lazy-result',
    section: 'lazy-result-from-future',
    minor: false,
  };
}
