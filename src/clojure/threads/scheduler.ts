import { hashInt } from '../data/murmur3';
import { stackOverflow, toThrowable, type Throwable } from '../data/throwable';
import type { Value } from '../data/value';
import { cpu, SUSPEND } from '../machine/cpu';
import type { Observer } from '../machine/observer';
import { ReadyQueue } from './ready-queue';
import type { Point, Steering } from './schedules/steering';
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

/** Daemon threads get this many steps at most once the others are done. */
const LINGER_STEPS = 1_000_000;

/** Why `Scheduler.run` came back. `idle`: no thread can ever run again, or none is chosen to. */
export type Pause = 'slice' | 'step-limit' | 'idle';

/** Runs threads one at a time: the one whose simulated clock is earliest, unless it is steered. */
export class Scheduler {
  current!: Thread;
  /** The threads that have not ended, in order of creation. */
  readonly threads = new Set<Thread>();
  /** Whether the suspension under way came from running out of time, not from the program. */
  preempted = false;
  /** Set before any second thread starts, for a run under a schedule. */
  steering: Steering | null = null;
  /** The point at which the steering chose no thread, and so ended the run. */
  undecided: Point | null = null;

  /** Never holds the running thread. */
  private readonly ready = new ReadyQueue();
  private readonly waiters = new Map<object, Set<Thread>>();
  /** When steered: whose turn it is, and the step at which others get a say again. */
  private turn: Thread | null = null;
  private turnEnd = Infinity;
  private observer: Observer | null = null;
  private halted = false;
  private created = 0;
  private tosses = 0;
  private spent = 0;
  /** `cpu.fuel` when `spent` and the clock were last brought up to date. */
  private fuelMark = 0;
  private sliceEnd = SLICE;
  private graceEnd = 0;
  /** The earliest time at which another thread can run, and how many threads want a core. */
  private rivalTime = Infinity;
  private contenders = 0;

  /** When the last thread that the run waits for was seen, by the clock and in steps. */
  private readonly lastAwaited = { time: 0, steps: 0 };

  /** Daemon threads go on for `lingerMs` after the others are done. */
  constructor(
    public stepLimit: number,
    private readonly lingerMs: number,
  ) {}

