import { stackOverflow, toThrowable, type Throwable } from '../data/throwable';
import type { Value } from '../data/value';
import { cpu, SUSPEND } from '../machine/cpu';
import type { Observer } from '../machine/observer';
import { Thread, type Bindings, type Use, type Wait } from './thread';

/** A step is a call or a turn of a loop. */
export const NANOS_PER_STEP = 100;
export const NANOS_PER_MS = 1_000_000;
export const CORES = 4;
/** The depth of calls at which every browser throws `StackOverflowError`. */
export const MAX_DEPTH = 5_000;

/** Deeper calls move to the heap, well before any browser's own stack is used up. */
const NATIVE_DEPTH = 300;
/** A new thread starts this much later than the call that made it. */
const START_UP_NANOS = 100_000;
/** At a shared operation a thread may be this far ahead of another, which saves most switches. */
const SLACK_NANOS = 2_000;
/** What a switch counts toward the step limit: it takes real time, though none on the clock. */
const SWITCH_STEPS = 100;
/** Steps between looks at the other threads' clocks. */
const QUANTUM = 10_000;
/** Steps between unwindings, which drop dead locals and let the host hear Stop. */
const SLICE = 50_000;
/** Unwinding costs by the frame, so a deep stack earns a longer slice. */
const SLICE_PER_FRAME = 5_000;

/** Why `Scheduler.run` came back. `idle`: no thread can ever run again. */
export type Pause = 'slice' | 'step-limit' | 'idle';

/** Runs threads one at a time, always the one whose simulated clock is earliest. */
export class Scheduler {
  current!: Thread;
  /** The threads that have not ended, in order of creation. */
  readonly threads = new Set<Thread>();
  /** Whether the suspension under way came from running out of time, not from the program. */
  preempted = false;
  /** How many transactions have committed. */
  commits = 0;

  private observer: Observer | null = null;
  private halted = false;
  private created = 0;
  private spent = 0;
  /** `cpu.fuel` when `spent` and the clock were last brought up to date. */
  private fuelMark = 0;
  private sliceEnd = SLICE;
  private graceEnd = 0;
  /** The earliest time at which another thread can run, and how many threads want a core. */
  private rivalTime = Infinity;
  private contenders = 1;

  constructor(public stepLimit: number) {}

  get steps(): number {
    return this.spent;
  }

  /** The running thread's clock, in nanoseconds. */
  get now(): number {
    return this.current.clock + this.price(this.fuelMark - cpu.fuel);
  }

  /** With more runnable threads than cores, each gets a share. */
  private price(steps: number): number {
    return steps * Math.ceil(NANOS_PER_STEP * Math.max(1, this.contenders / CORES));
  }

  private account(): void {
    this.current.clock = this.now;
    this.spent += this.fuelMark - cpu.fuel;
    this.fuelMark = cpu.fuel;
  }

  private refuel(): void {
    this.fuelMark = cpu.fuel = Math.min(QUANTUM, this.stepLimit - this.spent) | 0;
  }

  /** `body` must catch what it throws: an exception that leaves a thread is a fault of ours. */
  create(name: string, label: string, bindings: Bindings | null, body: () => Value): Thread {
    const thread = new Thread(this.created++, name, label, this.current ?? null, bindings);
    thread.pushFrame(body);
    return thread;
  }

  start(thread: Thread): Thread {
    if (thread.parent === null) this.current = thread;
    else {
      this.account();
      thread.clock = this.current.clock + START_UP_NANOS;
    }
    thread.state = 'new';
    this.threads.add(thread);
    this.rivalTime = Math.min(this.rivalTime, thread.clock);
    this.contenders++;
    return thread;
  }

  spawn(name: string, label: string, bindings: Bindings | null, body: () => Value): Thread {
    return this.start(this.create(name, label, bindings, body));
  }

  /** Called by running code that is out of fuel or too deep. */
  poll(): void {
    if (cpu.depth + this.current.depth > MAX_DEPTH) throw stackOverflow();
    this.account();
    if (cpu.depth > cpu.depthLimit) this.suspend(false);
    if (this.halted || this.spent >= this.stepLimit) this.suspend(true);
    const due = this.spent >= this.sliceEnd || this.current.clock > this.rivalTime;
    if (due && this.spent >= this.graceEnd) this.suspend(true);
    this.refuel();
  }

  /** Lets a restarted native run undisturbed, for twice as long with each attempt. */
  grantGrace(attempts: number): void {
    this.account();
    if (attempts > 0) this.graceEnd = this.spent + QUANTUM * 2 ** attempts;
  }

