import type { EventBody } from '../events';
import { capitalized, code, say, shortened, strong, type Sentence } from '../sentence';
import type { SourceRange } from '../source-range';
import type { Clue, Effect, Work } from './clues';
import type { Detector, Finding } from './finding';
import { formKey, theWork } from './wording';

interface Caught {
  readonly work: Work;
  readonly effect: Effect;
  detail: string;
  readonly inFuture: boolean;
  /** Where the form whose value was printed begins. */
  readonly line: number;
  readonly step: number | null;
}

const SHOWN = 40;

/** Side effects happened only because the REPL printed the value. */
export class RealizedByPrinting implements Detector {
  private readonly found = new Map<string, Caught>();
  /** One printed value is one finding, however many of its stages have effects. */
  private current: Caught | null = null;
  private line = 0;

  see(event: EventBody | Clue, step: number | null, range: SourceRange | null): void {
    if (event.kind === 'form-start') [this.current, this.line] = [null, range?.line ?? 0];
    if (event.kind !== 'printing-effect') return;
    const { current, line } = this;
    const { work, effect, detail, inFuture } = event;
    if (current === null) {
      this.current = { work, effect, detail, inFuture, line, step };
      if (!this.found.has(formKey(work.range))) this.found.set(formKey(work.range), this.current);
    } else if (effect === 'print' && current.effect === effect && current.detail.length <= SHOWN) {
      current.detail += detail;
    }
  }

  conclude(): Finding[] {
    return [...this.found.values()].map(describe);
  }
}

function deed({ effect, detail }: Caught): Sentence {
  if (effect !== 'print') return say`called ${code(detail)}`;
  const text = shortened(detail.trim().split('\n')[0], SHOWN);
  return text === '' ? say`printed` : say`printed ${strong(text)}`;
}

function describe(caught: Caught): Finding {
  const { work, line, step } = caught;
  const isFor = work.fn === 'for';
  return {
    id: 'realized-by-printing',
    title: 'It ran only because the REPL printed it',
    range: work.range,
    step,
    text: capitalized(
      say`${theWork(work)} ${caught.inFuture ? 'started a future that ' : ''}${deed(caught)} only because the REPL printed the value of line ${String(line)}. In a script, or in the middle of a function, nothing would read that value and this would not happen.`,
    ),
    cure: say`Say that you want the effects: use ${isFor ? code('doseq') : say`${code('run!')} or ${code('doseq')}`}, or ${code('doall')} if you need the results too.`,
    lesson: isFor ? 'for-is-lazy-doseq-is-eager' : 'unused-map-never-runs',
    section: isFor ? 'for-is-not-a-loop' : 'unused-map-never-runs',
    minor: false,
  };
}
