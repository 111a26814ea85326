import { describe, expect, test } from 'vitest';
import { runCode } from '../run-code.test-support';
import { PRELUDE, sections, topics } from './cases.test-support';

describe.each(topics())('%s', (topic) => {
  const recorded = sections(`${topic}.out`);

  test.each([...sections(`${topic}.clj`)])(
    '%s prints what the JVM does, traced or not',
    async (name, code) => {
      for (const trace of [false, true]) {
        const { output, outcome } = await runCode(code, { setup: PRELUDE, trace });
        expect(output.trimEnd()).toBe(recorded.get(name));
        expect(outcome).toEqual({ status: 'finished' });
      }
    },
  );
});
