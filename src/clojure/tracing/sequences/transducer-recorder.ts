import type { SourceRange } from '../../../trace/source-range';
import type { Way } from '../../../trace/sequences/transducers/events';
import { Reduced } from '../../data/reduced';
import type { Throwable } from '../../data/throwable';
import type { Fn, Value } from '../../data/value';
import type { Process, Stage, TransducerObserver } from '../../machine/observers/sequences';
import type { Place } from '../../machine/place';
import type { EventLog } from '../event-log';
import { knownItems } from '../known-items';
import { preview } from '../preview';
import { newRow, type RowTable } from './rows';
import type { SourceRecorder } from './source-recorder';

/** Calls whose process is the user's, even if set-up code made the transducer. */
const RUNNERS = new Set(['into', 'transduce', 'sequence', 'dedupe']);
const MAX_INPUTS = 4;

/** A process that is shown. Its lists go by stage, and end with the final reducing function. */
interface Run {
  readonly seq: number;
  readonly way: Way;
  readonly ranges: readonly (SourceRange | null)[];
  /** What each stage is at work on: nothing yet passed on, something passed on, or its completion. */
  readonly doing: ('item' | 'passed' | 'completion')[];
  stopped: boolean;
  /** The exception that was last told, which the stages above only pass on. */
  error: Throwable | null;
}

/** Follows each element through the stages of a transducer. */
export class TransducerRecorder implements TransducerObserver {
  private readonly places = new WeakMap<Fn, Place>();
  /** Null for a process that the library runs for itself. */
  private readonly runs = new WeakMap<Process, Run | null>();

  constructor(
    private readonly log: EventLog,
    private readonly rows: RowTable,
    private readonly sources: SourceRecorder,
  ) {}

  made(xform: Fn): void {
    const call = this.log.activityOf().frames.at(-1);
    const direct = call?.type === 'call' && call.argumentCount <= 1 && !call.place.expanded;
    if (direct) this.places.set(xform, call.place);
  }

  start(process: Process, way: Way, coll: Value): void {
    const { frames, position } = this.log.activityOf();
    const top = frames.at(-1);
    const call = top?.type === 'call' ? top : null;
    const operator = call?.place.operator ?? null;
    const places = process.stages.map(({ name, made }) => {
      const place = made && this.places.get(made);
      return place?.operator === name ? place : null;
    });
    const own = way === 'eduction' || RUNNERS.has(operator ?? '') || places.some(Boolean);
    if (!own || process.stages.length < 2 || position === null) {
      this.runs.set(process, null);
      return;
    }
    const [given] = this.sources.among([coll]);
    const written = RUNNERS.has(operator ?? '') ? call?.place.operands.at(-1) : null;
    const source = given ? this.sources.announce(given, written ?? position) : null;
    const row = newRow(this.rows.nextId(), { fn: 'transducer', range: position });
    const stages = process.stages.slice(0, -1).map(titleOf);
    this.log.add({ kind: 'xform-start', seq: row.id, way, by: operator, stages, source });
    const ranges = places.map((place) => place?.range ?? null);
    this.runs.set(process, { seq: row.id, way, ranges, doing: [], stopped: false, error: null });
    if (way === 'sequence' && call !== null && source !== null) {
      call.sources = [{ operand: call.argumentCount - 1, row, index: 0 }];
    }
  }

  enter(stage: Stage, [item, others]: readonly Value[]): void {
    if (!this.runs.has(stage.process)) this.start(stage.process, 'by hand', null);
    const [run, to] = this.find(stage);
    if (!run) return;
    run.doing[to] = item === undefined ? 'completion' : 'item';
    if (item === undefined) return;
    if (run.doing[to - 1] === 'item') run.doing[to - 1] = 'passed';
    const items = others === undefined ? [item] : [item, ...knownItems(others, MAX_INPUTS).items];
    const values = items.map((value) => preview(value));
    const ending = run.doing[0] === 'completion';
    const range = run.ranges[to - 1] ?? undefined;
    this.log.add({ kind: 'xform-pass', seq: run.seq, to, values, ending }, range);
  }

  leave(from: Stage, result: Value): void {
    const [run, stage] = this.find(from);
    if (!run) return;
    const { seq, doing, way } = run;
    const range = run.ranges[stage] ?? undefined;
    const dropped = doing[stage] === 'item' && stage < run.ranges.length - 1;
    if (doing[stage] === 'completion') {
      const value = way === 'eager' || way === 'by hand' ? preview(result) : null;
      if (stage === 0) this.log.add({ kind: 'xform-end', seq, value });
    } else if (result instanceof Reduced && !run.stopped) {
      run.stopped = true;
      this.log.add({ kind: 'xform-stop', seq, stage, dropped }, range);
    } else if (dropped) {
      this.log.add({ kind: 'xform-drop', seq, stage }, range);
    }
  }

  fail(from: Stage, error: Throwable): void {
    const [run, stage] = this.find(from);
    if (!run || run.error === error) return;
    run.error = error;
    const event = { kind: 'xform-fail', seq: run.seq, stage, error: preview(error) } as const;
    this.log.add(event, run.ranges[stage] ?? undefined);
  }

  /** A stage that was added once its process had begun is not shown. */
  private find(stage: Stage): [Run | null, number] {
    const { stages } = stage.process;
    const run = this.runs.get(stage.process) ?? null;
    const place = stages.indexOf(stage) - (stages.length - (run?.ranges.length ?? 0));
    return [place < 0 || this.log.full ? null : run, place];
  }
}

/** A hand-written stage goes by the function that made it: `user/tagging/fn--3` is `tagging`. */
function titleOf({ name, owner }: Stage): string {
  const maker = owner.split('/')[1]?.replace(/--\d+$/, '') ?? '';
  return name ?? (/^(eval\d+|fn|)$/.test(maker) ? 'fn' : maker);
}
