import { programPageKey, type Answer, type Ask, type PromptEntry } from '../../trace/prompt';
import { DEFAULT_SCHEDULE } from '../../trace/schedule';
import type { SourceRange } from '../../trace/source-range';
import type { Outcome, Program, RunError } from '../../trace/transcript';
import { evaluate } from '../compiler/evaluate';
import { readNext } from '../compiler/read-next';
import { toThrowable } from '../data/throwable';
import type { Value } from '../data/value';
import { inTask, runTask, type Task } from '../machine/task';
import { remember, rememberError, runProgram } from '../program';
import { Reader } from '../reader/reader';
import { describeError } from '../run-error';
import { READING_CONTEXT } from '../runtime/reading-context';
import { Runtime } from '../runtime/runtime';
import { DEFAULT_OUTPUT_LIMIT, DEFAULT_STEP_LIMIT, fetchWanted, LINGER_MS } from '../session';
import { diagnose } from '../threads/deadlock';
import { chooserFor } from '../threads/schedules/choosers';
import { Steering } from '../threads/schedules/steering';
import type { Thread } from '../threads/thread';
import { sleep } from '../threads/waiting';
import { InputRanges } from './input-ranges';
import { dropCalls, revive, throwInto } from './main-thread';
import { printPage, type Printed, type Work } from './pager';

/** After each input the other threads get this much simulated time, or this many steps. */
const TYPING_MS = 1_000;
const TYPING_STEPS = 2_000_000;
/** How often stopped code is told to unwind, and how many steps it gets each time. */
const UNWINDINGS = 3;
const UNWINDING_STEPS = 200_000;

const FINISHED: Outcome = { status: 'finished' };
const TOO_MUCH: Outcome = {
  status: 'limit',
  message: `More than ${DEFAULT_OUTPUT_LIMIT.toLocaleString('en')} characters were printed, which is the output limit.`,
};

export interface ReplOptions {
  onEntry(entry: PromptEntry): void;
  /** Comes between slices of work. True means Stop. */
  pause(): Promise<boolean>;
  /** For each input. */
  readonly stepLimit?: number;
}

/**
 * A program's state, kept open for more forms. It gets there by running the program again, unseen:
 * every run of a program is the same. One call at a time, and no other run in between.
 */
export class Repl {
  private readonly runtime: Runtime;
  private readonly main: Thread;
  private readonly inputs: InputRanges;
  private readonly pages = new Map<string, Printed['rests']>();
  private visible = false;
  private written = 0;
  private failure: RunError | null = null;
  private unwinding = false;
  private namespace = 'user';

  constructor(
    program: Program,
    private readonly options: ReplOptions,
  ) {
    this.runtime = new Runtime({
      stepLimit: DEFAULT_STEP_LIMIT,
      lingerMs: LINGER_MS[program.mode],
      fileName: 'NO_SOURCE_PATH',
      traced: false,
      write: (text, stream) => this.write(text, stream),
    });
    this.inputs = new InputRanges(this.runtime.ranges, program.code);
    const { scheduler } = this.runtime;
    const chooser = chooserFor(program.schedule ?? DEFAULT_SCHEDULE, false);
    scheduler.steering = chooser && new Steering(chooser);
    let key = '';
    const task = runProgram(program, {
      conditionals: true,
      begin() {},
      formStart: ({ from }) => (key = programPageKey(from)),
      printStart() {},
      show: (value) => {
        const { text, rests } = printPage([{ value, depth: 0 }], false);
        this.pages.set(key, rests);
        return { text, cut: rests.size > 0 };
      },
      formEnd() {},
      fail: (error) => (this.failure = error),
    });
    this.main = scheduler.spawn('main', 'main', null, () => runTask(this.noting(task)));
  }

  /** Runs the program, and must come first. One that is known to end needs no step limit. */
  async start(ends: boolean): Promise<Answer> {
    const limit = ends ? Infinity : (this.options.stepLimit ?? DEFAULT_STEP_LIMIT);
    const outcome = await this.drive(limit, () => this.failure !== null && this.isFree());
    const state = await this.free();
    this.visible = this.runtime.isRepl = true;
    return this.answer(outcome, state);
  }

  async ask(ask: Ask): Promise<Answer> {
    const { bindings } = this.main;
    this.written = 0;
    const task = ask.type === 'evaluate' ? this.evaluate(ask.code) : this.more(ask.key, ask.at);
    let outcome = await this.perform(task, this.options.stepLimit ?? DEFAULT_STEP_LIMIT);
    let state = await this.free();
    if (state === 'forced') this.main.bindings = bindings;
    if (state === 'kept' && outcome.status !== 'stopped' && this.runtime.scheduler.threads.size) {
      const meanwhile = await this.perform(typing(), TYPING_STEPS);
      if (meanwhile.status !== 'step-limit' && outcome === FINISHED) outcome = meanwhile;
      state = await this.free();
    }
    return this.answer(outcome, state);
  }

  private answer(outcome: Outcome, state: Answer['state']): Answer {
    const working = this.busyThreads().map(({ label }) => label);
    const answer = { outcome, state, namespace: this.namespace, working };
    if (outcome.status !== 'failed') return answer;
    const { error, source } = this.inputs.place(outcome.error);
    return { ...answer, outcome: { ...outcome, error }, source };
  }

