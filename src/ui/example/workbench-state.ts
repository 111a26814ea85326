import type { Example } from '../../lessons/lesson';
import type { Text } from '../../share/work/versions';
import type { Check, CheckResult } from '../../trace/check';
import type { Exploration } from '../../trace/exploration';
import type { Program } from '../../trace/transcript';
import type { EvaluatorClient, RunListener } from '../../worker/client';
import type { Target } from './locate';
import type { Run } from './run';

/** One press of Check. Until it has `results` it is under way, unless it met a `problem`. */
export interface Checking {
  readonly program: Program;
  readonly results: readonly CheckResult[] | null;
  readonly problem?: string;
}

/** One opening of a shared link. */
export interface Visit {
  readonly id: string;
  readonly shared: Text;
}

export interface ExampleState extends Pick<Example, 'view'> {
  readonly original: Program;
  readonly program: Program;
  /** Whether the learner has changed the program since it was loaded. */
  readonly touched: boolean;
  /** What Reset or `replace` took out of the editor, until the next edit. */
  readonly replaced: Program | null;
  /** Set while the code is a shared link's, or was edited from it, and so is not the draft. */
  readonly visit: Visit | null;
  readonly run: Run | null;
  /** Whether its traces have a step for every call, and whether its step marks count those. */
  readonly detail: boolean;
  readonly marksInDetail: boolean;
  readonly checking: Checking | null;
  /** The latest search for outcomes, and what was searched. */
  readonly search: { readonly program: Program; readonly exploration: Exploration } | null;
  /** For a prediction: the index of the learner's choice, or `skipped` if a link opened it. */
  readonly guess: number | 'skipped' | null;
}

export interface Launch {
  /** Where the tracer opens. Without it the run is not traced. */
  readonly to?: Target;
  /** Makes it a run that the learner schedules: see `Run.undo`. */
  readonly undo?: readonly string[] | null;
  /** The last run stays on show until this one has ended. */
  readonly seamless?: boolean;
}

/** The examples of one page. They share one worker and one tracer. */
export interface Workbench {
  readonly examples: ReadonlyMap<string, ExampleState>;
  /** The example that the worker is running, or holds at the step limit. */
  readonly busy: string | null;
  /** The example that the tracer shows. */
  readonly stepping: string | null;

  edit(id: string, change: Partial<Omit<Program, 'setup'>>): void;
  /** Puts other code in the editor. The old code is kept, and `undoReplace` brings it back. */
  replace(id: string, text: Text): void;
  reset(id: string): void;
  undoReplace(id: string): void;
  /** Shows stored or shared code, with nothing left of the last run. */
  load(id: string, text: Text, visit?: Visit | null): void;
  endVisit(id: string): void;
  askAgain(id: string): void;
  guess(id: string, guess: number | 'skipped'): void;
  run(id: string, launch?: Launch): void;
  stepThrough(id: string, to?: Target): void;
  explore(id: string): void;
  setStep(id: string, step: number): void;
  check(id: string, checks: readonly Check[]): void;
  setDetail(id: string, detail: boolean): void;
  closeTracer(): void;
  closeSearch(id: string): void;
  stop(): void;
  keepGoing(): void;
}

export type Evaluator = Pick<EvaluatorClient, 'run' | 'explore' | 'check' | 'keepGoing' | 'stop'>;

/** What each group of actions works with. */
export interface Bench {
  readonly evaluator: Evaluator;
  /** Each example's newest listener. What an older one hears is out of date. */
  readonly listeners: Map<string, RunListener>;
  get(): Workbench;
  set(change: Partial<Workbench>): void;
  example(id: string): ExampleState;
  update(id: string, change: Partial<ExampleState>): void;
}
