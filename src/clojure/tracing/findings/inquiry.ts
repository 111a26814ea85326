import type { EventBody } from '../../../trace/events';
import type { Clue, Ending } from '../../../trace/findings/clues';
import { detectors } from '../../../trace/findings/detectors';
import type { Finding } from '../../../trace/findings/finding';
import { formKey } from '../../../trace/findings/wording';
import type { SourceRange } from '../../../trace/source-range';

/** The detectors of one run, which can be stopped for a while and started afresh. */
export class Inquiry {
  private detectors = detectors();
  /** What those that were stopped had found. */
  private settled: Finding[] = [];
  /** True once it has been stopped. */
  hasGaps = false;

  get stopped(): boolean {
    return this.detectors.length === 0;
  }

  see(event: EventBody | Clue, step: number | null, range: SourceRange | null): void {
    for (const detector of this.detectors) detector.see(event, step, range);
  }

  /** Keeps only what is certain by now, since anything may happen unseen from here on. */
  stop(ending: Ending): void {
    this.settled = this.conclude({ ...ending, how: 'early' });
    this.detectors = [];
    this.hasGaps = true;
  }

  restart(): void {
    this.detectors = detectors();
  }

  /** Minor findings come last. */
  conclude(ending: Ending): Finding[] {
    const found = new Map<string, Finding>();
    const fresh = this.detectors.flatMap((detector) => detector.conclude(ending));
    for (const finding of [...this.settled, ...fresh]) {
      const key = `${finding.id} ${formKey(finding.range)}`;
      if (!found.has(key)) found.set(key, finding);
    }
    return [...found.values()].sort((a, b) => Number(a.minor) - Number(b.minor));
  }
}
