import { MAX_WATCHED, type EventBody, type Trace } from '../../../trace/events';
import type { Effect, Ending, Job, Work } from '../../../trace/findings/clues';
import { Recent } from '../../../trace/findings/recent';
import type { SourceRange } from '../../../trace/source-range';
import { Throwable } from '../../data/throwable';
import { isObj, type Obj, type Value } from '../../data/value';
import type { Observer } from '../../machine/observer';
import type { Place } from '../../machine/place';
import { runtime, type Runtime } from '../../runtime/runtime';
import { Var } from '../../runtime/var';
import { NANOS_PER_MS } from '../../threads/scheduler';
import type { Thread } from '../../threads/thread';
import type { EventLog } from '../event-log';
import { clip } from '../preview';
import { ScopeRecorder } from '../scopes/scope-recorder';
import type { Row, RowTable } from '../sequences/rows';
import { CellWitness } from './cell-witness';
import { Doings } from './doing';
import { FailureWitness } from './failure-witness';
import { heldByVars, reachedFrom } from './holdings';
import { EFFECTS, Jobs } from './jobs';
import { tap } from './tap';

/** Calls that ask what a lazy seq is, and not what is in it. */
const INSPECTORS = new Set(
  'realized? class type seq? instance? list? counted? sequential? coll? vector? meta'.split(' '),
);
const MAKES_STATE = /^(atom|ref|agent|promise|chan|new)$|.\.$/;
const BODY: Job = { name: null, own: true, effects: [] };

/** Follows each piece of deferred work from where it is made to where it runs, and gives clues. */
export class Witness {
  readonly scopes: ScopeRecorder;
  private readonly doings: Doings;
  private readonly cells: CellWitness;
  private readonly failures: FailureWitness;
  private readonly jobs = new Jobs();
  /** By row, delay or future. A row's work waits in `unplaced` until one of its cells is met. */
  private readonly works = new WeakMap<object, Work>();
  private readonly unplaced = new Recent<number, Work>(2_000);
  private lastPending = 0;
  /** State that the running top-level form made. Nothing after that form sees a change to it. */
  private local = new WeakSet<Obj>();
  private runtime: Runtime | null = null;
  private how: Ending['how'] = 'early';
  private failed = false;
  private observer: Observer | null = null;
  /** How much of `MAX_WATCHED` the running top-level form has used. */
  private spent = 0;

  constructor(
    private readonly log: EventLog,
    private readonly rows: RowTable,
    private readonly code: string,
  ) {
    this.doings = new Doings(log.scheduler);
    this.scopes = new ScopeRecorder(log, this.doings);
    this.cells = new CellWitness(log, this.doings);
    this.failures = new FailureWitness(log);
  }

  /** Listens in on what the evaluator tells the other recorders, and on what they record. */
  attach(observer: Observer): void {
    const { calls, sequences, state, threads } = (this.observer = observer);
    const { cells, failures } = this;
    this.log.listener = {
      before: (body) => {
        if (body.kind === 'seq-create') this.scopes.announce('sequence');
        else if (body.kind === 'pending-create' && !body.premade) this.scopes.announce(body.type);
      },
      after: (body, range) => this.recorded(body, range),
    };
    tap(calls, 'after', {
      enter: (place, args) => this.enter(place, args),
      leave: (place, result) => this.leave(place, result),
      abandon: (place) => this.leave(place, null),
      named: ({ name }, value) => this.named(name, value),
    });
    tap(sequences, 'after', {
      cellStart: (cell) => this.cellStart(cell),
      cellDone: () => this.finish(cells.end(null), null),
      cellFail: (_cell, error) => this.finish(cells.end(error), error),
      chunkStart: () => cells.chunkStart(),
      chunkAppend: () => cells.chunkInput(true),
      skip: () => cells.chunkInput(false),
    });
    tap(state, 'after', {
      pendingCreate: (pending, type, worker) => {
        if (type !== 'promise') this.pendingMade(pending, type, worker);
      },
      pendingRun: (pending) => this.run(this.works.get(pending)),
      pendingSettle: (pending, outcome, value) => this.settled(pending, outcome, value),
      pendingRead: (pending, _value, failed) => this.read(pending, failed),
      aside: (subject, step) => failures.step(subject, step),
      step: (subject, step) => failures.step(subject, step),
    });
    tap(state.cells, 'after', {
      read: (cell) => this.scopes.stateRead(cell),
      changed: (cell) => this.scopes.stateChanged(cell),
    });
    tap(threads, 'after', {
      threadEnd: () => {
        if (this.log.scheduler.current.parent === null && !this.failed) this.how = 'finished';
      },
    });
  }

