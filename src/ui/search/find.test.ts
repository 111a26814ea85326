import { expect, test } from 'vitest';
import { readCourse } from '../../cli/read-course';
import { buildIndex } from './build-index';
import { find, openIndex } from './find';

const index = openIndex(buildIndex(readCourse('content')));
const found = (query) => find(index, query).map(({ id }) => id.replace(/^lessons\/|\/.*/g, ''));

test.each([
  ['lazy variable', 'delay-as-lazy-variable'],
  ['lazy varaible', 'delay-as-lazy-variable'],
  ['why 32', 'chunking'],
  ['chunki', 'chunking'],
])('"%s" finds %s first', (query, lesson) => {
  expect(found(query)[0]).toBe(lesson);
});

test.each(['', '   ', 'zzzqqq', 'why is the', '((((', '\\'])('%j finds nothing', (query) => {
  expect(found(query)).toEqual([]);
});

test('a lesson is listed once, whatever is asked', () => {
  const lessons = found('lazy constructor __proto__ toString seq');
  expect(lessons.length).toBeGreaterThan(3);
  expect(new Set(lessons).size).toBe(lessons.length);
});
