import type { EventBody } from '../events';
import { capitalized, code, counted, milliseconds, say, strong, type Sentence } from '../sentence';
import type { Clue, Effect, Ending, Work } from './clues';
import type { Detector, Finding } from './finding';
import { Recent } from './recent';
import { done, formKey, theJob, theWork } from './wording';

/** Pure work is worth a word from this many elements on, or from this much time for each. */
const MANY = 8;
const COSTLY_MS = 0.05;
const TESTERS = new Set(['filter', 'remove']);

/** A seq is read in order, so only its latest chunk can hold what nobody needed. */
interface Latest {
  readonly chunk: Extract<Clue, { kind: 'chunk' }>;
  readonly step: number | null;
  /** How many inputs it has had in all. */
  readonly ran: number;
  readonly topLevelForm: number;
}

function wasted({ chunk }: Latest): number {
  const { inputs, inputsUpTo } = chunk;
  const needed = chunk.needed() - chunk.first;
  if (needed > inputsUpTo.length) return 0;
  return needed <= 0 ? inputs : inputs - inputsUpTo[needed - 1];
}

/** What was done for inputs that nobody needed. The library's functions are known by their names. */
function strayEffects(latest: Latest): readonly Effect[] {
  const { work, effects, inputs } = latest.chunk;
  if (!work.job!.own) return work.job!.effects;
  return [...effects].flatMap(([effect, at]) => (at >= inputs - wasted(latest) ? [effect] : []));
}

const isCostly = ({ chunk }: Latest): boolean => chunk.ms / chunk.inputs >= COSTLY_MS;

/** Chunking ran a user's function on elements that nobody needed. */
export class ChunkOvershoot implements Detector {
  private readonly past = new Map<string, Latest>();
  private readonly latest = new Recent<Work, Latest>(2_000, (old) => {
    if (!this.past.has(formKey(old.chunk.work.range)) && wasted(old) > 0)
      this.past.set(formKey(old.chunk.work.range), old);
  });
  private readonly thrown = new Map<string, Finding>();
  private topLevelForm = 0;

  see(event: EventBody | Clue, step: number | null): void {
    const { topLevelForm } = this;
    if (event.kind === 'chunk') {
      const { work, inputs } = event;
      if (!work.job?.own && !work.job?.effects.length) return;
      const ran = (this.latest.get(work)?.ran ?? 0) + inputs;
      this.latest.set(work, { chunk: event, step, ran, topLevelForm });
    } else if (event.kind === 'chunk-threw') {
      const key = formKey(event.work.range);
      if (!this.thrown.has(key)) this.thrown.set(key, describeThrow(event, step));
    } else if (event.kind === 'form-start') this.topLevelForm++;
    else if (event.kind === 'form-end' && event.cut) {
      // The program asked for all of it: it was the REPL that stopped.
      for (const [work, latest] of this.latest)
        if (latest.topLevelForm === topLevelForm) this.latest.delete(work);
    }
  }

  conclude({ how, held }: Ending): Finding[] {
    const found = new Map(this.thrown);
    for (const latest of [...this.past.values(), ...this.latest.values()]) {
      const { work } = latest.chunk;
      const unfinished = latest.topLevelForm === this.topLevelForm || held.has(work.subject.id);
      if ((how !== 'finished' && unfinished) || found.has(formKey(work.range))) continue;
      const matters = strayEffects(latest).length > 0 || isCostly(latest);
      if (wasted(latest) >= (matters ? 1 : MANY))
        found.set(formKey(work.range), describe(latest, !matters));
    }
    return [...found.values()];
  }
}

function waysToStop({ fn }: Work): Sentence {
  return say`use ${code('some')}, ${code('reduce')} with ${code('reduced')}, or ${code('into')} with a transducer.${fn === 'map' ? say` Or put a ${code('take')} before the ${code('map')}.` : ''}`;
}

function describeThrow(
  { work, wanted, error }: Extract<Clue, { kind: 'chunk-threw' }>,
  step: number | null,
): Finding {
  return {
    id: 'chunk-overshoot',
    title: 'A chunk threw on an element that was not asked for',
    range: work.range,
    step,
    text: capitalized(
      say`${theWork(work)} had already made the ${wanted === 1 ? 'one element that was' : `${counted(wanted, 'element')} that were`} asked for. But it works through a whole chunk of up to 32 at a time, so it went on, and ${theJob(work)} threw ${strong(error)}. The finished elements were lost with the chunk.`,
    ),
    cure: say`Stop at the right element: ${waysToStop(work)}`,
    lesson: 'chunking',
    minor: false,
  };
}

function describe(latest: Latest, minor: boolean): Finding {
  const { chunk, step, ran } = latest;
  const { work } = chunk;
  const effects = strayEffects(latest);
  const extra = wasted(latest);
  const needed = ran - extra;
  const others = extra === 1 ? 'the other one' : `the other ${extra}`;
  const cost = minor
    ? say`That is harmless as long as the function is quick and has no side effects.`
    : effects.length > 0
      ? say`It ${done(effects)} for elements that nobody used.`
      : say`About ${milliseconds((chunk.ms / chunk.inputs) * extra)} went on ${others}.`;
  return {
    id: 'chunk-overshoot',
    title: 'A chunk did more work than was needed',
    range: work.range,
    step,
    text: capitalized(
      say`${theWork(work)} ${chunk.exact ? say`ran ${theJob(work)} on` : 'worked out'} ${counted(ran, 'element')}, but ${needed === 0 ? 'none' : say`only ${needed}`} ${needed > 1 ? 'were' : 'was'} needed, because it works through a whole chunk of up to 32 at a time. ${cost}`,
    ),
    cure: say`If the extra calls matter, stop at the right element: ${waysToStop(work)}`,
    lesson: 'chunking',
    ...(effects.length > 0 && TESTERS.has(work.fn) && { section: 'side-effects-in-predicates' }),
    minor,
  };
}
