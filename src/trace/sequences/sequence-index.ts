import type { EventContext, SequenceEvent, TraceEvent } from '../events';
import { amend, countUpTo, History } from '../history';
import { pipelineOrder } from './pipeline-order';
import type { Demand, Row, RowState } from './row';

type EventOf<Kind> = EventContext & Extract<SequenceEvent, { kind: Kind }>;

const FILTERS = new Set(['filter', 'remove', 'keep', 'keep-indexed']);

export class SequenceIndex {
  /** In order of creation. */
  readonly all: Row[] = [];
  /** Each row's place from the top of the picture. */
  readonly ranks: ReadonlyMap<Row, number>;
  /** The rows that events are about, one entry for each run of events on the same row. */
  readonly touches: { readonly step: number; readonly row: Row }[] = [];
  private readonly byId = new Map<number, Row>();
  /** By thread: its innermost open request. */
  private readonly stacks = new Map<number, Demand | null>();
  /** By step: the innermost request that the step works on or answers. */
  private readonly demands: (Demand | null)[] = [];
  /** By lazy row: how many elements it has taken from its only source. */
  private readonly taken = new Map<Row, { readonly from: Row; count: number }>();

  constructor(events: readonly TraceEvent[]) {
    events.forEach((event, step) => {
      this.demands.push(this.stacks.get(event.thread) ?? null);
      if ('seq' in event) {
        this.record(event, step);
      } else if (event.kind === 'name' && event.subject.type === 'sequence') {
        const { state } = this.get(event.subject.id);
        amend(state, step, { name: state.latest.name ?? event.name });
      }
      const row = this.rowOf(event);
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
    if (event.kind === 'seq-source' || event.kind === 'seq-create') return this.create(event, step);
    const row = this.get(event.seq);
    const state = row.state.latest;
    const change = (fields: Partial<RowState>, done: boolean): void => {
      if (done && state.demand) this.stacks.set(event.thread, state.demand.parent);
      const demand = done ? (state.demand?.shadowed ?? null) : state.demand;
      amend(row.state, step, { demand, ...fields });
    };
    switch (event.kind) {
      case 'seq-demand':
        return this.ask(event, step);
      case 'chunk-start': {
        const chunk = { start: state.count, size: event.size, filters: FILTERS.has(row.fn) };
        this.takeChunk(row, step, event.size);
        return change({ chunk, seen: 0 }, false);
      }
      case 'seq-element': {
        const { index, value } = event;
        row.cells[index] = { value, step, chunk: state.chunk, earlier: row.cells[index] };
        if (event.input !== null) this.takeElement(row, step, event.input);
        return change({ count: index + 1, seen: state.seen + 1 }, event.done);
      }
      case 'seq-skip':
        if (state.chunk) state.chunk.filters = true;
        this.takeElement(row, step, event.input);
        return change({ skipped: state.skipped + 1, seen: state.seen + 1 }, false);
      case 'chunk-end':
        return change({ chunk: null }, event.done);
      case 'seq-continue':
        row.inputs.add(this.get(event.into));
        return change({ tail: this.get(event.into) }, true);
      case 'seq-end':
        return change({ tail: 'ended' }, true);
      case 'seq-fail':
        return change({ tail: 'failed' }, true);
    }
  }

  private create(event: EventOf<'seq-source' | 'seq-create'>, step: number): void {
    const lazy = event.kind === 'seq-create';
    const fn = lazy ? event.fn : event.label;
    const inputs = lazy ? event.sources.map((id) => this.get(id)) : [];
    const row: Row = {
      id: event.seq,
      fn,
      title: lazy && fn === 'lazy-seq' ? (event.within ?? fn) : fn,
      line: event.range?.line ?? null,
      createdAt: step,
      source: lazy ? null : { count: event.count, chunked: event.chunked },
      inputs: new Set(inputs),
      cells: event.items.map((value) => ({ value, step, chunk: null, earlier: undefined })),
      state: new History<RowState>({
        name: null,
        count: event.items.length,
        skipped: 0,
        chunk: null,
        seen: 0,
        tail: 'lazy',
        demand: null,
        handed: null,
      }),
    };
    this.all.push(row);
    this.byId.set(row.id, row);
    if (inputs.length === 1 && inputs[0].source) this.taken.set(row, { from: inputs[0], count: 0 });
  }

  private ask(event: EventOf<'seq-demand'>, step: number): void {
    const row = this.get(event.seq);
    const parent = this.stacks.get(event.thread) ?? null;
    const demand: Demand = {
      row,
      index: event.index,
      by: event.by,
      step,
      line: (event.asker ?? event.range)?.line ?? null,
      parent,
      root: parent && (parent.root ?? parent),
      shadowed: row.state.latest.demand,
    };
    if (event.by.type === 'sequence') this.get(event.by.id).inputs.add(row);
    this.stacks.set(event.thread, demand);
    this.demands[step] = demand;
    amend(row.state, step, { demand, count: event.index, chunk: null, tail: 'lazy' });
  }

  private takeChunk(row: Row, step: number, size: number): void {
    const taken = this.taken.get(row);
    if (!taken) return;
    const handed = { to: row, start: taken.count, size, chunked: true, index: null, step };
    amend(taken.from.state, step, { handed });
  }

  private takeElement(row: Row, step: number, value: string): void {
    const taken = this.taken.get(row);
    if (!taken) return;
    const { cells, state, createdAt } = taken.from;
    const index = taken.count++;
    cells[index] ??= { value, step: createdAt, chunk: null, earlier: undefined };
    const { chunk, seen } = row.state.latest;
    const stretch = chunk ? { start: index - seen, size: chunk.size } : { start: index, size: 1 };
    amend(state, step, { handed: { to: row, ...stretch, chunked: chunk !== null, index, step } });
  }
}