  /** Whether a schedule could have made a difference. */
  get hadChoices(): boolean {
    return this.created > 1 || this.tosses > 0;
  }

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
    this.enable(thread);
    return thread;
  }

  private enable(thread: Thread): void {
    this.ready.add(thread);
    this.rivalTime = Math.min(this.rivalTime, thread.clock);
    this.contenders++;
    this.steering?.chooser.enabled?.(thread);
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
    if (this.spent >= this.graceEnd && (this.isOvertaken() || this.spent >= this.sliceEnd))
      this.suspend(true);
    this.refuel();
  }

  private isOvertaken(): boolean {
    if (this.steering === null) return this.current.clock > this.rivalTime;
    return this.spent >= this.turnEnd && this.current.move === null && !this.keepsTurn();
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
  sync(subject: object | null, use: Use): void {
    if (this.steering === null) {
      if (this.rivalTime + SLACK_NANOS < this.now) this.suspend(false);
      return;
    }
    // A thread that stood here already is back because its turn has come.
    const { current } = this;
    if (current.move === null && this.created > 1) {
      current.move = { subject, use };
      this.account();
      if (!this.keepsTurn()) this.suspend(false);
    }
    current.move = null;
  }

  /** A number below `count`, where the JVM would pick at random. A schedule decides it. */
  choose(count: number): number {
    return this.steering?.branch(count) ?? (hashInt(++this.tosses) >>> 0) % count;
  }

  /** Notes a change that took no turn of its own, for a search of the schedules. */
  touch(subject: object): void {
    this.steering?.chooser.touched?.(subject);
  }

  private keepsTurn(): boolean {
    return this.giveTurn([...this.ready.threads, this.current]) === this.current;
  }

  private giveTurn(threads: readonly Thread[]): Thread | null {
    const steering = this.steering!;
    const point = steering.pointAmong(threads);
    const chosen = steering.chooser.choose(point);
    if (chosen === null) {
      this.undecided = point;
      this.halted = true;
      return null;
    }
    const { thread } = chosen;
    const time = steering.begin(chosen);
    this.ready.remove(thread);
    thread.clock = time;
    this.turnEnd = this.spent + QUANTUM;
    return (this.turn = thread);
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
    if (wait.on !== null) {
      const waiting = this.waiters.get(wait.on) ?? new Set();
      this.waiters.set(wait.on, waiting.add(this.current));
    }
    return this.suspend(false);
  }

  /** Wakes the threads that wait on `on`. Each looks again at what it was waiting for. */
  notify(on: object): void {
    this.steering?.chooser.notified?.(on);
    for (const thread of this.waiters.get(on) ?? []) this.wake(thread);
  }

  interrupt(thread: Thread): void {
    thread.interrupted = true;
    if (thread.state === 'waiting' && thread.wait!.interruptible) this.wake(thread);
  }

  private wake(thread: Thread): void {
    this.account();
    this.ready.remove(thread);
    thread.clock = Math.max(thread.clock, Math.min(this.current.clock, thread.wait!.deadline));
    this.endWait(thread, this.current);
    this.enable(thread);
  }

  private endWait(thread: Thread, by: Thread | null): void {
    thread.state = 'runnable';
    thread.wokenBy = by;
    const { on } = thread.wait!;
    const waiting = on && this.waiters.get(on);
    if (waiting?.delete(thread) && waiting.size === 0) this.waiters.delete(on!);
  }

  private suspend(preempted: boolean): never {
    this.preempted = preempted;
    throw SUSPEND;
  }

  /** Runs threads until a slice of steps is used up, or none can run. */
  run(): Pause {
    cpu.scheduler = this;
    for (;;) {
      if (this.halted || !this.goesOn()) return 'idle';
      if (this.spent >= this.stepLimit) return 'step-limit';
      const thread = this.pick();
      if (thread === null) return 'idle';
      const frames = this.resume(thread);
      if (this.spent >= this.sliceEnd) {
        this.sliceEnd = this.spent + SLICE + SLICE_PER_FRAME * frames;
        return 'slice';
      }
    }
  }

  /** Whether a thread can run, and the run has reason to let it. */
  private goesOn(): boolean {
    const next = this.turn ?? this.ready.first;
    if (next === undefined) return false;
    if (!next.daemon) return true;
    const { time, steps } = this.lastAwaited;
    if (next.readyAt <= time + this.lingerMs * NANOS_PER_MS && this.spent < steps + LINGER_STEPS)
      return true;
    const [oldest] = this.threads;
    return oldest?.parent === null || this.ready.threads.some(({ daemon }) => !daemon);
  }

  private pick(): Thread | null {
    if (this.steering !== null) return this.turn ?? this.giveTurn(this.ready.threads);
    const earliest = this.ready.first!;
    this.ready.remove(earliest);
    this.rivalTime = this.ready.first?.readyAt ?? Infinity;
    return earliest;
  }

  private dispatch(thread: Thread): void {
    if (thread !== this.current || thread.wait !== null) this.spent += SWITCH_STEPS;
    this.current = thread;
    cpu.observer = this.observer;
    this.refuel();
    if (thread.state === 'waiting') {
      thread.clock = Math.max(thread.clock, thread.readyAt);
      this.endWait(thread, null);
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
          this.putAside(thread);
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
    this.putAside(thread);
    return 0;
  }

  private putAside(thread: Thread): void {
    if (!thread.daemon) {
      this.lastAwaited.time = Math.max(this.lastAwaited.time, thread.clock);
      this.lastAwaited.steps = this.spent;
    }
    if (thread.state !== 'runnable') {
      this.contenders--;
      this.turn = null;
    }
    if (thread.state !== 'ended' && thread !== this.turn) this.ready.add(thread);
  }
}
