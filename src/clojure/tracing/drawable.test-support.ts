import { expect } from 'vitest';
import { pictureAt } from '../../trace/picture';
import { plainText } from '../../trace/sentence';
import { indexTrace } from '../../trace/trace-index';
import type { TestRun } from '../run-code.test-support';

/** Every request is answered unless the run was cut short, and every step can be drawn. */
export function expectDrawable({ trace, outcome }: TestRun, pictures = 150): void {
  if (trace === null) throw new Error('The run was not traced.');
  const { sequences } = indexTrace(trace);
  const stride = Math.ceil(trace.events.length / pictures);
  const unanswered = trace.events.filter(
    (_, step) => sequences.demandAt(step)?.answeredAt === null,
  );
  if (outcome.status === 'finished' && !trace.truncated) expect(unanswered).toEqual([]);
  for (let step = 0; step < trace.events.length; step += stride) {
    const { narration, rows, lanes } = pictureAt(trace, step, 60);
    expect(plainText(narration)).toMatch(/\.$/);
    expect(rows.shown.length).toBeLessThanOrEqual(8);
    const bars = lanes?.lanes.flatMap((lane) => lane.bars) ?? [];
    expect(bars.filter(({ from, to }) => !(0 <= from && from <= to && to <= 1.0001))).toEqual([]);
  }
}