  private busyThreads(): Thread[] {
    return [...this.runtime.scheduler.threads].filter(({ wait }) => !wait?.on?.idle);
  }

  /** What the main thread does around each of its tasks. */
  private *noting(task: Task): Task {
    yield* task;
    this.namespace = this.runtime.currentNamespace.name;
    // The other threads must not run on to their ends before `drive` has had a look.
    const { scheduler } = this.runtime;
    if (this.visible || this.failure !== null) scheduler.stepLimit = 0;
    return null;
  }

  private *evaluate(code: string): Task {
    const ranges = this.inputs.rangesFor(code);
    const reader = new Reader(code, READING_CONTEXT, { lines: true, conditionals: true, ranges });
    let range: SourceRange | null = null;
    let phase: RunError['phase'] = 'read';
    try {
      for (let found; (found = yield* readNext(reader)) !== null; phase = 'read') {
        phase = 'run';
        this.runtime.position = range = found.range;
        this.inputs.note(range, code);
        const value: Value = yield* evaluate(found.form);
        remember(value);
        phase = 'print';
        yield* this.print([{ value, depth: 0 }], false);
      }
    } catch (thrown) {
      if (phase === 'read')
        for (const call of toThrowable(thrown).stack) this.inputs.note(call.range, code);
      this.fail(thrown, phase, phase === 'read' ? null : range);
    }
    return null;
  }

  private *more(key: string, at: number): Task {
    const rest = this.pages.get(key)?.get(at);
    try {
      if (rest !== undefined) yield* this.print(rest, true);
    } catch (thrown) {
      this.fail(thrown, 'print', null);
    }
    return null;
  }

  private *print(work: readonly Work[], continued: boolean): Task {
    let page!: Printed;
    yield inTask(() => (page = printPage(work, continued)));
    const key = `page-${this.pages.size}`;
    this.pages.set(key, page.rests);
    this.options.onEntry({ kind: 'page', key, text: page.text, cuts: [...page.rests.keys()] });
    return null;
  }

  private fail(thrown: unknown, phase: RunError['phase'], form: SourceRange | null): void {
    if (this.unwinding) return;
    const error = toThrowable(thrown);
    rememberError(error);
    this.failure = describeError(error, phase, form);
  }

  private isFree(): boolean {
    return this.main.state === 'ended';
  }

  private perform(task: Task, steps: number): Promise<Outcome> {
    this.failure = null;
    revive(this.runtime.scheduler, this.main, this.noting(task));
    return this.drive(steps, () => this.isFree());
  }

  /** Runs the threads until `done`, or until they cannot or may not go on. */
  private async drive(steps: number, done: () => boolean): Promise<Outcome> {
    const { runtime, main } = this;
    const { scheduler } = runtime;
    scheduler.stepLimit = scheduler.steps + steps;
    for (;;) {
      await fetchWanted(runtime);
      const pause = runtime.run();
      const { exitStatus } = runtime;
      if (exitStatus !== null) return { status: 'finished', exitStatus };
      if (done() || (pause === 'idle' && this.isFree()))
        return this.failure ? { status: 'failed', error: this.failure } : FINISHED;
      if (pause === 'idle') return this.deadlock();
      if (pause === 'step-limit') return { status: 'step-limit', steps, range: main.position };
      if (this.unwinding) continue;
      if (this.written > DEFAULT_OUTPUT_LIMIT) return TOO_MUCH;
      if (await this.options.pause()) return { status: 'stopped' };
    }
  }

  private deadlock(): Outcome {
    const stuck = this.busyThreads();
    const waiters = stuck.map(({ label, wait, position }) => ({
      thread: label,
      waitsFor: wait!.label,
      range: position,
    }));
    return { status: 'deadlock', waiters, causes: diagnose(stuck).causes };
  }

  /** Ends what the main thread is in the middle of, if anything. */
  private async free(): Promise<Answer['state']> {
    const { runtime, main } = this;
    const unwind = async (how: typeof throwInto): Promise<void> => {
      this.unwinding = true;
      how(runtime.scheduler, main);
      await this.drive(UNWINDING_STEPS * (runtime.scheduler.threads.size + 1), () => this.isFree());
      this.unwinding = false;
    };
    for (let i = 0; i < UNWINDINGS && !this.isFree(); i++) await unwind(throwInto);
    const forced = !this.isFree();
    if (forced) await unwind(dropCalls);
    if (runtime.exitStatus !== null || !this.isFree() || main.bindings === null) return 'lost';
    return forced ? 'forced' : 'kept';
  }

  private write(text: string, stream: 'out' | 'err'): void {
    const allowed = text.slice(0, Math.max(0, DEFAULT_OUTPUT_LIMIT - this.written));
    this.written += text.length;
    if (this.visible && allowed !== '')
      this.options.onEntry({ kind: 'output', stream, text: allowed });
  }
}

function* typing(): Task {
  try {
    yield inTask(() => sleep(TYPING_MS));
  } catch {
    // It was interrupted, or the other threads have used up their steps.
  }
  return null;
}
