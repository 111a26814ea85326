import type { EventBody } from '../events';
import { capitalized, code, say, times } from '../sentence';
import type { Clue, Ending, Work } from './clues';
import type { Detector, Finding } from './finding';
import { done, formKey, theJob, theWork } from './wording';

/** How many untouched seqs of one form are followed at a time. */
const FOLLOWED = 1_000;
/** These make seqs ahead of need as a matter of course: the next tail, the next generation. */
const GENERATORS = new Set(['lazy-seq', 'lazy-cat', 'iterate', 'reductions', 'tree-seq']);

interface Form {
  waiting: number;
  /** How many were not followed, and whether any seq that it made was read. */
  uncounted: number;
  used: boolean;
}

interface Untouched {
  readonly work: Work;
  readonly form: Form;
  readonly step: number | null;
  readonly sources: readonly number[];
  /** The function of the lazy seq that was running when it was made. */
  readonly madeIn: string | null;
  readonly topLevelForm: number;
  inspected: boolean;
  closedOver: boolean;
}

const hasEffects = ({ work }: Untouched): boolean => (work.job?.effects.length ?? 0) > 0;

/** A lazy seq over a user's function was dropped with none of it realized. */
export class NeverRealized implements Detector {
  private readonly forms = new Map<string, Form>();
  private readonly untouched = new Map<number, Untouched>();
  private topLevelForm = 0;

  see(event: EventBody | Clue, step: number | null): void {
    if (event.kind === 'work-made') this.made(event, step);
    else if (event.kind === 'work-run') {
      const { type, id } = event.running.work.subject;
      if (type === 'sequence' && this.untouched.has(id)) this.touch([id]);
    } else if (event.kind === 'work-withdrawn') this.forget(event.id);
    else if (event.kind === 'seq-prepend') this.touch([event.seq]);
    else if (event.kind === 'seq-continue') this.touch([event.into.seq]);
    else if (event.kind === 'form-start') this.topLevelForm++;
    else if (event.kind === 'work-inspected') {
      const entry = this.untouched.get(event.work.subject.id);
      if (entry) entry.inspected = true;
    } else if (event.kind === 'closure-defined') {
      for (const entry of this.untouched.values())
        entry.closedOver ||= entry.topLevelForm === this.topLevelForm;
    }
  }

  private made(clue: Extract<Clue, { kind: 'work-made' }>, step: number | null): void {
    const { work, sources, during, begun } = clue;
    if (work.type !== 'sequence') return;
    if (begun) return this.touch(sources);
    const key = formKey(work.range);
    const form = this.forms.get(key) ?? { waiting: 0, uncounted: 0, used: false };
    this.forms.set(key, form);
    if (form.waiting >= FOLLOWED) {
      form.uncounted++;
      return this.touch(sources);
    }
    form.waiting++;
    this.untouched.set(work.subject.id, {
      work,
      form,
      step,
      sources,
      madeIn: during?.sequence?.fn ?? null,
      topLevelForm: this.topLevelForm,
      inspected: false,
      closedOver: false,
    });
  }

  /** A seq that a running stage never gets to is not dropped: that is laziness at work. */
  private touch(ids: readonly number[]): void {
    for (const entry of this.upstream(ids)) {
      entry.form.used = true;
      this.forget(entry.work.subject.id);
    }
  }

  private forget(id: number): void {
    const entry = this.untouched.get(id);
    if (entry) entry.form.waiting--;
    this.untouched.delete(id);
  }

  /** The untouched seqs among `ids` and those that feed them. */
  private upstream(ids: Iterable<number>): Set<Untouched> {
    const found = new Set<Untouched>();
    const queue = new Set(ids);
    for (const id of queue) {
      const entry = this.untouched.get(id);
      if (entry === undefined) continue;
      found.add(entry);
      for (const source of entry.sources) queue.add(source);
    }
    return found;
  }

  conclude({ how, repl, held }: Ending): Finding[] {
    const all = [...this.untouched.values()];
    const feeding = (test: (entry: Untouched) => boolean): Set<Untouched> =>
      this.upstream(all.filter(test).map(({ work }) => work.subject.id));
    const kept = feeding(({ work, closedOver }) => closedOver || held.has(work.subject.id));
    const named = feeding(({ work }) => work.name !== null);
    const inspected = feeding((entry) => entry.inspected);

    const isDropped = (entry: Untouched): boolean => {
      const { work, form, madeIn, topLevelForm } = entry;
      const effectful = hasEffects(entry);
      if (!effectful && !work.job?.own) return false;
      if (madeIn !== null && (GENERATORS.has(madeIn) || !effectful)) return false;
      if (!effectful && (form.used || inspected.has(entry))) return false;
      if (how === 'deadlock' && effectful) return true;
      if (kept.has(entry)) return effectful && !repl && how === 'finished';
      const unfinished = how !== 'finished' && topLevelForm === this.topLevelForm;
      return !unfinished || (effectful && !named.has(entry));
    };

    const byForm = new Map<Form, Untouched[]>();
    for (const entry of all.filter(isDropped)) {
      if (!byForm.has(entry.form)) byForm.set(entry.form, []);
      byForm.get(entry.form)!.push(entry);
    }
    // One pipeline is one finding, at its last stage that has effects, or else its last.
    const outdone = new Set<Form>();
    for (const [entry] of byForm.values()) {
      for (const earlier of this.upstream(entry.sources)) {
        if (earlier.form === entry.form || !byForm.has(earlier.form)) continue;
        outdone.add(hasEffects(earlier) && !hasEffects(entry) ? entry.form : earlier.form);
      }
    }
    return [...byForm]
      .filter(([form]) => !outdone.has(form))
      .map(([form, entries]) => describe(entries[0], entries.length + form.uncounted));
  }
}

function describe(entry: Untouched, count: number): Finding {
  const { work, step } = entry;
  const { effects } = work.job!;
  const lost = effects.length === 0 || !work.job!.own ? '' : say` It would have ${done(effects)}.`;
  const repeats = count === 1 ? '' : ` This happened ${times(count)}.`;
  const isFor = work.fn === 'for';
  const threads = effects.includes('future') || effects.includes('deliver');
  const eager = isFor ? code('doseq') : say`${code('run!')} or ${code('doseq')}`;
  return {
    id: 'never-realized',
    title: 'A lazy seq never ran',
    range: work.range,
    step,
    text: capitalized(
      say`${theWork(work)} made a lazy seq that nothing ever read, so ${theJob(work)} never ran.${lost}${repeats}`,
    ),
    cure:
      effects.length === 0 && work.fn !== 'lazy-seq'
        ? say`Use the seq that it returns, since ${code(work.fn)} does not change its input. If it is there for an effect, use ${eager}.`
        : say`To run it for its effects, use ${eager}. To keep the results too, wrap it in ${code('doall')}${work.fn === 'map' ? say` or use ${code('mapv')}` : ''}.`,
    lesson: threads
      ? 'lazy-map-never-starts-futures'
      : isFor
        ? 'for-is-lazy-doseq-is-eager'
        : 'unused-map-never-runs',
    minor: false,
    unrun: { stage: work.fn, fn: work.job!.name, effects },
  };
}
