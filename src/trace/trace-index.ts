import { firstTellingStep } from './calls/chain';
import { indexDispatches, type DispatchIndex } from './dispatch/picture';
import type { Trace, TraceEvent } from './events';
import { MacroIndex } from './macros/picture';
import { PendingIndex } from './pending/pending-index';
import { ScopeIndex } from './scopes/scope-index';
import { SequenceIndex } from './sequences/sequence-index';
import { ThreadIndex } from './threads/thread-index';

/** A trace arranged so that the state at any step is a look-up rather than a replay. */
export interface TraceIndex {
  readonly events: readonly TraceEvent[];
  readonly sequences: SequenceIndex;
  readonly pendings: PendingIndex;
  readonly threads: ThreadIndex;
  readonly scopes: ScopeIndex;
  readonly macros: MacroIndex;
  readonly dispatches: DispatchIndex;
  /** The step from which chains are shown. */
  readonly chainsFrom: number;
}

const indexes = new WeakMap<Trace, TraceIndex>();

/** Reads the trace once; later calls for the same trace are free. */
export function indexTrace(trace: Trace): TraceIndex {
  let index = indexes.get(trace);
  if (!index) {
    const { events } = trace;
    const pendings = new PendingIndex(events, trace.cardChanges);
    index = {
      events,
      sequences: new SequenceIndex(events, trace.needed),
      pendings,
      scopes: new ScopeIndex(events),
      threads: new ThreadIndex(events, pendings),
      macros: new MacroIndex(trace),
      dispatches: indexDispatches(events),
      chainsFrom: firstTellingStep(trace),
    };
    indexes.set(trace, index);
  }
  return index;
}
