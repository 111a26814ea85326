import type { CellUpdate, Consumer, SequenceEvent } from './events';
import type { EventContext, TraceEvent } from '../events';
import { countUpTo, History } from '../history';
import { Continuations } from './continuations';
import { Feeds } from './feeds';
import { newRow, sourcesOf, type Creation } from './new-row';
import { pipelineOrder } from './pipeline-order';
import { change, passedOn, setCell, type Cell, type Demand, type Row } from './row';

export type SequenceEventOf<Kind> = EventContext & Extract<SequenceEvent, { kind: Kind }>;

const FILTERS = new Set(['filter', 'remove', 'keep', 'keep-indexed']);
/** Functions whose elements are those of their sources, as they are. */
const PASSERS = new Set(['concat', 'interleave']);

export class SequenceIndex {
  /** In order of creation. */
  readonly all: Row[] = [];
  /** Each row's place from the top of the picture. */
  readonly ranks: ReadonlyMap<Row, number>;
  /** The rows that events are about, one entry for each run of events on the same row. */
  readonly touches: { readonly step: number; readonly row: Row }[] = [];
  /** The step at which the running top-level form began. */
  readonly formStart = new History(0);
  /** The step at which the first chunk is begun. */
  firstChunkAt = Infinity;
  private readonly byId = new Map<number, Row>();
  private readonly lastByTitle = new Map<string, Row>();
  /** By thread: its innermost open request. */
  private readonly stacks = new Map<number, Demand | null>();
  /** By step: the innermost request that the step makes, works on or answers. */
  private readonly demands: (Demand | null)[] = [];
  private readonly feeds = new Feeds();
  private readonly continuations = new Continuations();

  constructor(
    events: readonly TraceEvent[],
    private readonly needed: Readonly<Record<number, number>> = {},
  ) {
    events.forEach((event, step) => {
      this.demands.push(this.stacks.get(event.thread) ?? null);
      if ('seq' in event) {
        this.record(event, step);
        for (const update of event.updates ?? []) this.revise(update, step);
      } else if (event.kind === 'name' && event.subject.type === 'sequence') {
        change(this.get(event.subject.id), step, { name: event.name });
      } else if (event.kind === 'form-start') {
        this.formStart.set(step, step);
      }
      const row = this.rowOf(event);
      if (row && row.steps.at(-1) !== step) row.steps.push(step);
      if (row && this.touches.at(-1)?.row !== row) this.touches.push({ step, row });
    });
    this.ranks = pipelineOrder(this.all);
  }

  get(id: number): Row {
    const row = this.byId.get(id);
    if (!row) throw new Error(`The trace uses sequence ${id} before it creates it.`);
    return row;
  }

  /** The row that an event is about. */
  rowOf(event: TraceEvent): Row | null {
    if ('seq' in event) return this.get(event.seq);
    const named = 'subject' in event && event.subject?.type === 'sequence' ? event.subject : null;
    return named && this.get(named.id);
  }

  countAt(step: number): number {
    return countUpTo(this.all, step, (row) => row.createdAt);
  }

  demandAt(step: number): Demand | null {
    return this.demands[step];
  }

  private record(event: EventContext & SequenceEvent, step: number): void {
    if (
      event.kind === 'seq-source' ||
      event.kind === 'seq-create' ||
      event.kind === 'xform-start'
    ) {
      return this.create(event, step);
    }
    const row = this.get(event.seq);
    const { count, chunk, seen, skipped } = row.state.latest;
    const answer = (start: number): void => {
      this.answer(row, event.thread, step);
      this.continuations.publish(row, start, step);
    };
    const take = (inputs: readonly string[], dropped = false): void => {
      if (!row.nested) this.feeds.take(row, step, inputs, dropped);
    };
    const origin = (index: number, value: string): Partial<Cell> =>
      PASSERS.has(row.fn) ? passedOn(this.feeds.pass(row, step, index, value)) : {};
    if (chunk && (event.kind === 'chunk-end' || event.kind === 'seq-fail')) chunk.endedAt = step;
    switch (event.kind) {
      case 'seq-prepend':
        [event.value, ...row.cells.map((cell) => cell.value)].forEach((value, index) =>
          setCell(row, index, { value, step, chunk: null }),
        );
        return change(row, step, { count: count + 1 });
      case 'seq-demand':
        return this.ask(event, step);
      case 'chunk-start':
        this.firstChunkAt = Math.min(this.firstChunkAt, step);
        if (!row.nested && !event.gathers) this.feeds.takeChunk(row, step, event.size);
        return change(row, step, {
          chunk: {
            start: count,
            size: event.size,
            filters: FILTERS.has(row.fn),
            gathers: event.gathers,
          },
          seen: 0,
        });
      case 'seq-element': {
        const { index, value } = event;
        const unused = index >= row.needed;
        setCell(row, index, { value, step, chunk, unused, ...origin(index, value) });
        take(event.inputs);
        if (event.group) this.feeds.takeGroup(row, step, event.group);
        change(row, step, { count: Math.max(count, index + 1), focus: index, seen: seen + 1 });
        return event.done ? answer(index) : undefined;
      }
      case 'seq-batch': {
        const { index: start, values } = event;
        const own = event.chunked ? { start, size: values.length, filters: false } : null;
        values.forEach((value, place) =>
          setCell(row, start + place, { value, step, chunk: own, ...origin(start + place, value) }),
        );
        change(row, step, { count: start + values.length, focus: start });
        return answer(start);
      }
      case 'seq-skip':
        if (chunk) chunk.filters = true;
        take([event.input], true);
        row.leftOut.push(event.input);
        return change(row, step, { skipped: skipped + 1, seen: seen + 1 });
      case 'chunk-end':
        change(row, step, { chunk: null, focus: count - event.count });
        return event.done ? answer(count - event.count) : undefined;
      case 'seq-continue':
        this.answer(row, event.thread, step);
        return this.continuations.join(row, this.get(event.into.seq), event.into.index, step);
      case 'seq-end':
        change(row, step, { tail: 'ended', focus: count });
        return answer(count);
      case 'seq-fail':
        take(event.inputs);
        change(row, step, { tail: 'failed', threw: true });
        return answer(count);
      case 'seq-read': {
        const line = event.range?.line ?? null;
        const reading = { title: event.fn, line, step, result: event.value };
        return change(row, step, { reading, focus: event.index ?? row.state.latest.focus });
      }
      case 'seq-revisit': {
        const line = event.range?.line ?? null;
        const reading = { title: event.fn ?? 'printer', line, step, result: null };
        return change(row, step, { reading, focus: event.hits.to - 1 });
      }
      case 'seq-outer':
        row.nested = true;
        return event.outermost ? this.feeds.take(row, step, [event.input]) : undefined;
      case 'seq-inner':
        return change(row, step, { focus: event.index });
      default:
        if (event.kind === 'xform-pass' && event.to === 0) take(event.values);
        return row.process?.record(event, step);
    }
  }

