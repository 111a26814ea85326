import type { EventContext } from '../events';
import { History } from '../history';
import type { SequenceEvent, SequencePosition } from './events';
import { UNTOUCHED, type Row } from './row';
import { Process } from './transducers/process';

/** An event that starts a row. */
export type Creation = EventContext &
  Extract<SequenceEvent, { kind: 'seq-source' | 'seq-create' | 'xform-start' }>;

export function sourcesOf(event: Creation): readonly SequencePosition[] {
  if (event.kind === 'seq-create') return event.sources;
  return event.kind === 'xform-start' && event.source ? [event.source] : [];
}

export function newRow(event: Creation, step: number, needed: number): Row {
  const lazy = event.kind === 'seq-create' ? event : null;
  const fn = lazy?.fn ?? (event.kind === 'seq-source' ? event.label : 'transducer');
  const items = event.kind === 'xform-start' ? [] : event.items;
  const name = lazy?.late === 'setup' ? fn : null;
  return {
    id: event.seq,
    fn,
    title: fn === 'lazy-seq' || fn === 'lazy-cat' ? (lazy?.within ?? fn) : fn,
    number: null,
    helperOf: lazy?.helperOf ?? null,
    line: event.range?.line ?? null,
    createdAt: step,
    late: lazy?.late ?? null,
    depth: lazy?.depth ?? 1,
    needed,
    nested: false,
    process: event.kind === 'xform-start' ? new Process(event) : null,
    feeders: new Set(),
    leftOut: [],
    steps: [],
    source: event.kind === 'seq-source' ? { count: event.count } : null,
    inputs: new Set(),
    made: [],
    cells: items.map((value) => ({ value, step, chunk: null, earlier: undefined })),
    state: new History({ ...UNTOUCHED, name, count: items.length }),
  };
}
