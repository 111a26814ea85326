import type { Subject, Trace } from '../../trace/events';
import type { SourceRange } from '../../trace/source-range';
import type { RunError } from '../../trace/transcript';
import type { Value } from '../data/value';
import type { Observer } from '../machine/observer';
import type { Scheduler } from '../threads/scheduler';
import { BodyRecorder } from './calls/body-recorder';
import { DispatchRecorder } from './calls/dispatch-recorder';
import { FormRecorder } from './calls/form-recorder';
import { MacroRecorder } from './calls/macro-recorder';
import { EventLog } from './event-log';
import { Witness } from './findings/witness';
import { clip, preview } from './preview';
import type { ScopeRecorder } from './scopes/scope-recorder';
import { SequenceRecorder } from './sequences/sequence-recorder';
import { StateRecorder } from './state/state-recorder';
import { ThreadRecorder } from './threads/thread-recorder';

/** Turns what the evaluator reports into the events of a trace. */
export class Recorder implements Observer {
  private readonly log: EventLog;
  readonly calls: FormRecorder;
  readonly bodies: BodyRecorder;
  readonly macros: MacroRecorder;
  readonly dispatch: DispatchRecorder;
  readonly sequences: SequenceRecorder;
  readonly state: StateRecorder;
  readonly threads: ThreadRecorder;
  readonly scopes: ScopeRecorder;
  private readonly witness: Witness;

  constructor(
    scheduler: Scheduler,
    private readonly code: string,
    /** Whether to record every call of the user's functions, and the library's macros. */
    detail = false,
  ) {
    this.log = new EventLog(scheduler);
    this.sequences = new SequenceRecorder(this.log);
    this.state = new StateRecorder(
      this.log,
      (value) => this.sequences.rows.positionOf(value)?.row.id,
    );
    this.calls = new FormRecorder(this.sequences, this.state);
    this.bodies = new BodyRecorder(this.log, code, detail);
    this.macros = new MacroRecorder(this.log, code, detail);
    this.dispatch = new DispatchRecorder(this.log);
    this.threads = new ThreadRecorder(this.log, (value) => this.subjectOf(value));
    this.witness = new Witness(this.log, this.sequences.rows, code);
    this.scopes = this.witness.scopes;
    this.witness.attach(this);
  }

  get trace(): Trace {
    return {
      ...this.log.trace,
      ...this.witness.verdict,
      needed: this.sequences.maker.needed,
      cardChanges: this.state.cardChanges,
      chains: this.bodies.chains,
      expansions: this.macros.expansions,
      ...(this.macros.overflowed && { moreExpansions: true }),
    };
  }

  formStart(range: SourceRange): void {
    this.witness.formStart();
    Object.assign(this.log.activityOf(), { base: range, printing: false });
    this.macros.formStart(range);
    this.calls.defined.clear();
    this.log.add({
      kind: 'form-start',
      code: clip(this.code.slice(range.from, range.to).replace(/\s+/g, ' ')),
    });
  }

  printStart(value: Value): void {
    this.log.activityOf().printing = true;
    this.sequences.sources.announceIfEndless(value);
  }

  formEnd(value: Value, shown: { readonly text: string; readonly cut: boolean } | null): void {
    this.witness.formEnd(value);
    this.sequences.reads.printed();
    const text = shown?.text ?? preview(value);
    this.log.add({
      kind: 'form-end',
      value: text,
      printed: shown !== null,
      cut: shown?.cut ?? false,
      ...(this.calls.defined.has(value) && { defined: true }),
    });
  }

  error({ phase, className, message, range }: RunError): void {
    this.log.add({ kind: 'error', phase, className, message }, range);
  }

  output(text: string, stream: 'out' | 'err'): void {
    this.log.addOutput(text, stream);
  }

  private subjectOf(value: Value): Subject | null {
    const position = this.sequences.rows.positionOf(value);
    if (position === null) return this.state.subjectOf(value);
    return { type: 'sequence', id: position.row.id };
  }
}
