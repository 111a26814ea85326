import { Session } from '../clojure/session';
import type { Outcome, Program, TranscriptEntry } from '../trace/transcript';
import { appendEntry } from './entries';
import type { Reply, Request, RunResult } from './messages';

/** How often busy work reports and listens for Stop. */
const BATCH_MS = 40;
/** A search keeps each outcome's output, so it allows less than a run does. */
const EXPLORED_OUTPUT_LIMIT = 20_000;

/** The worker's side of messages.ts. */
export class Runner {
  private session: Session | null = null;
  private batch: TranscriptEntry[] = [];
  private stopping = false;

  /** `listen` must let waiting messages arrive before it resolves. */
  constructor(
    private readonly send: (reply: Reply) => void,
    private readonly listen: () => Promise<void>,
  ) {}

  async handle(request: Request): Promise<void> {
    this.stopping = request.type === 'stop';
    if (request.type === 'stop') return;

    let outcome: Outcome;
    try {
      outcome = await (request.type === 'explore'
        ? this.explore(request.program)
        : this.run(request));
    } catch (error) {
      outcome = { status: 'crashed', message: String(error) };
    }
    this.flush();
    this.send({ type: 'done', result: this.resultOf(outcome) });
    if (outcome.status !== 'step-limit') this.session = null;
  }

  private resultOf(outcome: Outcome): RunResult {
    const { session } = this;
    const schedule = session?.hadChoices ? session.schedule : undefined;
    return { outcome, trace: session?.trace ?? null, schedule };
  }

  private run(request: Request): Promise<Outcome> {
    if (request.type === 'run') {
      this.session = new Session(request.program, {
        ...request.settings,
        onEntry: (entry) => appendEntry(this.batch, entry),
      });
    } else if (this.session) this.session.keepGoing();
    else throw new Error('No run is waiting at the step limit.');
    const { session } = this;
    return this.drive(
      () => session.advance(),
      () => this.flush(),
    );
  }

  private async explore(program: Program): Promise<Outcome> {
    this.session = null;
    const { Explorer } = await import('../clojure/explore/explorer');
    const explorer = new Explorer(program, { outputLimit: EXPLORED_OUTPUT_LIMIT });
    const report = (): void => this.send({ type: 'explored', exploration: explorer.exploration });
    const advance = async (): Promise<Outcome | null> =>
      (await explorer.advance()) ? { status: 'finished' } : null;
    const outcome = await this.drive(advance, report);
    explorer.stop();
    report();
    return outcome;
  }

  private async drive(
    advance: () => Promise<Outcome | null>,
    report: () => void,
  ): Promise<Outcome> {
    let listenedAt = performance.now();
    while (!this.stopping) {
      const outcome = await advance();
      if (outcome) return outcome;
      if (performance.now() - listenedAt >= BATCH_MS) {
        report();
        await this.listen();
        listenedAt = performance.now();
      }
    }
    return { status: 'stopped' };
  }

  private flush(): void {
    if (this.batch.length > 0) this.send({ type: 'entries', entries: this.batch });
    this.batch = [];
  }
}
