import type { BodyObserver } from './observers/bodies';
import type { CallObserver } from './observers/calls';
import type { DispatchObserver } from './observers/dispatch';
import type { MacroObserver } from './observers/macros';
import type { ScopeObserver } from './observers/scopes';
import type { SequenceObserver } from './observers/sequences';
import type { StateObserver } from './observers/state';
import type { ThreadObserver } from './observers/threads';

/**
 * What the evaluator tells a tracer. An observer may look at values but never realizes one, spends
 * a step or throws, so a run is the same with and without it.
 */
export interface Observer {
  readonly calls: CallObserver;
  readonly bodies: BodyObserver;
  readonly macros: MacroObserver;
  readonly dispatch: DispatchObserver;
  readonly scopes: ScopeObserver;
  readonly sequences: SequenceObserver;
  readonly state: StateObserver;
  readonly threads: ThreadObserver;
}
