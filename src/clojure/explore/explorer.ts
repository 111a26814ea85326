import type { Exploration, FoundOutcome, Gap } from '../../trace/exploration';
import { DEFAULT_SCHEDULE, randomSchedule, scheduleOfPicks } from '../../trace/schedule';
import type { Outcome, Program } from '../../trace/transcript';
import { Session, type SessionOptions } from '../session';
import { Probe } from './probe';
import { Search } from './search';

export const DEFAULT_RUN_LIMIT = 10_000;
export const MAX_OUTCOMES = 1_000;

/** A search this long may never get back to its early forks, so every fourth run is a random one. */
const RANDOM_FROM = 600;
const RANDOM_EVERY = 4;

export interface ExplorerOptions extends Pick<
  SessionOptions,
  'stepLimit' | 'outputLimit' | 'fileName'
> {
  readonly runLimit?: number;
  /** For all runs together. */
  readonly totalStepLimit?: number;
}

interface Trial {
  readonly session: Session;
  /** Null under a schedule that is known beforehand. */
  readonly probe: Probe | null;
  readonly printed: string[];
}

/** Runs a program under every order of its shared operations that could make a difference. */
export class Explorer {
  private readonly search = new Search();
  private readonly outcomes = new Map<string, FoundOutcome>();
  private runs = 0;
  private steps = 0;
  private done = false;
  private trial: Trial | null = null;

  constructor(
    private readonly program: Program,
    private readonly options: ExplorerOptions = {},
  ) {}

  get exploration(): Exploration {
    const { runs, done } = this;
    return { outcomes: [...this.outcomes.values()], runs, done, gaps: [...this.search.gaps] };
  }

  /** Works for a bounded number of steps. True once the search is over. */
  async advance(): Promise<boolean> {
    if (this.done) return true;
    this.trial ??= this.nextTrial();
    const ending = await this.trial.session.advance();
    if (ending !== null) this.conclude(this.trial, ending);
    return this.done;
  }

  async run(): Promise<Exploration> {
    while (!(await this.advance()));
    return this.exploration;
  }

  stop(gap: Gap = 'stopped'): void {
    if (!this.done) this.search.gaps.add(gap);
    this.done = true;
  }

  private nextTrial(): Trial {
    const from = Math.min(RANDOM_FROM, (this.options.runLimit ?? DEFAULT_RUN_LIMIT) / 8);
    const random = this.runs >= from && this.runs % RANDOM_EVERY === 0;
    const probe = random || this.runs === 0 ? null : new Probe(this.search);
    const printed: string[] = [];
    const session = new Session(
      { ...this.program, schedule: random ? randomSchedule(this.runs) : DEFAULT_SCHEDULE },
      {
        ...this.options,
        chooser: probe ?? undefined,
        quickDeadlock: true,
        onEntry(entry) {
          if (entry.kind === 'value') printed.push(`${entry.text}\n`);
          else if (entry.stream === 'out') printed.push(entry.text);
        },
      },
    );
    return { session, probe, printed };
  }

  private conclude({ session, probe, printed }: Trial, ending: Outcome): void {
    const { runLimit = DEFAULT_RUN_LIMIT, totalStepLimit = Infinity } = this.options;
    this.trial = null;
    this.runs++;
    this.steps += session.steps;
    if (!probe?.redundant) {
      const output = printed.join('');
      const key = `${summary(ending)}\n${output}`;
      const schedule = probe === null ? session.schedule : scheduleOfPicks(probe.picks);
      if (!this.outcomes.has(key)) this.outcomes.set(key, { output, ending, schedule });
    }
    if (ending.status === 'crashed') return this.stop('crashed');
    if (ending.status === 'step-limit' || ending.status === 'limit')
      this.search.gaps.add('step-limit');
    if (this.runs === 1 && !session.hadChoices) this.done = true;
    else if (probe?.finish(probe.redundant ? [] : session.cutOff) === false) this.done = true;
    else if (this.runs >= runLimit || this.outcomes.size >= MAX_OUTCOMES) this.stop('run-limit');
    else if (this.steps >= totalStepLimit) this.stop('step-limit');
  }
}

/** Runs that print the same are one outcome unless they differ in this. */
function summary(ending: Outcome): string {
  if (ending.status === 'failed') return `${ending.error.className} ${ending.error.message}`;
  return ending.status === 'finished' ? `finished ${ending.exitStatus ?? 0}` : ending.status;
}
