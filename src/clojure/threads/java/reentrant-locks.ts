import { javaError } from '../../data/throwable';
import { Obj } from '../../data/value';
import { javaClass, type JavaClass } from '../../host/java-class';
import { cpu } from '../../machine/cpu';
import { tell, type Face } from '../stateful';
import type { Thread } from '../thread';
import { changing } from '../waiting';
import { Lock } from './lock';
import { AT_ONCE, currentThread, Line, park, type Patience, type Spot } from './parking';
import { described } from './synchronizer';

export class ReentrantLock extends Lock {
  readonly line = new Line();

  constructor(
    label: string,
    readonly fair: boolean,
  ) {
    super(label);
  }

  override get javaClass(): JavaClass {
    return javaClass('java.util.concurrent.locks.ReentrantLock');
  }

  protected override get complaint(): null {
    return null;
  }

  protected override get spot(): Spot {
    const barges = (thread: Thread): boolean => !this.fair || this.holder === thread;
    return { ...super.spot, line: this.line, barges, plainLock: false };
  }

  /** Even a fair lock lets `tryLock` jump the line. */
  override acquire(patience: Patience, holds = 1): boolean {
    return super.acquire(patience, holds, patience === AT_ONCE ? super.spot : this.spot);
  }

  override toText(): string {
    return described(this, this.holder ? `Locked by thread ${this.holder.name}` : 'Unlocked');
  }
}

/** It also keeps the state, and has the card, of the read lock that goes with it. */
export class WriteLock extends ReentrantLock {
  /** How often each thread holds the read lock. */
  readonly readers = new Map<Thread, number>();

  override get javaClass(): JavaClass {
    return javaClass('java.util.concurrent.locks.ReentrantReadWriteLock$WriteLock');
  }

  protected override get free(): boolean {
    return this.holder === null ? this.readers.size === 0 : super.free;
  }

  get readHolds(): number {
    return [...this.readers.values()].reduce((sum, holds) => sum + holds, 0);
  }

  private get readerLabels(): string {
    return Array.from(this.readers.keys(), ({ label }) => label).join(' and ');
  }

  override face(): Face {
    if (this.holder !== null || this.readers.size === 0) return super.face();
    return { status: `read by ${this.readerLabels}`, tone: 'busy' };
  }

  override whyStuck(waiter: Thread): string | null {
    if (this.readers.has(waiter))
      return `${waiter.label} holds the read lock itself, and a read lock cannot be upgraded to the write lock`;
    return super.whyStuck(waiter) ?? `the read lock is held by ${this.readerLabels}`;
  }
}

export class ReadLock extends Obj {
  private readonly spot: Spot;

  constructor(private readonly lock: WriteLock) {
    super();
    const { line, label } = lock;
    // A new reader gives way to a writer who is next in line.
    const barges = (thread: Thread): boolean =>
      lock.holder === thread ||
      lock.readers.has(thread) ||
      (!lock.fair && line.head?.[1] === this.spot);
    this.spot = { subject: lock, card: lock, on: lock, label, line, barges };
  }

  get javaClass(): JavaClass {
    return javaClass('java.util.concurrent.locks.ReentrantReadWriteLock$ReadLock');
  }

  acquire(patience: Patience): boolean {
    const { lock, spot } = this;
    return park(patience === AT_ONCE ? { ...spot, line: undefined } : spot, patience, () => {
      const thread = currentThread();
      if (lock.holder !== null && lock.holder !== thread) return false;
      lock.readers.set(thread, (lock.readers.get(thread) ?? 0) + 1);
      tell(lock, { op: 'lock', use: 'read', words: '{thread} takes {it} for reading.' });
      return true;
    });
  }

  release(): null {
    const { lock } = this;
    return changing(lock, () => {
      const thread = currentThread();
      const holds = lock.readers.get(thread);
      if (holds === undefined) {
        const message = 'attempt to unlock read lock, not locked by current thread';
        throw javaError('java.lang.IllegalMonitorStateException', message);
      }
      if (holds > 1) lock.readers.set(thread, holds - 1);
      else lock.readers.delete(thread);
      if (lock.readers.size === 0) cpu.scheduler.notify(lock);
      tell(lock, { op: 'unlock', use: 'read', words: '{thread} has finished reading under {it}.' });
      return null;
    });
  }

  override toText(): string {
    return described(this, `Read locks = ${this.lock.readHolds}`);
  }
}

export class ReadWriteLock extends Obj {
  readonly read: ReadLock;

  constructor(readonly write: WriteLock) {
    super();
    this.read = new ReadLock(write);
  }

  get javaClass(): JavaClass {
    return javaClass('java.util.concurrent.locks.ReentrantReadWriteLock');
  }

  override toText(): string {
    const { holds, readHolds } = this.write;
    return described(this, `Write locks = ${holds}, Read locks = ${readHolds}`);
  }
}
