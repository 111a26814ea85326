import type { Repl } from '../clojure/repl/repl';
import { Session } from '../clojure/session';
import type { PromptEntry } from '../trace/prompt';
import type { Outcome, Program, TranscriptEntry } from '../trace/transcript';
import { appendEntry } from './entries';
import type { Reply, Request, RunResult } from './messages';

/** How often busy work reports and listens for Stop. */
const BATCH_MS = 40;
/** A search keeps each outcome's output, so it allows less than a run does. */
const EXPLORED_OUTPUT_LIMIT = 20_000;

const STOPPED: Outcome = { status: 'stopped' };
const FINISHED: RunResult = { outcome: { status: 'finished' }, trace: null };

/** The worker's side of messages.ts. */
export class Runner {
  private session: Session | null = null;
  private batch: TranscriptEntry[] = [];
  private repl: Repl | null = null;
  private said: PromptEntry[] = [];
  private stopping = false;
  private listenedAt = 0;

  /** `listen` must let waiting messages arrive before it resolves. */
  constructor(
    private readonly send: (reply: Reply) => void,
    private readonly listen: () => Promise<void>,
  ) {}

  async handle(request: Request): Promise<void> {
    this.stopping = request.type === 'stop';
    if (request.type === 'stop') return;

    let result: RunResult;
    this.listenedAt = performance.now();
    if (request.type !== 'keep-going') this.session = null;
    if (request.type !== 'ask') this.repl = null;
    try {
      if (request.type === 'open' || request.type === 'ask') result = await this.prompt(request);
      else if (request.type === 'explore') result = await this.explore(request.program);
      else if (request.type === 'check') result = await this.check(request);
      else result = await this.run(request);
    } catch (error) {
      const crashed = { status: 'crashed', message: String(error) } as const;
      result = this.resultOf(error === STOPPED ? STOPPED : crashed);
    }
    this.flush();
    this.send({ type: 'done', result });
    if (result.outcome.status !== 'step-limit') this.session = null;
  }

  private resultOf(outcome: Outcome): RunResult {
    const { session } = this;
    const schedule = session?.hadChoices ? session.schedule : undefined;
    return { outcome, trace: session?.trace ?? null, schedule };
  }

  private async run(request: Request): Promise<RunResult> {
    if (request.type === 'run') {
      this.session = new Session(request.program, {
        ...request.settings,
        onEntry: (entry) => appendEntry(this.batch, entry),
      });
    } else if (this.session) this.session.keepGoing();
    else throw new Error('No run is waiting at the step limit.');
    for (;;) {
      const outcome = await this.session.advance();
      if (outcome) return this.resultOf(outcome);
      await this.pause(() => this.flush());
    }
  }

  private async explore(program: Program): Promise<RunResult> {
    const { Explorer } = await import('../clojure/explore/explorer');
    const explorer = new Explorer(program, { outputLimit: EXPLORED_OUTPUT_LIMIT });
    const report = (): void => this.send({ type: 'explored', exploration: explorer.exploration });
    try {
      while (!(await explorer.advance())) await this.pause(report);
    } finally {
      explorer.stop();
      report();
    }
    return FINISHED;
  }

  private async check({ program, checks }: Request & { type: 'check' }): Promise<RunResult> {
    const { runChecks } = await import('../clojure/checks/checker');
    return { ...FINISHED, results: await runChecks(program, checks, () => this.pause()) };
  }

  private async prompt(request: Request & { type: 'open' | 'ask' }): Promise<RunResult> {
    if (request.type === 'open') {
      const { Repl } = await import('../clojure/repl/repl');
      this.repl = new Repl(request.program, {
        onEntry: (entry) => appendEntry(this.said, entry),
        pause: () =>
          this.pause(() => this.flush()).then(
            () => false,
            () => true,
          ),
      });
    }
    const { repl } = this;
    if (repl === null) throw new Error('No prompt is open.');
    const answer = await (request.type === 'open'
      ? repl.start(request.ends)
      : repl.ask(request.ask));
    return { outcome: answer.outcome, trace: null, answer };
  }

  /** Comes between slices of work. Throws `STOPPED` once Stop has been heard. */
  private async pause(report?: () => void): Promise<void> {
    if (performance.now() - this.listenedAt >= BATCH_MS) {
      report?.();
      await this.listen();
      this.listenedAt = performance.now();
    }
    if (this.stopping) throw STOPPED;
  }

  private flush(): void {
    if (this.batch.length > 0) this.send({ type: 'entries', entries: this.batch });
    if (this.said.length > 0) this.send({ type: 'said', entries: this.said });
    this.batch = [];
    this.said = [];
  }
}
