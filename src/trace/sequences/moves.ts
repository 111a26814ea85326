/** Where the buttons of the picture lead. */
import { countUpTo } from '../history';
import type { TraceIndex } from '../trace-index';
import type { Row } from './row';

/** How far down the chain of demand a chunk is looked for. */
const MAX_DEPTH = 16;

/** The nearest steps before and after `step` at which something happens to `row`. */
export function neighbours(
  row: Row,
  step: number,
): { earlier: number | null; later: number | null } {
  const upTo = (limit: number): number => countUpTo(row.steps, limit, (each) => each);
  return { earlier: row.steps[upTo(step - 1) - 1] ?? null, later: row.steps[upTo(step)] ?? null };
}

/** The first step after `step` that gives `row` an element at `index`, or finds its end there. */
export function realizedAfter(row: Row, index: number, step: number): number | null {
  let found: number | null = null;
  for (let cell = row.cells.at(index); cell && cell.step > step; cell = cell.earlier)
    found = cell.step;
  const last = row.state.latest;
  const ends = last.tail !== 'lazy' && last.count <= index && last.demand?.answeredAt;
  return found ?? (ends && ends > step ? ends : null);
}

/** The step that finishes the innermost chunk being worked through, or null outside any. */
export function chunkEndAfter({ sequences, events }: TraceIndex, step: number): number | null {
  let demand = sequences.demandAt(step);
  for (let depth = 0; demand && depth < MAX_DEPTH; depth++, demand = demand.parent) {
    const { chunk } = demand.row.state.at(step);
    const end = chunk && (chunk.endedAt ?? events.length - 1);
    if (end !== null && end > step) return end;
  }
  return null;
}
