import { explain } from '../trace/explanations/explain';
import type { Sentence } from '../trace/sentence';
import type { SourceRange } from '../trace/source-range';
import type { Outcome } from '../trace/transcript';
import { EXIT } from './command-error';

const STACK_LINES = 10;

const quoted = (sentence: Sentence): string =>
  sentence.map(({ style, text }) => (style === 'code' ? `\`${text}\`` : text)).join('');

/** Says on stderr why a run of `file`, which holds `code`, did not finish, and gives the exit status. */
export function report(file: string, outcome: Outcome, code = ''): number {
  const place = (range: SourceRange | null): string =>
    range ? `${file}:${range.line}:${range.column}` : file;
  const say = (status: number, ...lines: string[]): number => {
    process.stderr.write(`${lines.join('\n  ')}\n`);
    return status;
  };

  switch (outcome.status) {
    case 'finished':
      return outcome.exitStatus ?? EXIT.ok;
    case 'stopped':
    case 'choice':
      return EXIT.ok;
    case 'failed': {
      const { range, className, message, stack } = outcome.error;
      const calls = stack.map((call) => `at ${call.fn ?? 'top level'} (${place(call.range)})`);
      const hidden = calls.splice(STACK_LINES).length;
      if (hidden > 0) calls.push(`and ${hidden} more`);
      const summary = message === null ? className : `${className}: ${message}`;
      const advice = explain(outcome.error, code).flatMap(({ text, cure }) => [
        `Why: ${quoted(text)}`,
        `Try: ${quoted(cure)}`,
      ]);
      return say(EXIT.failed, `${place(range)}: ${summary}`, ...calls, ...advice);
    }
    case 'step-limit': {
      const limit = `Reached the step limit of ${outcome.steps.toLocaleString('en')} steps`;
      return say(EXIT.limit, `${place(outcome.range)}: ${limit}. Raise it with --max-steps.`);
    }
    case 'deadlock':
      return say(
        EXIT.limit,
        `${file}: Stopped at a deadlock: every thread is waiting.`,
        ...outcome.waiters.map(
          ({ thread, waitsFor, range }) => `${thread} waits for ${waitsFor} (${place(range)})`,
        ),
        ...outcome.causes.map((cause, i) => `${i === 0 ? 'Likely cause' : 'Also'}: ${cause}`),
      );
    case 'limit':
      return say(EXIT.limit, `${file}: ${outcome.message}`);
    case 'crashed':
      return say(EXIT.failed, `${file}: Realized itself failed: ${outcome.message}`);
  }
}
