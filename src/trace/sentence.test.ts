import { expect, test } from 'vitest';
import {
  capitalized,
  code,
  listed,
  milliseconds,
  ordinal,
  plainText,
  say,
  shortened,
  strong,
} from './sentence';

test('a template keeps styled parts apart and joins the text between them', () => {
  expect(say`${code('map')} made ${1200} ${'times'} ${strong('<b>')}`).toEqual([
    { style: 'code', text: 'map' },
    { style: 'text', text: ' made 1,200 times ' },
    { style: 'strong', text: '<b>' },
  ]);
});

test('prose is capitalized, but a name is not', () => {
  expect(plainText(capitalized(say`the range ends`))).toBe('The range ends');
  expect(plainText(capitalized(say`${code('map')} ends`))).toBe('map ends');
});

test('a list names up to three and counts the rest', () => {
  const names = (...texts) => plainText(listed(texts.map(strong)));
  expect(names('a')).toBe('a');
  expect(names('a', 'b', 'c')).toBe('a, b and c');
  expect(names('a', 'b', 'c', 'd')).toBe('a, b and 2 others');
});

test('ordinals count from one', () => {
  expect([0, 2, 3, 10, 20, 21, 32, 112, 1000].map(ordinal).join(' ')).toBe(
    'first third fourth 11th 21st 22nd 33rd 113th 1,001st',
  );
});

test('times keep fractions only when they are short', () => {
  expect([0, 0.0421, 2.54, 1200.37].map(milliseconds)).toEqual([
    '0 ms',
    '0.042 ms',
    '2.5 ms',
    '1,200 ms',
  ]);
});

test('shortening never splits a character', () => {
  expect(shortened('😀😀😀😀', 3)).toBe('😀😀…');
  expect(shortened('😀😀😀', 3)).toBe('😀😀😀');
});
