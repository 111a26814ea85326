import { DEFAULT_SCHEDULE, scheduleOfPicks } from '../trace/schedule';
import type { Trace } from '../trace/events';
import type { SourceRange } from '../trace/source-range';
import type { Outcome, Program, TranscriptEntry } from '../trace/transcript';
import { fetchWantedPack } from './host/class-packs';
import { fetchLibrary } from './library/catalog';
import { runTask } from './machine/task';
import { runProgram, type ProgramHost } from './program';
import { Runtime } from './runtime/runtime';
import { blameUnrealized, diagnose } from './threads/deadlock';
import { chooserFor, PickChooser } from './threads/schedules/choosers';
import { describeMove } from './threads/schedules/describe-move';
import { NANOS_PER_MS } from './threads/scheduler';
import { Steering, type Chooser } from './threads/schedules/steering';
import type { Thread } from './threads/thread';
import { Recorder } from './tracing/recorder';

export const DEFAULT_STEP_LIMIT = 30_000_000;
export const DEFAULT_OUTPUT_LIMIT = 1_000_000;

/** A JVM takes a moment to shut down, and a REPL stays open. */
export const LINGER_MS = { script: 1, repl: 10_000 };

/** An untraced run this short is made again with a trace, to find the cause of its deadlock. */
const POST_MORTEM_STEPS = 2_000_000;

const MISFIT = 'The schedule does not fit this program, so only its beginning was followed.\n';

export interface SessionOptions {
  onEntry(entry: TranscriptEntry): void;
  /** A top-level form begins, at `time` in simulated milliseconds. */
  onForm?(range: SourceRange, time: number): void;
  readonly trace?: boolean;
  /** Adds a step to the trace for every call and macro. */
  readonly detail?: boolean;
  readonly stepLimit?: number;
  /** In characters. */
  readonly outputLimit?: number;
  /** For error messages. Reader conditionals work if it ends in `.cljc`, or is not given. */
  readonly fileName?: string;
  /** Ends the run with a `choice` at the first one that the program's list of picks leaves open. */
  readonly byHand?: boolean;
  /** Takes the place of the program's schedule. */
  readonly chooser?: Chooser;
  /** Does not look into a trace for the cause of a deadlock. */
  readonly quickDeadlock?: boolean;
}

/** Fetches the library or the classes that a thread has stopped for, if any. */
export async function fetchWanted(runtime: Runtime): Promise<void> {
  if (runtime.wantedLibrary !== null) {
    runtime.libraries.set(runtime.wantedLibrary, await fetchLibrary(runtime.wantedLibrary));
    runtime.wantedLibrary = null;
  }
  await fetchWantedPack(runtime.scheduler);
}

/** One run of one program, from a fresh state. With `Repl`, this is the evaluator's public face. */
export class Session {
  private readonly runtime: Runtime;
  private readonly recorder: Recorder | null;
  private outcome: Outcome | null = null;
  private written = 0;
  /** False while the set-up code runs. */
  private visible = false;
  private topLevelForm: SourceRange | null = null;
  private readonly main: Thread;
  private readonly chooser: Chooser | null;

