import { describe, expect, test } from 'vitest';
import { sections } from '../../clojure/conformance/cases.test-support';
import { runCode } from '../../clojure/run-code.test-support';
import { MAX_EVENTS } from '../events';
import { narrationTexts } from '../narration';
import { plainText } from '../sentence';

const PROGRAMS = sections('../../trace/findings/programs.clj');

async function found(code, mode = 'script') {
  const { trace } = await runCode(code, { mode, trace: true });
  const marks = trace.findings.map(({ id, range }) => `${id}@${range?.line}`).sort();
  return { trace, findings: trace.findings, marks: marks.join(' ') || 'none' };
}

describe.each([...PROGRAMS])('%s', (_name, text) => {
  const code = text.trimStart();
  const [script, repl = script] = code.split('\n')[0].slice(3).split(' / ');

  test('as a script', async () => expect((await found(code)).marks).toBe(script));
  test('at the REPL', async () => expect((await found(code, 'repl')).marks).toBe(repl));
});
