import { DEFAULT_RUN_LIMIT, Explorer } from '../clojure/explore/explorer';
import {
  endingText,
  isComplete,
  verdict,
  type Exploration,
  type FoundOutcome,
} from '../trace/exploration';
import { readArguments, wholeNumber } from './arguments';
import { EXIT } from './command-error';
import { JOB_OPTIONS, jobFrom } from './execute';

export async function explore(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, {
    ...JOB_OPTIONS,
    json: { type: 'boolean' },
    'max-runs': { type: 'string', default: String(DEFAULT_RUN_LIMIT) },
  });
  const { file, program, stepLimit, outputLimit } = jobFrom(values, positionals);
  const exploration = await new Explorer(program, {
    fileName: file,
    stepLimit,
    totalStepLimit: stepLimit,
    outputLimit,
    runLimit: wholeNumber('--max-runs', values['max-runs'], 1, Number.MAX_SAFE_INTEGER),
  }).run();
  process.stdout.write(`${values.json ? asJson(exploration) : asText(exploration)}\n`);
  return exploration.gaps.includes('crashed') ? EXIT.failed : EXIT.ok;
}

function asJson(exploration: Exploration): string {
  const { outcomes, runs, gaps } = exploration;
  return JSON.stringify({
    complete: isComplete(exploration),
    outcomes: outcomes.map(({ output, ending, schedule }) => ({
      output,
      deadlock: ending.status === 'deadlock',
      schedule,
      ending,
    })),
    runs,
    gaps,
  });
}

function asText(exploration: Exploration): string {
  const describe = ({ output, ending, schedule }: FoundOutcome, index: number): string =>
    [
      `Outcome ${index + 1} (--schedule ${schedule})`,
      ...(output === '' ? ['(prints nothing)'] : output.replace(/\n$/, '').split('\n')),
      ...(endingText(ending) ?? '').split('\n').filter(Boolean),
    ].join('\n  ');
  return [...exploration.outcomes.map(describe), verdict(exploration)].join('\n\n');
}
