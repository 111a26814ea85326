import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseSchedule, scheduleOfPicks } from './schedule';

test('a list of picks reads back', () => {
  const picks = fc.array(fc.oneof(fc.nat(2), fc.nat(100_000)));
  fc.assert(
    fc.property(picks, (made) => {
      expect(parseSchedule(scheduleOfPicks(made))).toEqual({ type: 'picks', picks: made });
    }),
    { seed: 1 },
  );
});

test('the written forms keep their meaning', () => {
  expect(['clock', 'r-7', 'p', 'p-a2cbBa'].map(parseSchedule)).toEqual([
    { type: 'clock' },
    { type: 'random', seed: 7 },
    { type: 'picks', picks: [] },
    { type: 'picks', picks: [0, 0, 2, 1, 26] },
  ]);
});

test.each(['fast', 'r-', 'r--1', 'p-', 'p-2', 'p-a0', 'p-aB', 'p-a999999', 'r-1 '])(
  '"%s" is no schedule',
  (text) => expect(parseSchedule(text)).toBeNull(),
);
