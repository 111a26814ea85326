import { describe, expect, test } from 'vitest';
import { readCourse } from '../cli/read-course';
import { Session } from '../clojure/session';
import { DEMO, DEMO_STEP } from '../ui/home/demo';
import { STARTER } from '../ui/playground/starter';
import { observe } from './observe';
import { findStep } from './step-mark';

async function run(program, trace = false) {
  const entries = [];
  const session = new Session(program, { trace, onEntry: (entry) => entries.push(entry) });
  return { outcome: await session.run(), entries, trace: session.trace };
}

function stepLinks(data) {
  if (typeof data !== 'object' || data === null) return [];
  return data.kind === 'step' ? [data] : Object.values(data).flatMap(stepLinks);
}

describe.each(readCourse('content').flatMap(({ lessons }) => lessons))('$id', (lesson) => {
  const programOf = (id) => lesson.examples.find((example) => example.id === id).program;

  test.each(lesson.examples)('$id ends as $ends, traced or not', async ({ program, ends }) => {
    const plain = await run(program);
    expect(plain.outcome.status, JSON.stringify(plain.outcome)).toBe(ends);
    expect((await run(program, true)).entries).toEqual(plain.entries);
  });

  test.each(lesson.predictions)(
    '$example bears out the marked choice alone',
    async (prediction) => {
      const { entries, outcome } = await run(programOf(prediction.example));
      const seen = observe(prediction.about, entries, outcome);
      expect(prediction.choices.find(({ right }) => right).claim).toBe(seen);
      expect(prediction.choices.filter(({ claim }) => claim === seen)).toHaveLength(1);
    },
  );

  test.each(stepLinks(lesson))('$example has the step $mark', async ({ example, mark }) => {
    expect(findStep((await run(programOf(example), true)).trace, mark)).not.toBeNull();
  });
});

test('the home page opens on a step that exists', async () => {
  expect(findStep((await run(DEMO.program, true)).trace, DEMO_STEP)).not.toBeNull();
});

test('the playground starts with a program that works', async () => {
  const { entries, outcome } = await run(STARTER.program);
  expect(observe('value', entries, outcome)).toBe('140');
});
