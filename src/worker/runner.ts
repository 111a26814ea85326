import { Session } from '../clojure/session';
import type { Outcome, TranscriptEntry } from '../trace/transcript';
import { appendEntry } from './entries';
import type { Reply, Request } from './messages';

/** How often a busy run sends its output and listens for Stop. */
const BATCH_MS = 40;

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
      outcome = await this.drive(this.sessionFor(request));
    } catch (error) {
      outcome = { status: 'crashed', message: String(error) };
    }
    this.flush();
    this.send({ type: 'done', outcome, trace: this.session?.trace ?? null });
    if (outcome.status !== 'step-limit') this.session = null;
  }

  private sessionFor(request: Request): Session {
    if (request.type === 'run') {
      this.session = new Session(request.program, {
        trace: request.trace,
        onEntry: (entry) => appendEntry(this.batch, entry),
      });
      return this.session;
    }
    if (!this.session) throw new Error('No run is waiting at the step limit.');
    this.session.keepGoing();
    return this.session;
  }

  private async drive(session: Session): Promise<Outcome> {
    let listenedAt = performance.now();
    while (!this.stopping) {
      const outcome = await session.advance();
      if (outcome) return outcome;
      if (performance.now() - listenedAt >= BATCH_MS) {
        this.flush();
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
