import type { Trace } from '../trace/events';
import type { SourceRange } from '../trace/source-range';
import type { Outcome, Program, TranscriptEntry } from '../trace/transcript';
import { fetchWantedPack } from './host/class-packs';
import { fetchLibrary } from './library/catalog';
import { runTask } from './machine/task';
import { runProgram, type ProgramHost } from './program';
import { Runtime } from './runtime/runtime';
import { Recorder } from './tracing/recorder';

export const DEFAULT_STEP_LIMIT = 30_000_000;
export const DEFAULT_OUTPUT_LIMIT = 1_000_000;

export interface SessionOptions {
  onEntry(entry: TranscriptEntry): void;
  readonly trace?: boolean;
  readonly stepLimit?: number;
  /** In characters. */
  readonly outputLimit?: number;
  /** For error messages. Reader conditionals work if it ends in `.cljc`, or is not given. */
  readonly fileName?: string;
}

/** One run of one program, from a fresh state. This is the evaluator's whole public face. */
export class Session {
  private readonly runtime: Runtime;
  private readonly recorder: Recorder | null;
  private outcome: Outcome | null = null;
  private written = 0;
  /** False while the set-up code runs. */
  private visible = false;
  private topLevelForm: SourceRange | null = null;

  constructor(
    program: Program,
    private readonly options: SessionOptions,
  ) {
    const { trace = false, stepLimit = DEFAULT_STEP_LIMIT, fileName } = options;
    this.runtime = new Runtime({
      stepLimit,
      fileName: fileName ?? 'NO_SOURCE_PATH',
      traced: trace,
      write: (text, stream) => this.write(text, stream),
    });
    const { scheduler } = this.runtime;
    this.recorder = trace ? new Recorder(scheduler, program.code) : null;
    const host: ProgramHost = {
      conditionals: fileName?.endsWith('.cljc') ?? true,
      begin: () => {
        this.visible = true;
        scheduler.observe(this.recorder);
      },
      formStart: (range) => {
        this.topLevelForm = range;
        this.recorder?.formStart(range);
      },
      printStart: (value) => this.recorder?.printStart(value),
      formEnd: (range, value, shown) => {
        if (shown !== null) options.onEntry({ kind: 'value', range, ...shown });
        this.recorder?.formEnd(value, shown);
      },
      fail: (error) => {
        this.recorder?.error(error);
        this.outcome = { status: 'failed', error };
        scheduler.halt();
      },
    };
    scheduler.spawn('main', 'main', null, () => runTask(runProgram(program, host)));
  }

  /** The events so far, or null if the run is not traced. */
  get trace(): Trace | null {
    return this.recorder?.trace ?? null;
  }

  /** Runs for a bounded number of steps. Null means that there is more to do. */
  async advance(): Promise<Outcome | null> {
    const { runtime } = this;
    try {
      if (runtime.wantedLibrary !== null) {
        runtime.libraries.set(runtime.wantedLibrary, await fetchLibrary(runtime.wantedLibrary));
        runtime.wantedLibrary = null;
      }
      await fetchWantedPack(runtime.scheduler);
      const pause = this.outcome === null ? runtime.run() : null;
      if (pause === 'idle') this.outcome ??= this.ending();
      if (pause !== 'step-limit') return this.outcome;
      const { steps, current } = runtime.scheduler;
      return (
        this.outcome ?? {
          status: 'step-limit',
          steps: Math.min(steps, runtime.scheduler.stepLimit),
          range: current.position ?? this.topLevelForm,
        }
      );
    } catch (fault) {
      return (this.outcome = {
        status: 'crashed',
        message: fault instanceof Error ? fault.message : String(fault),
      });
    }
  }

  async run(): Promise<Outcome> {
    for (;;) {
      const outcome = await this.advance();
      if (outcome !== null) return outcome;
    }
  }

  /** After the step limit: allows as many steps again as have been allowed so far. */
  keepGoing(): void {
    this.runtime.scheduler.stepLimit *= 2;
  }

  /** No thread can run. Futures that are stuck matter only if the main thread is stuck too. */
  private ending(): Outcome {
    const { exitStatus } = this.runtime;
    if (exitStatus !== null) return { status: 'finished', exitStatus };
    const stuck = [...this.runtime.scheduler.threads];
    if (stuck[0]?.parent !== null) return { status: 'finished' };
    this.recorder?.threads.deadlock(stuck);
    const waiters = stuck.map(({ label, wait, position, parent }) => ({
      thread: label,
      waitsFor: wait!.label,
      range: position ?? (parent === null ? this.topLevelForm : null),
    }));
    return { status: 'deadlock', waiters };
  }

  private write(text: string, stream: 'out' | 'err'): void {
    if (!this.visible || this.outcome !== null) return;
    const { outputLimit = DEFAULT_OUTPUT_LIMIT } = this.options;
    const allowed = text.slice(0, outputLimit - this.written);
    this.written += allowed.length;
    if (allowed !== '') {
      this.options.onEntry({ kind: 'output', stream, text: allowed });
      this.recorder?.output(allowed, stream);
    }
    if (allowed.length === text.length) return;
    const message = `The program printed more than ${outputLimit.toLocaleString('en')} characters, which is the output limit.`;
    this.outcome = { status: 'limit', message };
    this.runtime.scheduler.halt();
  }
}
