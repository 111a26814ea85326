import type { Value } from '../../data/value';
import type { CallObserver } from '../../machine/observers/calls';
import type { Place } from '../../machine/place';
import type { SequenceRecorder } from '../sequences/sequence-recorder';
import type { StateRecorder } from '../state/state-recorder';

/** Follows the user's forms as they run, for the recorders that care. */
export class FormRecorder implements CallObserver {
  constructor(
    private readonly sequences: SequenceRecorder,
    private readonly state: StateRecorder,
  ) {}

  enter(place: Place, args: readonly Value[]): void {
    this.sequences.calls.enter(place, args);
  }

  leave(place: Place, result: Value): void {
    this.sequences.calls.leave(place, result);
  }

  abandon(place: Place): void {
    this.sequences.calls.abandon(place);
  }

  named(name: string, value: Value): void {
    this.state.named(name, value);
    this.sequences.calls.named(name, value);
  }
}
