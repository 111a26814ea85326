export type PendingType = 'delay' | 'promise' | 'future';

export type PendingEvent =
  /**
   * `label` is `delay 1`, `future 2` and so on. A future's body runs on thread `worker`.
   * One that the set-up code made is `premade`, and is announced when the program first uses it.
   */
  | {
      readonly kind: 'pending-create';
      readonly pending: number;
      readonly type: PendingType;
      readonly label: string;
      readonly worker: number | null;
      readonly premade: boolean;
    }
  /** A delay's body starts on the thread that asked for it. */
  | { readonly kind: 'pending-run'; readonly pending: number }
  /** A body ended or a promise was delivered. `value` is the exception when it failed. */
  | {
      readonly kind: 'pending-settle';
      readonly pending: number;
      readonly state: 'done' | 'failed' | 'cancelled';
      readonly value: string;
    }
  /** `deref` or `force` came back. `cached` is true when the result was there before it asked. */
  | {
      readonly kind: 'pending-read';
      readonly pending: number;
      readonly value: string;
      readonly failed: boolean;
      readonly cached: boolean;
    }
  /** `deliver` on a promise that already has its value. */
  | { readonly kind: 'pending-ignore'; readonly pending: number; readonly value: string };