  /** Throws a `RangeError` if the program's schedule is not one. */
  constructor(
    private readonly program: Program,
    private readonly options: SessionOptions,
  ) {
    const { trace = false, stepLimit = DEFAULT_STEP_LIMIT, fileName } = options;
    this.runtime = new Runtime({
      stepLimit,
      lingerMs: LINGER_MS[program.mode],
      fileName: fileName ?? 'NO_SOURCE_PATH',
      traced: trace,
      write: (text, stream) => this.write(text, stream),
    });
    const { scheduler } = this.runtime;
    this.chooser =
      options.chooser ?? chooserFor(program.schedule ?? DEFAULT_SCHEDULE, options.byHand ?? false);
    scheduler.steering = this.chooser && new Steering(this.chooser);
    this.recorder = trace ? new Recorder(scheduler, program.code, options.detail ?? false) : null;
    const host: ProgramHost = {
      conditionals: fileName?.endsWith('.cljc') ?? true,
      begin: () => {
        this.visible = true;
        scheduler.observe(this.recorder);
      },
      formStart: (range) => {
        this.topLevelForm = range;
        options.onForm?.(range, scheduler.now / NANOS_PER_MS);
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
    this.main = scheduler.spawn('main', 'main', null, () => runTask(runProgram(program, host)));
  }

  /** The events so far, or null if the run is not traced. */
  get trace(): Trace | null {
    return this.recorder?.trace ?? null;
  }

  get steps(): number {
    return this.runtime.scheduler.steps;
  }

  /** How long other threads went on after the main one, in simulated milliseconds. */
  get afterMainMs(): number {
    return Math.max(0, this.runtime.scheduler.current.clock - this.main.clock) / NANOS_PER_MS;
  }

  /** Whether another schedule could have made a difference. */
  get hadChoices(): boolean {
    return this.runtime.scheduler.hadChoices;
  }

  /** The schedule that gives this run so far. */
  get schedule(): string {
    const byHand = this.options.byHand && this.chooser instanceof PickChooser;
    return byHand
      ? scheduleOfPicks(this.chooser.made)
      : (this.program.schedule ?? DEFAULT_SCHEDULE);
  }

  /** The threads that could have gone on when the run ended. */
  get cutOff(): number[] {
    const { threads, current } = this.runtime.scheduler;
    return [...threads].flatMap((thread) =>
      thread === current || thread.state === 'waiting' ? [] : thread.id,
    );
  }

  /** Runs for a bounded number of steps. Null means that there is more to do. */
  async advance(): Promise<Outcome | null> {
    const { runtime } = this;
    try {
      await fetchWanted(runtime);
      const pause = this.outcome === null ? runtime.run() : null;
      if (pause === 'idle') {
        this.outcome ??= await this.ending();
        if (this.chooser instanceof PickChooser && !this.chooser.fits)
          this.options.onEntry({ kind: 'output', stream: 'err', text: MISFIT });
      }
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
  private async ending(): Promise<Outcome> {
    const { exitStatus } = this.runtime;
    if (exitStatus !== null) return { status: 'finished', exitStatus };
    const { threads, undecided } = this.runtime.scheduler;
    if (undecided !== null) {
      const picks = this.chooser instanceof PickChooser ? this.chooser.made : [];
      const options = undecided.candidates.map((move) => ({
        thread: move.thread.id,
        label: move.thread.label,
        action: describeMove(move),
        range: this.placeOf(move.thread),
      }));
      return { status: 'choice', picks, options };
    }
    const stuck = [...threads].filter(({ wait }) => !wait?.on?.idle);
    if (stuck[0]?.parent !== null) return { status: 'finished' };
    this.recorder?.threads.deadlock(stuck);
    const waiters = stuck.map((thread) => ({
      thread: thread.label,
      waitsFor: thread.wait!.label,
      range: this.placeOf(thread),
    }));
    const { causes, neglect } = diagnose(stuck);
    const findings = neglect ? ((await this.postMortem())?.findings ?? []) : [];
    return { status: 'deadlock', waiters, causes: blameUnrealized(causes, findings) };
  }

  private async postMortem(): Promise<Trace | null> {
    if (this.options.quickDeadlock) return null;
    if (this.recorder !== null || this.steps > POST_MORTEM_STEPS) return this.trace;
    const options = {
      ...this.options,
      trace: true,
      quickDeadlock: true,
      onEntry: () => {},
      onForm: undefined,
    };
    const again = new Session(this.program, options);
    await again.run();
    return again.trace;
  }

  private placeOf({ position, parent }: Thread): SourceRange | null {
    return position ?? (parent === null ? this.topLevelForm : null);
  }

  private write(text: string, stream: 'out' | 'err'): void {
    if (!this.visible || this.outcome !== null) return;
    const { outputLimit = DEFAULT_OUTPUT_LIMIT } = this.options;
    const allowed = text.slice(0, outputLimit - this.written);
    this.written += allowed.length;
    if (stream === 'out') this.runtime.scheduler.touch(this.runtime.console);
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
