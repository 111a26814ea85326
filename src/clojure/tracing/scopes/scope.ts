import type { Work } from '../../../trace/findings/clues';
import type { ScopeFace } from '../../../trace/scopes/events';
import type { Obj } from '../../data/value';
import type { Guard } from '../../machine/observers/scopes';

/** One run of `binding`, `try` or the like, which the work made inside it remembers. */
export interface Scope {
  readonly face: ScopeFace;
  /** What it gives each var. An object is known by a token, so that no head is retained. */
  readonly vars: ReadonlyMap<Obj, unknown>;
  readonly guard: Guard | null;
  /** Its resource, and the wrappers and functions that were made from that. */
  readonly parts: WeakSet<object> | null;
  /** The atoms and volatiles that its `finally` has changed. */
  cleaned: WeakSet<object> | null;
  /** Whether the resource was given to any call while it was open. */
  used: boolean;
  /** How far it has got, and how much of that has been told. */
  ended: boolean;
  told: 'nothing' | 'open' | 'escape' | 'harm';
}

/** An entry of a thread's stack. A scope that the user does not know of is null. */
export interface Open {
  readonly type: string;
  readonly scope: Scope | null;
  /** For a `finally`: the scope that it cleans up after. */
  readonly after?: Scope | null;
}

/** A running work, and a scope inside which it was made. */
export interface Tie {
  readonly work: Work;
  readonly scope: Scope;
  /** The thread's bindings, and how many scopes there had been, when the work began to run. */
  readonly boxes: ReadonlyMap<Obj, unknown> | undefined;
  readonly scopesBefore: number;
}