  get verdict(): Pick<Trace, 'findings' | 'unwatched'> {
    const { inquiry } = this.log;
    const findings = (this.runtime === null ? [] : inquiry.conclude(this.ending)).map((finding) => {
      const text = finding.range && this.code.slice(finding.range.from, finding.range.to);
      return { ...finding, form: text && clip(text.replace(/\s+/g, ' ')) };
    });
    return { findings, unwatched: inquiry.hasGaps };
  }

  private get ending(): Ending {
    const ran = this.runtime!;
    const held = heldByVars(ran);
    return {
      how: ran.exitStatus === null ? this.how : 'finished',
      repl: ran.isRepl,
      held: new Set(held.flatMap((one) => this.rows.positionOf(one)?.row.id ?? [])),
      heldFailures: this.failures.unseenAmong(held),
    };
  }

  /** Watching is many times slower than running, so an endless form is left to itself in the end. */
  private spend(): void {
    if (!this.log.full || ++this.spent !== MAX_WATCHED) return;
    this.log.inquiry.stop(this.ending);
    this.log.scheduler.observe(null);
  }

  /** Comes before a top-level form's first event. */
  formStart(): void {
    this.runtime = runtime();
    this.local = new WeakSet();
    this.spent = 0;
    if (!this.log.inquiry.stopped) return;
    this.log.forgetActivities();
    this.doings.forget();
    this.scopes.forgetOpen();
    this.log.inquiry.restart();
    this.log.scheduler.observe(this.observer);
  }

  private get time(): number {
    return this.log.scheduler.now / NANOS_PER_MS;
  }

  formEnd(value: Value): void {
    if (value instanceof Var && typeof value.quietRoot === 'function')
      this.log.clue({ kind: 'closure-defined' });
  }

  private recorded(body: EventBody, range: SourceRange | null): void {
    if (body.kind === 'seq-create') this.sequenceMade(body, range);
    else if (body.kind === 'pending-create') this.lastPending = body.pending;
    else if (body.kind === 'output') this.effect('print', body.output);
    else if (body.kind === 'error') this.failed = true;
    else if (body.kind === 'deadlock') this.how = 'deadlock';
    this.spend();
  }

  private enter(place: Place, args: readonly Value[]): void {
    const { calls, running, printedFor } = this.doings.of();
    calls.push({ place, job: this.jobs.among(args) });
    this.scopes.called(args);
    this.spend();
    const operator = place.operator ?? '';
    const effect = running !== null || printedFor !== null ? EFFECTS.get(operator) : undefined;
    if (effect && effect !== 'print' && effect !== 'future')
      this.effect(effect, operator, this.local.has(args[0] as Obj));
    const work = INSPECTORS.has(operator) ? this.workOf(args.at(-1) ?? null) : undefined;
    if (work) this.log.clue({ kind: 'work-inspected', work });
  }

  private leave(place: Place, result: Value): void {
    const { calls } = this.doings.of();
    const call = calls.at(-1);
    if (call?.place !== place) return;
    this.scopes.returned(call, result);
    calls.pop();
    if (typeof result === 'function' && call.job) this.jobs.derive(result, call.job);
    if (!isObj(result)) return;
    if (this.unplaced.size > 0) this.workOf(result);
    if (MAKES_STATE.test(place.operator ?? '')) this.local.add(result);
  }

  private named(name: string, value: Value): void {
    if (!isObj(value)) return;
    this.failures.named(name, value);
    const position = this.rows.positionOf(value);
    const work = position?.index === 0 ? this.workOfRow(position.row) : this.works.get(value);
    // A `lazy-seq` body's name for its input is not the one that its author knows it by.
    const running = this.doings.of().running;
    if (work && running?.sequence?.fn !== 'lazy-seq') work.name ??= name;
  }

