import { chainAt, foldedAt, type ChainPicture } from './calls/chain';
import type { Link } from './calls/events';
import { dispatchAt, type DispatchPicture } from './dispatch/picture';
import type { Trace } from './events';
import type { Folded } from './fold';
import { macroAt, type MacroPicture } from './macros/picture';
import { isTrouble } from './milestones';
import { narrationAt } from './narration';
import { cardsAt, type Card } from './pending/cards';
import { scopesAt, type ScopeFrame } from './scopes/frames';
import type { Sentence } from './sentence';
import { rowsAt, type RowsPicture } from './sequences/rows';
import { lanesAt, type LanesPicture } from './threads/lanes';
import { indexTrace } from './trace-index';

/** Everything the tracer shows at one step. Its size is bounded, however long the trace. */
export interface Picture {
  readonly narration: Sentence;
  /** True when this step is an exception or a deadlock. */
  readonly trouble: boolean;
  /** True when this step is one of the many alike that a chunk is made of. */
  readonly inChunk: boolean;
  readonly scopes: Folded<ScopeFrame>;
  readonly rows: RowsPicture;
  readonly cards: Folded<Card>;
  /** Null when the run never leaves the main thread and never waits. */
  readonly lanes: LanesPicture | null;
  /** What unfolding `chain` would show. */
  readonly foldedLinks: readonly Link[];
  /** Each is null while the run has nothing for it. */
  readonly chain: ChainPicture | null;
  readonly macro: MacroPicture | null;
  readonly dispatch: DispatchPicture | null;
}

/** `step` indexes `trace.events`. `columns` is the room for a row of cells, in characters. */
export function pictureAt(trace: Trace, step: number, columns: number): Picture {
  const index = indexTrace(trace);
  const event = trace.events[step];
  return {
    narration: narrationAt(trace, step),
    trouble: isTrouble(event),
    inChunk:
      event.kind !== 'chunk-start' && !!index.sequences.demandAt(step)?.row.state.at(step).chunk,
    rows: rowsAt(index, step, columns),
    scopes: scopesAt(index, step),
    cards: cardsAt(index, step),
    lanes: lanesAt(index, step, columns),
    chain: step < index.chainsFrom ? null : chainAt(trace, step),
    foldedLinks: foldedAt(trace, step),
    macro: macroAt(index.macros, step, columns),
    dispatch: dispatchAt(index.dispatches, step),
  };
}
