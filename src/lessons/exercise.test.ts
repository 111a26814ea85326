import { expect, test } from 'vitest';
import { tryLesson } from '../cli/try-lesson';
import { parseLesson } from './parse-lesson';

const fence = (info, code) => `\`\`\`clojure ${info}\n${code}\n\`\`\`\n`;
const PARTS = {
  starter: fence('exercise double', '(defn twice [n] n)'),
  checks: fence('checks', ';; Check: It doubles\n(twice 2)\n;; => 4'),
  hints: '- Multiply.\n- By two.\n',
  solution: fence('solution', '(defn twice [n] (* 2 n))'),
};

function parse(changes = {}) {
  const body = ['**Exercise.** Double it.\n', ...Object.values({ ...PARTS, ...changes })].join(
    '\n',
  );
  return parseLesson('why', `---\ntitle: Why?\nanswer: So.\n---\n${body.replace(/^/gm, '> ')}`);
}

const faults = async (changes) =>
  (await tryLesson(parse(changes))).flatMap(({ fault, text }) => (fault ? text : []));

test('an exercise has a starter, checks, hints and a solution', async () => {
  const { examples, exercises } = parse().lesson;
  expect(examples[0].program.code).toBe('(defn twice [n] n)');
  expect(exercises[0]).toMatchObject({
    checks: [{ label: 'It doubles', code: '(twice 2)', expectations: [{ text: '4' }] }],
    hints: { length: 2 },
    solution: '(defn twice [n] (* 2 n))',
  });
  expect(await faults()).toEqual([]);
});

test.each([
  [{ hints: '' }, 18, /a list of hints/],
  [{ checks: fence('checks', '(twice 2)') }, 12, /starts with ";; Check/],
  [{ checks: fence('checks', ';; Check: A\n(twice 2)') }, 12, /needs one of/],
  [{ checks: fence('checks', ';; Check: A\n;; gives: 4') }, 13, /a check expects/],
  [{ checks: fence('checks', ';; Check: A\n;; no finding: slow') }, 13, /a check expects/],
  [{ checks: fence('checks', ';; Check: A\n;; => 4\n(twice 2)') }, 14, /comes before/],
  [{ starter: fence('exercise double view=cells', '1') }, 7, /"view" must be one of/],
])('a malformed one is refused with its line and cause: %j', (changes, line, reason) => {
  expect(() => parse(changes)).toThrow(
    expect.objectContaining({ line, reason: expect.stringMatching(reason) }),
  );
});

test('a starter that passes and a solution that fails are faults', async () => {
  expect(await faults({ starter: fence('exercise double', '(defn twice [n] 4)') })).toEqual([
    expect.stringMatching(/starter .* passes every check/),
  ]);
  expect(await faults({ solution: fence('solution', '(defn twice [n] 5)') })).toEqual([
    expect.stringMatching(/solution .* fails:\n.*expected 4, got 5/),
  ]);
});
