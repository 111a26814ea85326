/** What works on the JVM and not here must say so. */
import { expect, test } from 'vitest';
import { runCode } from '../run-code.test-support';

const SPEC = "(require '[clojure.spec.gen.alpha :as gen] '[clojure.spec.test.alpha :as stest])";

test.each([
  [`${SPEC} (gen/sample (gen/int))`, /^gen\/int needs generated values/],
  [`${SPEC} (stest/check 'user/f)`, /^check needs generated values/],
  [`${SPEC} (defn f []) (stest/instrument \`f {:stub #{\`f}})`, /^A :stub needs generated values/],
  ['(clojure.instant/read-instant-calendar "2020")', /Use read-instant-date/],
  ['(proxy [Exception] [] (getCause [] nil))', /cannot override getCause of java.lang.Exception/],
  ['(proxy [Thread] [] (isInterrupted [] true))', /cannot override isInterrupted/],
])('%s is refused', async (code, message) => {
  const { error } = (await runCode(code)).outcome;
  expect(error.className).toBe('java.lang.UnsupportedOperationException');
  expect(error.message).toMatch(message);
});
