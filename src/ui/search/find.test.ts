import { expect, test } from 'vitest';
import { readCourse } from '../../cli/read-course';
import { buildIndex } from './build-index';
import { find, openIndex } from './find';

const course = readCourse('content');
const index = openIndex(buildIndex(course));
const found = (query) => find(index, query).map(({ id }) => id.replace(/^lessons\/|\/.*/g, ''));

test.each([
  ['lazy variable', 'delay-as-lazy-variable'],
  ['lazy varaible', 'delay-as-lazy-variable'],
  ['map not printing', 'unused-map-never-runs'],
  ['mpa not prnting', 'unused-map-never-runs'],
  ['for loop does nothing', 'for-is-lazy-doseq-is-eager'],
  ['stream closed', 'lazy-seq-outlives-resource'],
  ['StackOverflowError', 'stacked-concat-overflow'],
  ['what does @ mean', 'special-syntax'],
  ['->>', 'combining-functions'],
  ['cancel a future', 'race-futures-first-wins'],
  ['cache function result', 'pure-calls-are-not-cached'],
  ['how to update a variable in a loop', 'without-reassignment'],
  ['what is a thunk', 'glossary'],
  ['transduser', 'transducers'],
  ["with-redefs doesn't work", 'with-redefs-and-lazy-map'],
  ['check if list is empty', 'test-for-empty-list'],
  ['mapca', 'mapcat-realizes-ahead'],
  ['why 32', 'chunking'],
  ['chunki', 'chunking'],
])('"%s" finds %s first', (query, lesson) => {
  expect(found(query)[0]).toBe(lesson);
});

test('each question that a lesson lists finds that lesson among the first three', () => {
  const missed = course.files.flatMap(({ lesson }) =>
    lesson.questions.filter(({ text }) => !found(text).slice(0, 3).includes(lesson.id)),
  );
  expect(missed).toEqual([]);
});

test.each(['', '   ', 'zzzqqq', 'why is the', '((((', '\\'])('%j finds nothing', (query) => {
  expect(found(query)).toEqual([]);
});

test('a lesson is listed once, whatever is asked', () => {
  const lessons = found('lazy constructor __proto__ toString seq');
  expect(lessons.length).toBeGreaterThan(3);
  expect(new Set(lessons).size).toBe(lessons.length);
});
