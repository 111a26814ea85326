import { describe, expect, test } from 'vitest';
import { runCode } from '../run-code.test-support';
import { expectDrawable } from '../tracing/drawable.test-support';
import { PRELUDE, sections, topics } from './cases.test-support';

describe.each(topics())('%s', (topic) => {
  const recorded = sections(`${topic}.out`);

  test.each([...sections(`${topic}.clj`)])(
    '%s prints what the JVM does, traced or not, and can be drawn',
    async (name, code) => {
      for (const trace of [false, true]) {
        const run = await runCode(code, { setup: PRELUDE, trace });
        expect(run.output.trimEnd()).toBe(recorded.get(name));
        expect(run.outcome).toEqual({ status: 'finished' });
        if (trace) expectDrawable(run, 40);
      }
    },
  );
});
