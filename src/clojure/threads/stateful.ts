/** How a value that changes gets a card in the tracer, and steps of its own. */
import type { Tone } from '../../trace/pending/events';
import { Obj, type Value } from '../data/value';
import { cpu } from '../machine/cpu';

/** What a card shows at one moment. The tracer adds its name, and the threads blocked on it. */
export interface Face {
  /** A word or two: `open`, `held by future 1`, `2 permits`. */
  readonly status: string;
  /** The default is `ready`. */
  readonly tone?: Tone;
  readonly value?: Value;
  /** Rows of boxes, first in line first. `count` is for when `items` holds only the first few. */
  readonly queues?: readonly {
    readonly label: string;
    readonly items: readonly Value[];
    readonly count?: number;
    readonly capacity?: number;
  }[];
  readonly note?: string;
  /** Something that has gone wrong: `1 update lost`. */
  readonly alert?: string;
}

export interface Stateful extends Obj {
  /** A noun and a number: `channel 2`. */
  readonly label: string;
  /** Called after each of its steps. It must change nothing and use no journal. */
  face(): Face;
}

export function isStateful(value: Value): value is Stateful {
  return value instanceof Obj && 'face' in value;
}

export interface Step {
  /**
   * A short id, such as `put`. Findings know three: `result` and `fail`, whose first value is what a
   * task returned or threw, and `see-failure`, when somebody has looked at that exception.
   */
  readonly op: string;
  /** The mark that it leaves on its thread's lane. */
  readonly use?: 'read' | 'write';
  /**
   * A fixed sentence. `{thread}` is the running thread, `{it}` the subject, `{0}` the first of `values`,
   * and backticks enclose code. A thread or a stateful value among `values` is shown by its label.
   */
  readonly words: string;
  readonly values?: readonly Value[];
  readonly trouble?: boolean;
}

/**
 * Makes a step of the trace, after the change that it tells of. Call it where it runs once: inside
 * `reading`, `changing` or `once`. The subject has a card from its first step on, or from when the
 * program names it or a thread waits with it as the `subject`.
 */
export function tell(subject: Stateful, step: Step): void {
  cpu.observer?.state.step(subject, step);
}

/** Brings the subject's card, if it has one, up to date without making a step. */
export function refresh(subject: Stateful): void {
  cpu.observer?.state.refresh(subject);
}
