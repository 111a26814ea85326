import fc from 'fast-check';
import { expect, test } from 'vitest';
import { History } from './history';

test('a history reads as a replay of its changes would', () => {
  const changes = fc.array(fc.record({ step: fc.nat(30), value: fc.integer() }));
  fc.assert(
    fc.property(changes, fc.integer({ min: -1, max: 31 }), (unsorted, step) => {
      const sorted = unsorted.toSorted((a, b) => a.step - b.step);
      const history = new History(null);
      for (const change of sorted) history.set(change.step, change.value);
      const replayed = sorted.findLast((change) => change.step <= step)?.value ?? null;
      expect(history.at(step)).toBe(replayed);
    }),
    { seed: 1 },
  );
});
