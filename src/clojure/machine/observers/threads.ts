import type { SourceRange } from '../../../trace/source-range';
import type { Thread, Wait } from '../../threads/thread';

/** All of these concern the running thread. */
export interface ThreadObserver {
  /** The form that it is at. */
  readonly position: SourceRange | null;
  /** It begins on work that the form at `origin` asked for. */
  takeUp(origin: SourceRange | null): void;
  threadStart(): void;
  threadSleep(ms: number): void;
  threadBlock(wait: Wait): void;
  threadWake(by: Thread | null): void;
  threadEnd(): void;
}
