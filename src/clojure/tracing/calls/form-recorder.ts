import type { Sym } from '../../data/names';
import type { Value } from '../../data/value';
import type { CallObserver } from '../../machine/observers/calls';
import type { Place } from '../../machine/place';
import { rangeOf } from '../../reader/ranges';
import { runtime } from '../../runtime/runtime';
import { Var } from '../../runtime/var';
import type { SequenceRecorder } from '../sequences/sequence-recorder';
import type { StateRecorder } from '../state/state-recorder';

const DEFINERS = new Set<string | null>(['def', 'intern', 'eval', 'load-string']);

/** Follows the user's forms as they run, for the recorders that care. */
export class FormRecorder implements CallObserver {
  /** The vars that the running top-level form has defined. */
  readonly defined = new Set<Value>();

  constructor(
    private readonly sequences: SequenceRecorder,
    private readonly state: StateRecorder,
  ) {}

  enter(place: Place, args: readonly Value[]): void {
    this.sequences.calls.enter(place, args);
  }

  leave(place: Place, result: Value): void {
    if (result instanceof Var && (place.expanded || DEFINERS.has(place.operator)))
      this.defined.add(result);
    this.sequences.calls.leave(place, result);
  }

  abandon(place: Place): void {
    this.sequences.calls.abandon(place);
  }

  named(symbol: Sym, value: Value): void {
    const range = rangeOf(runtime().ranges, symbol) ?? undefined;
    this.state.named(symbol.name, value, range);
    this.sequences.calls.named(symbol.name, value, range);
  }
}
