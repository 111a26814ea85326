import type { Subject } from '../events';

export type ThreadEvent =
  /** A thread's first event. `parent` made it. The main thread has none: it is there from the start. */
  | {
      readonly kind: 'thread-start';
      readonly name: string;
      readonly parent: number;
      readonly goPool?: true;
    }
  | { readonly kind: 'thread-sleep'; readonly ms: number }
  /** `label` says what it waits for; `timeout` is in milliseconds. */
  | {
      readonly kind: 'thread-block';
      readonly subject: Subject | null;
      readonly label: string;
      readonly timeout: number | null;
      /** The thread that holds the lock that it wants. */
      readonly holder?: number;
      /** It only has nothing to do, as a pool's worker between tasks. */
      readonly idle?: true;
      /** It is a go block, which gives its thread back while it waits. */
      readonly parks?: true;
      /** It waits to put or take, which is done by the time that it is woken. */
      readonly onChannels?: true;
    }
  /** `by` is the thread that ended the wait; null when the clock did. */
  | { readonly kind: 'thread-wake'; readonly by: number | null }
  | { readonly kind: 'thread-end' }
  /** Every thread that is left waits for something that nothing can bring about. */
  | {
      readonly kind: 'deadlock';
      readonly waiting: readonly number[];
      /** For the first few: the one thread that could end the wait, and whether that is for a lock. */
      readonly waits: readonly {
        readonly thread: number;
        readonly holder: number | null;
        readonly lock: boolean;
      }[];
    };
