import { runCode } from '../../clojure/run-code.test-support';
import { plainText } from '../sentence';
import { explain } from './explain';

/** Runs `code`, which must fail, and gives what a learner would be shown. */
export async function explained(code: string) {
  const { outcome, output } = await runCode(code, { mode: 'repl' });
  if (outcome.status !== 'failed') throw new Error(`${code} ended as ${outcome.status}`);
  const { error } = outcome;
  const explanations = explain(error, code);
  return {
    error,
    output,
    explanations,
    marked: error.range && code.slice(error.range.from, error.range.to),
    words: explanations.map(({ text, cure }) => `${plainText(text)} ${plainText(cure)}`).join('\n'),
  };
}
