import type { Thread, Wait } from '../../threads/thread';

/** All of these concern the running thread. */
export interface ThreadObserver {
  threadStart(): void;
  threadSleep(ms: number): void;
  threadBlock(wait: Wait): void;
  threadWake(by: Thread | null): void;
  threadEnd(): void;
}
