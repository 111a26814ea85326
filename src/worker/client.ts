import type { Check } from '../trace/check';
import type { Exploration } from '../trace/exploration';
import type { Ask, PromptEntry } from '../trace/prompt';
import type { Outcome, Program, TranscriptEntry } from '../trace/transcript';
import type { Reply, Request, RunResult, RunSettings } from './messages';

/** How long a worker may take to obey Stop before it is killed. */
export const STOP_GRACE_MS = 750;
/** A prompt's worker gets longer, since what was defined there would go with it. */
const PROMPT_GRACE_MS = 5_000;

export interface RunListener {
  onEntries?(entries: readonly TranscriptEntry[]): void;
  onExplored?(exploration: Exploration): void;
  onSaid?(entries: readonly PromptEntry[]): void;
  /** Called exactly once for each request. */
  onDone(result: RunResult): void;
}

export type WorkerLike = Pick<Worker, 'postMessage' | 'terminate' | 'onmessage' | 'onerror'>;

interface Job {
  readonly request: Request;
  readonly listener: RunListener;
}

function startWorker(): WorkerLike {
  return new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
}

/** The page's side of messages.ts: one run at a time, in a worker that is replaced when it fails. */
export class EvaluatorClient {
  private worker: WorkerLike | null = null;
  private current: Job | null = null;
  /** Starts as soon as `current` has stopped. */
  private next: Job | null = null;
  private backstop: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly createWorker: () => WorkerLike = startWorker) {}

  /** Loads the worker ahead of the first run. */
  warmUp(): void {
    try {
      this.connect();
    } catch {
      // The first run tries again, and has someone to tell.
    }
  }

  /** Stops whatever is running, then runs `program` from a fresh state. */
  run(program: Program, settings: RunSettings, listener: RunListener): void {
    this.submit({ request: { type: 'run', program, settings }, listener });
  }

  /** Stops whatever is running, then searches for the outcomes of `program`. */
  explore(program: Program, listener: RunListener): void {
    this.submit({ request: { type: 'explore', program }, listener });
  }

  /** Stops whatever is running, then runs an exercise's `checks` on `program`. */
  check(program: Program, checks: readonly Check[], listener: RunListener): void {
    this.submit({ request: { type: 'check', program, checks }, listener });
  }

  /** Starts a prompt in the state that `program` leaves. `ends` if it is known to end by itself. */
  open(program: Program, ends: boolean, listener: RunListener): void {
    this.submit({ request: { type: 'open', program, ends }, listener });
  }

  /** Goes on at the prompt, which any other kind of request closes. */
  ask(ask: Ask, listener: RunListener): void {
    this.submit({ request: { type: 'ask', ask }, listener });
  }

  /** Continues the last run, which must have ended at the step limit. */
  keepGoing(listener: RunListener): void {
    this.submit({ request: { type: 'keep-going' }, listener });
  }

  stop(): void {
    const waiting = this.next;
    this.next = null;
    waiting?.listener.onDone({ outcome: { status: 'stopped' }, trace: null });
    if (!this.current || this.backstop !== undefined) return;
    this.worker?.postMessage({ type: 'stop' } satisfies Request);
    const atPrompt = this.current.request.type === 'ask';
    this.backstop = setTimeout(
      () => {
        this.abandon({ status: 'stopped' });
        this.warmUp();
      },
      atPrompt ? PROMPT_GRACE_MS : STOP_GRACE_MS,
    );
  }

  private submit(job: Job): void {
    this.stop();
    if (this.current) this.next = job;
    else this.start(job);
  }

  private start(job: Job): void {
    this.current = job;
    try {
      this.connect().postMessage(job.request);
    } catch (error) {
      this.abandon({ status: 'crashed', message: `The evaluator could not start: ${error}` });
    }
  }

  private connect(): WorkerLike {
    if (this.worker) return this.worker;
    const worker = this.createWorker();
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data.type === 'entries') this.current?.listener.onEntries?.(data.entries);
      else if (data.type === 'explored') this.current?.listener.onExplored?.(data.exploration);
      else if (data.type === 'said') this.current?.listener.onSaid?.(data.entries);
      else this.finish(data.result);
    };
    worker.onerror = ({ message }) => {
      const notLoaded = 'The evaluator could not be loaded. Check your connection and try again.';
      this.abandon({ status: 'crashed', message: message || notLoaded });
    };
    return (this.worker = worker);
  }

  private abandon(outcome: Outcome): void {
    if (this.worker) {
      this.worker.onmessage = this.worker.onerror = null;
      this.worker.terminate();
      this.worker = null;
    }
    this.finish({ outcome, trace: null });
  }

  private finish(result: RunResult): void {
    const { current, next } = this;
    clearTimeout(this.backstop);
    this.backstop = undefined;
    this.current = this.next = null;
    if (next) this.start(next);
    current?.listener.onDone(result);
  }
}
