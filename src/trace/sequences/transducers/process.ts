import type { EventContext } from '../../events';
import { countUpTo } from '../../history';
import type { TransducerEvent, Way } from './events';

/** What came out of a stage, or for the first level of a column what went in. */
export interface Outcome {
  readonly step: number;
  readonly type: 'value' | 'dropped' | 'held' | 'failed';
  readonly values: readonly string[];
}

/** One input's way through the stages; or, if `ending`, what they let go of at the end. */
export interface Column {
  readonly step: number;
  readonly ending: boolean;
  /** The input, and then what each stage gave for it. */
  readonly levels: readonly Outcome[][];
}

/** Stages that pass nothing on because they are filling a group. */
const HOLDERS = new Set(['partition-all', 'partition-by']);

/** One run of a transducer through the whole trace. */
export class Process {
  readonly way: Way;
  /** Who feeds it, if that is a call. */
  readonly by: string | null;
  readonly stages: readonly string[];
  readonly columns: Column[] = [];
  stop: { readonly step: number; readonly stage: number } | null = null;
  end: { readonly step: number; readonly value: string | null } | null = null;

  constructor({ way, by, stages }: Extract<TransducerEvent, { kind: 'xform-start' }>) {
    this.way = way;
    this.by = by;
    this.stages = stages;
  }

  record(event: EventContext & TransducerEvent, step: number): void {
    const note = (level: number, type: Outcome['type'], values: readonly string[] = []): void => {
      this.columns.at(-1)?.levels[level]?.push({ step, type, values });
    };
    switch (event.kind) {
      case 'xform-pass':
        if (event.to === 0 || event.ending !== this.columns.at(-1)?.ending) {
          const levels = Array.from({ length: this.stages.length + 1 }, () => []);
          this.columns.push({ step, ending: event.ending, levels });
        }
        return note(event.to, 'value', event.values);
      case 'xform-drop':
        return note(event.stage + 1, HOLDERS.has(this.stages[event.stage]) ? 'held' : 'dropped');
      case 'xform-stop':
        this.stop = { step, stage: event.stage };
        return event.dropped ? note(event.stage + 1, 'dropped') : undefined;
      case 'xform-fail':
        return note(event.stage + 1, 'failed');
      case 'xform-end':
        this.end ??= { step, value: event.value };
    }
  }

  /** Tells apart stages that share a function. */
  numberOf(stage: number): number | null {
    const alike = this.stages.flatMap((fn, place) => (fn === this.stages[stage] ? [place] : []));
    return alike.length > 1 ? alike.indexOf(stage) + 1 : null;
  }

  columnCountAt(step: number): number {
    return countUpTo(this.columns, step, (column) => column.step);
  }

  /** The last thing to have reached `level` in the column that `step` lies in. */
  latest(level: number, step: number): Outcome | undefined {
    const outcomes = this.columns[this.columnCountAt(step) - 1]?.levels[level] ?? [];
    return outcomes[countUpTo(outcomes, step, (outcome) => outcome.step) - 1];
  }
}