  private workOf(value: Value): Work | undefined {
    const position = this.rows.positionOf(value);
    return position === null ? undefined : this.workOfRow(position.row);
  }

  private workOfRow(row: Row): Work | undefined {
    const fresh = this.unplaced.get(row.id);
    if (fresh === undefined) return this.works.get(row);
    this.unplaced.delete(row.id);
    this.works.set(row, fresh);
    return fresh;
  }

  private sequenceMade(
    event: Extract<EventBody, { kind: 'seq-create' }>,
    range: SourceRange | null,
  ): void {
    const { seq: id, fn, helperOf, headStart, items } = event;
    const { calls, running: during } = this.doings.of();
    const call = calls.at(-1);
    const late = 'late' in event && event.late !== undefined;
    const job = late ? null : (call?.job ?? (call?.place.expanded ? BODY : null));
    const work: Work = {
      subject: { type: 'sequence', id },
      type: 'sequence',
      fn: helperOf ?? fn,
      range,
      job,
      name: null,
    };
    this.unplaced.set(id, work);
    if (late) return;
    this.scopes.made(work);
    const sources = event.sources.map(({ seq }) => seq);
    const begun = headStart || items.length > 0;
    this.log.clue({ kind: 'work-made', work, during, sources, begun, time: this.time });
  }

  private pendingMade(pending: Obj, type: 'delay' | 'future', worker: Thread | null): void {
    const { running: during, printedFor } = this.doings.of();
    const { position: range, printing } = this.log.activityOf();
    const subject = { type: 'pending', id: this.lastPending } as const;
    const work: Work = { subject, type, fn: type, range, job: BODY, name: null };
    this.works.set(pending, work);
    this.scopes.made(work);
    this.log.clue({ kind: 'work-made', work, during, sources: [], begun: false, time: this.time });
    if (worker === null) return;
    this.cells.hadEffect('future');
    const doing = this.doings.of(worker);
    this.scopes.began(doing.begin(work), worker);
    doing.printedFor = printing ? (during?.sequence ?? null) : printedFor;
  }

  private cellStart(cell: Obj): void {
    const row = this.rows.positionOf(cell)?.row ?? null;
    const work = row === null ? undefined : this.workOfRow(row);
    this.cells.start(work ?? null, row);
    this.run(work);
    this.spend();
  }

  private run(work: Work | undefined): void {
    if (work === undefined) return;
    const running = this.doings.of().begin(work);
    const { current } = this.log.scheduler;
    this.log.clue({ kind: 'work-run', running, threadLabel: current.label });
    this.scopes.began(running, current);
  }

  private finish(work: Work | null, error: Throwable | null): void {
    if (work === null) return;
    if (error !== null) this.scopes.threw(work, error);
    const { job } = work;
    const effect = job?.own === false && job.effects.find((one) => one !== 'print');
    if (effect && error === null) this.effect(effect, job.name ?? work.fn);
    this.doings.of().finish(work);
  }

  private settled(pending: Obj, outcome: string, value: Value): void {
    const work = this.works.get(pending);
    const error = outcome === 'failed' && value instanceof Throwable ? value : null;
    if (work?.type === 'delay') this.finish(work, error);
    if (work?.type !== 'future') return;
    if (error !== null) this.failures.failed(pending, work.range, error);
    const holds = reachedFrom(value, 200).flatMap((one) => this.workOf(one) ?? []);
    this.log.clue({ kind: 'future-ended', future: work, holds, time: this.time });
  }

  private read(pending: Obj, failed: boolean): void {
    const future = this.works.get(pending);
    if (future?.type !== 'future') return;
    if (failed) this.failures.seen(pending);
    this.log.clue({
      kind: 'future-read',
      future,
      during: this.doings.of().running,
      time: this.time,
    });
  }

  private effect(effect: Effect, detail: string, isLocal = false): void {
    const { running, printedFor } = this.doings.of();
    this.cells.hadEffect(effect);
    this.scopes.hadEffect();
    if (isLocal) return;
    const work = printedFor ?? (this.log.activityOf().printing ? running?.sequence : null);
    if (work)
      this.log.clue({
        kind: 'printing-effect',
        work,
        effect,
        detail,
        inFuture: printedFor !== null,
      });
  }
}
