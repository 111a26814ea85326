import type { TraceEvent } from '../events';
import { History } from '../history';
import type { Candidate, DispatchEvent } from './events';

export interface DispatchPicture {
  readonly step: number;
  readonly fn: string;
  /** What `value` is: a dispatch value or a class. */
  readonly by: string;
  readonly value: string;
  readonly methods: readonly (Candidate & {
    readonly relation: string;
    readonly verdict: string;
  })[];
  readonly more: number;
}

export type DispatchIndex = History<{ step: number; event: DispatchEvent } | null>;

/** A dispatch stays in view until the next one, or the next top-level form. */
export function indexDispatches(events: readonly TraceEvent[]): DispatchIndex {
  const latest: DispatchIndex = new History(null);
  events.forEach((event, step) => {
    if (event.kind === 'form-start') latest.set(step, null);
    if (event.kind === 'dispatch' || event.kind === 'protocol-dispatch')
      latest.set(step, { step, event });
  });
  return latest;
}

export function dispatchAt(index: DispatchIndex, step: number): DispatchPicture | null {
  const latest = index.at(step);
  if (latest === null) return null;
  const { event } = latest;
  const { fn, value, ruling } = event;
  return {
    step: latest.step,
    fn,
    by: event.kind === 'dispatch' ? 'dispatch value' : 'class',
    value,
    methods: ruling.methods.map((method) => ({
      ...method,
      relation: relation(event, method),
      verdict: verdict(event, method),
    })),
    more: ruling.more,
  };
}

function relation(event: DispatchEvent, { match, fate }: Candidate): string {
  if (match === 'none') return 'no match';
  if (match === 'default') return 'the fallback';
  if (event.kind === 'dispatch') return match === 'equal' ? 'equal' : 'matches by isa?';
  if (event.inline && fate === 'chosen') return 'its own definition';
  return match === 'equal' ? 'same class' : 'a type above it';
}

function verdict({ ruling }: DispatchEvent, { fate }: Candidate): string {
  if (fate === 'chosen') return ruling.outcome === 'preferred' ? 'preferred: runs' : 'runs';
  if (fate === 'beaten') return ruling.outcome === 'preferred' ? 'loses' : 'less specific';
  return fate === 'rival' ? 'tied' : '';
}
