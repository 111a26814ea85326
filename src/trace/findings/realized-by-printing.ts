import type { TraceEvent } from '../events';
import { capitalized, code, say, shortened, strong, type Sentence } from '../sentence';
import type { Clue, Work } from './clues';
import type { Detector, Finding } from './finding';
import { formKey, theWork } from './wording';

type EffectClue = Extract<Clue, { kind: 'effect' }>;

/** Side effects happened only because the REPL printed the value. */
export class RealizedByPrinting implements Detector {
  private readonly found = new Map<string, Finding>();
  /** One printed value is one finding, however many of its stages have effects. */
  private reported = false;
  private line = 0;

  see(event: TraceEvent | Clue, step: number | null): void {
    if (event.kind === 'form-start') {
      this.reported = false;
      this.line = event.range?.line ?? 0;
    }
    if (event.kind !== 'effect' || !event.printing || this.reported) return;
    this.reported = true;
    const key = formKey(event.work.range);
    if (!this.found.has(key)) this.found.set(key, describe(event, this.line, step));
  }

  conclude(): Finding[] {
    return [...this.found.values()];
  }
}

function deed({ effect, detail }: EffectClue): Sentence {
  if (effect !== 'print') return say`called ${code(detail)}`;
  const text = shortened(detail.trim().replace(/\s+/g, ' '), 40);
  return text === '' ? say`printed` : say`printed ${strong(text)}`;
}

function describe(clue: EffectClue, line: number, step: number | null): Finding {
  const work: Work = clue.work;
  const isFor = work.fn === 'for';
  return {
    id: 'realized-by-printing',
    title: 'It ran only because the REPL printed it',
    range: work.range,
    step,
    text: capitalized(
      say`${theWork(work)} ${deed(clue)} only because the REPL printed the value of line ${String(line)}. In a script, or in the middle of a function, nothing would read that value and this would not happen.`,
    ),
    cure: say`Say that you want the effects: use ${isFor ? code('doseq') : say`${code('run!')} or ${code('doseq')}`}, or ${code('doall')} if you need the results too.`,
    lesson: isFor ? 'for-is-lazy-doseq-is-eager' : 'unused-map-never-runs',
    minor: false,
  };
}
