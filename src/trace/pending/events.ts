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
      /** The sequences that the value is or holds. */
      readonly holds: readonly number[];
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
  | { readonly kind: 'pending-ignore'; readonly pending: number; readonly value: string }
  | StateStep;

/** A step of an atom, an agent, a ref, a channel or the like. `pending` is the number of its card. */
export interface StateStep {
  readonly kind: 'state-step';
  readonly pending: number;
  /** What happens: `read`, `write`, `retry`, `lost-update`, `commit`, `fail`, `see-failure`… */
  readonly op: string;
  readonly use: 'read' | 'write' | null;
  /** A sentence with holes: `{thread}`, `{it}`, `{0}` for one of `values`, `{#3}` for a card. */
  readonly words: string;
  readonly values: readonly string[];
  readonly trouble: boolean;
  /** For a `result`, the sequences that it is or holds. */
  readonly holds?: readonly number[];
}

export type Tone = 'empty' | 'ready' | 'busy' | 'done' | 'failed';

export interface CardFace {
  readonly status: string;
  readonly tone: Tone;
  readonly value: string | null;
  readonly queues: readonly CardQueue[];
  readonly note: string;
  readonly alert: string | null;
}

export interface CardQueue {
  readonly label: string;
  /** The first few of `count`. */
  readonly items: readonly string[];
  readonly count: number;
  readonly capacity: number | null;
}

/** How a card looks from `step` on. It is no step itself, and a card's first one opens it. */
export interface CardChange {
  readonly step: number;
  readonly pending: number;
  readonly label: string;
  readonly face: CardFace;
}