  endGrace(): void {
    this.graceEnd = 0;
  }

  /** Comes before every operation that another thread could see, so those happen in time order. */
  sync(_subject: object | null, _use: Use): void {
    if (this.rivalTime + SLACK_NANOS < this.now) this.suspend(false);
  }

  /** Ends the slice at once, so that the host can fetch something. */
  yieldToHost(): never {
    this.sliceEnd = 0;
    return this.suspend(false);
  }

  /** Ends the run: nothing runs past the next step. */
  halt(): void {
    this.account();
    this.halted = true;
    this.fuelMark = cpu.fuel = 0;
  }

  observe(observer: Observer | null): void {
    this.observer = cpu.observer = observer;
  }

  block(wait: Wait): never {
    this.current.state = 'waiting';
    this.current.wait = wait;
    return this.suspend(false);
  }

  /** Wakes the threads that wait on `on`. Each looks again at what it was waiting for. */
  notify(on: object): void {
    for (const thread of this.threads) {
      if (thread.state === 'waiting' && thread.wait!.on === on) this.wake(thread);
    }
  }

  interrupt(thread: Thread): void {
    thread.interrupted = true;
    if (thread.state === 'waiting' && thread.wait!.interruptible) this.wake(thread);
  }

  private wake(thread: Thread): void {
    this.account();
    thread.clock = Math.max(thread.clock, Math.min(this.current.clock, thread.wait!.deadline));
    thread.state = 'runnable';
    thread.wokenBy = this.current;
    this.rivalTime = Math.min(this.rivalTime, thread.clock);
    this.contenders++;
  }

  private suspend(preempted: boolean): never {
    this.preempted = preempted;
    this.current.position = null;
    throw SUSPEND;
  }

  /** Runs threads until a slice of steps is used up, or none can run. */
  run(): Pause {
    cpu.scheduler = this;
    for (;;) {
      const thread = this.pick();
      if (thread === null || this.halted) return 'idle';
      if (this.spent >= this.stepLimit) return 'step-limit';
      const frames = this.resume(thread);
      if (this.spent >= this.sliceEnd) {
        this.sliceEnd = this.spent + SLICE + SLICE_PER_FRAME * frames;
        return 'slice';
      }
    }
  }

  private pick(): Thread | null {
    let earliest: Thread | null = null;
    let time = Infinity;
    let awaited = false;
    this.rivalTime = Infinity;
    this.contenders = 0;
    for (const thread of this.threads) {
      const { readyAt } = thread;
      awaited ||= thread.parent === null || (!thread.daemon && readyAt < Infinity);
      if (thread.state !== 'waiting') this.contenders++;
      this.rivalTime = Math.min(this.rivalTime, Math.max(time, readyAt));
      if (readyAt < time) [earliest, time] = [thread, readyAt];
    }
    return awaited ? earliest : null;
  }

  private dispatch(thread: Thread): void {
    if (thread !== this.current || thread.wait !== null) this.spent += SWITCH_STEPS;
    this.current = thread;
    cpu.observer = this.observer;
    this.refuel();
    if (thread.state === 'waiting') {
      thread.clock = Math.max(thread.clock, thread.readyAt);
      thread.wokenBy = null;
      this.contenders++;
    }
    if (thread.state === 'new') this.observer?.threads.threadStart();
    else if (thread.wait !== null) this.observer?.threads.threadWake(thread.wokenBy);
    thread.state = 'runnable';
    thread.wait = null;
  }

  /** Runs `thread` until it ends or suspends, and says how many frames it saved. */
  private resume(thread: Thread): number {
    this.dispatch(thread);
    let value: Value = null;
    let error: Throwable | null = null;
    for (let frame = thread.popFrame(); frame !== undefined; frame = thread.popFrame()) {
      cpu.depth = 0;
      cpu.depthLimit = Math.min(NATIVE_DEPTH, MAX_DEPTH - thread.depth);
      try {
        value = frame(value, error);
        error = null;
      } catch (thrown) {
        if (thrown === SUSPEND) {
          const saved = cpu.frames.length;
          while (cpu.frames.length > 0) thread.pushFrame(cpu.frames.pop()!);
          this.account();
          return saved;
        }
        error = toThrowable(thrown);
      }
    }
    if (error !== null) throw new Error(`${thread.label} died of ${error.summary}`);
    this.account();
    this.observer?.threads.threadEnd();
    thread.state = 'ended';
    this.threads.delete(thread);
    this.notify(thread);
    return 0;
  }
}
