import { expect, test } from 'vitest';
import { foldAround } from './fold';

const items = [...Array(100).keys()];
const fold = (count, focus, pinned = []) => foldAround(items, count, { size: 4, focus, pinned });

test('a short list is shown whole', () => {
  expect(fold(3, 2)).toEqual({ shown: [0, 1, 2], hidden: 0 });
});

test('the page holds still while the focus moves within it', () => {
  for (const focus of [8, 9, 10, 11]) {
    expect(fold(50, focus)).toEqual({ shown: [8, 9, 10, 11], hidden: 46 });
  }
});

test('the last page is full', () => {
  expect(fold(9, 8).shown).toEqual([5, 6, 7, 8]);
});

test('pinned items join the page in order, if they exist yet', () => {
  expect(fold(50, 9, [30, 0, 9, 70])).toEqual({ shown: [0, 8, 9, 10, 11, 30], hidden: 44 });
});