  private revise({ seq, index, value }: CellUpdate, step: number): void {
    const cell = this.get(seq).cells[index];
    if (cell) (cell.revisions ??= new History(cell.value)).set(step, value);
  }

  private create(event: Creation, step: number): void {
    const row = newRow(event, step, this.needed[event.seq] ?? Infinity);
    const feeds = sourcesOf(event).map(({ seq, index }) => ({ from: this.get(seq), next: index }));
    const namesake = this.lastByTitle.get(row.title);
    if (namesake) row.number = (namesake.number ??= 1) + 1;
    for (const { from } of feeds) {
      row.inputs.add(from);
      if (row.process?.by) from.feeders.add(row.process.by);
    }
    // What the body of a hand-written sequence makes belongs above it, even while it is unread.
    const running = this.demands[step]?.row;
    if (running?.fn === 'lazy-seq' && !row.source && !row.late) running.made.push(row);
    this.all.push(row);
    this.byId.set(row.id, row);
    this.lastByTitle.set(row.title, row);
    this.feeds.connect(row, feeds);
  }

  /** A nameless row is reached through the row that continues as it, unless it feeds the asker. */
  private ask(event: SequenceEventOf<'seq-demand'>, step: number): void {
    const { by, index } = event;
    const row = this.get(event.seq);
    const asker = by.type === 'sequence' ? this.get(by.id) : null;
    const [outer] = row.state.latest.name === null ? this.continuations.followersOf(row) : [];
    if (outer && outer.row !== asker && !(asker && this.feeds.feedsOn(asker, row))) {
      this.push(event, step, { row: outer.row, index: index + outer.shift, by, forwarded: false });
      const forwarder: Consumer = { type: 'sequence', id: outer.row.id };
      this.push(event, step, { row, index, by: forwarder, forwarded: true });
    } else {
      this.push(event, step, { row, index, by, forwarded: false });
    }
  }

  private push(
    { thread, asker, range }: EventContext,
    step: number,
    request: Pick<Demand, 'row' | 'index' | 'by' | 'forwarded'>,
  ): void {
    const { row, index, by } = request;
    const parent = this.stacks.get(thread) ?? null;
    const root = parent && (parent.root ?? parent);
    const demand = { ...request, step, answeredAt: null, parent, root };
    this.stacks.set(thread, demand);
    this.demands[step] = demand;
    change(row, step, { demand, count: index, focus: index, chunk: null, tail: 'lazy' });
    if (by.type === 'sequence') {
      this.get(by.id).inputs.add(row);
    } else if (by.type !== 'program') {
      const title = by.type === 'call' ? by.fn : 'printer';
      const line = parent ? null : ((asker ?? range)?.line ?? null);
      change(row, step, { reading: { title, line, step, result: null } });
    }
  }

  /** An event that follows the answer, such as the end after the last element, finds none open. */
  private answer(row: Row, thread: number, step: number): void {
    let demand = this.stacks.get(thread) ?? null;
    if (demand?.row !== row) return;
    demand.answeredAt = step;
    if (demand.forwarded && demand.parent) (demand = demand.parent).answeredAt = step;
    this.stacks.set(thread, demand.parent);
  }
}
