/**
 * A function body as flat JavaScript statements in which every call stands alone, so that the
 * function can be left at any call and entered again after it. Locals are numbers: 7 is `v7`.
 */
import type { Place } from '../machine/place';

export type Statement = Assign | Poll | Branch | Loop | Jump | Return;

interface Reads {
  readonly uses: readonly number[];
  /** The captured locals of a lazy cell that are used here for the last time. Set by liveness. */
  clears?: readonly number[];
}

/** A point at which a function can throw or be suspended. */
export interface Exit {
  readonly place: Place | null;
  readonly suspends: boolean;
  /** Whether the observer was told of a call here, and must hear if it throws. */
  readonly traced?: boolean;
  /** The locals that the rest of the function needs. Set by liveness. */
  live?: readonly number[];
}

export interface Assign extends Reads {
  readonly kind: 'assign';
  readonly target: number | null;
  readonly code: string;
  readonly exit?: Exit;
}

/** Spends a step; on `entry`, also a level of depth. */
export interface Poll {
  readonly kind: 'poll';
  readonly entry: boolean;
  readonly exit: Exit;
}

export interface Branch extends Reads {
  readonly kind: 'if';
  readonly test: string;
  readonly then: Statement[];
  readonly otherwise: Statement[];
}

/** Its body never falls off the end. */
export interface Loop {
  readonly kind: 'loop';
  readonly label: number;
  readonly body: Statement[];
}

export interface Jump {
  readonly kind: 'continue' | 'break';
  readonly label: number;
}

export interface Return extends Reads {
  readonly kind: 'return';
  readonly code: string;
}
