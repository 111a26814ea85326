import { expect, test } from 'vitest';
import { readCourse } from '../cli/read-course';
import { runExample, tryLesson } from '../cli/try-lesson';
import { DEMO, DEMO_STEP } from '../ui/home/demo';
import { STARTER } from '../ui/playground/starter';
import { observe } from './observe';
import { findStep } from './step-mark';

const course = readCourse('content');

test.each(course.files)('$lesson.id does what it says', async (file) => {
  expect((await tryLesson(file)).filter(({ fault }) => fault)).toEqual([]);
});

test('every lesson has its questions, a prediction, an exercise, a step link and related lessons', () => {
  const lacking = course.files.flatMap(({ lesson, references }) => {
    const steps = references.filter(({ target }) => target.kind === 'step');
    const { questions, predictions, exercises, related } = lesson;
    const parts = Object.entries({ questions, predictions, exercises, related, steps });
    const missing = parts.filter(([, items]) => items.length === 0);
    return course.guides.includes(lesson) ? [] : missing.map(([name]) => `${lesson.id}: ${name}`);
  });
  expect(lacking).toEqual([]);
});

test('fewer than 15% of the examples are excused from matching the JVM', () => {
  const examples = course.files.flatMap(({ lesson }) => lesson.examples);
  expect(examples.filter(({ inexact }) => inexact).length / examples.length).toBeLessThan(0.15);
});

test('the home page opens on a step that exists', async () => {
  const { session } = await runExample(DEMO, true);
  expect(findStep(session.trace, DEMO_STEP)).not.toBeNull();
});

test('the playground starts with a program that works', async () => {
  const { entries, outcome } = await runExample(STARTER);
  expect(observe('value', entries, outcome)).toBe('140');
});
