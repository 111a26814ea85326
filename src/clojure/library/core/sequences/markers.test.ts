import { expect, test } from 'vitest';
import { runCode } from '../../../run-code.test-support';

test.each([
  ['(map identity [:clojure.core/nothing])', '(:clojure.core/nothing)'],
  [
    '(for [x [:clojure.core/stop :clojure.core/nothing]] x)',
    '(:clojure.core/stop :clojure.core/nothing)',
  ],
  [
    `(require 'clojure.walk) (eval (clojure.walk/macroexpand-all '(for [x [1 2 3] :while (< x 3) :when (odd? x)] x)))`,
    '(1)',
  ],
])('no value is taken for a marker in %s', async (code, value) => {
  expect((await runCode(code, { mode: 'repl' })).values.at(-1)).toBe(value);
});
