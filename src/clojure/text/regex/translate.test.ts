import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Pattern } from '../../data/pattern';
import { Throwable } from '../../data/throwable';

/** The pattern, or the message of the `PatternSyntaxException` that refuses it. */
function compiled(source: string): Pattern | string {
  try {
    return new Pattern(source);
  } catch (thrown) {
    if (!(thrown instanceof Throwable)) throw thrown;
    expect(thrown.javaClass.simpleName).toBe('PatternSyntaxException');
    return thrown.message!;
  }
}

test.each(['\\X', '\\N{DIGIT ONE}', 'a\\G', '\\Ga|b', '\\p{InRunic}', '(a)(?i)\\1', '(\\2b|(a))+'])(
  '%s is refused as unsupported, and not run wrongly',
  (source) => expect(compiled(source)).toMatch(/^Realized does not support /),
);

test('endless nesting is refused', () => {
  expect(compiled('('.repeat(100_000))).toMatch(/^Stack overflow/);
});

test('any pattern is refused, or finds matches that lie in order in the text', () => {
  const pieces = [
    ...'ab1AZ ()[]{}^$.|*+?\\-,&#@<>=!:/\né😀',
    ...'(? (?: (?= (?<= (?<! (?> (?<n> (?i) (?x) (?m) (?iu) (?U) && [^ {2} {0,1} \\1 \\k<n>'.split(
      ' ',
    ),
    ...'\\b \\B \\d \\W \\R \\G \\Z \\Q \\E \\p{L} \\P{Punct} \\p{all} \\x \\u \\0 \\c'.split(' '),
  ];
  const source = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 });
  const subject = fc.string({ unit: fc.constantFrom(...'ab1A -\n\ré😀'), maxLength: 6 });
  fc.assert(
    fc.property(source, subject, (written, text) => {
      const pattern = compiled(written);
      if (typeof pattern === 'string') return;
      let reached = 0;
      for (const { start, end, groups } of pattern.matches(text)) {
        expect(start >= reached && groups[0] === text.slice(start, end)).toBe(true);
        reached = end;
      }
      expect(pattern.match(text, 0, 'whole')?.groups[0] ?? text).toBe(text);
    }),
    { seed: 11, numRuns: 3000 },
  );
});

test('a quoted text matches itself', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), fc.string(), (any, ascii) => {
      const text = (ascii + any).replaceAll('\\E', 'E');
      return new Pattern(`(?x)\\Q${text}\\E`).match(text, 0, 'whole') !== null;
    }),
    { seed: 13, numRuns: 500 },
  );
});
