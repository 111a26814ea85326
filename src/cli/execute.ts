import { Session } from '../clojure/session';
import type { Trace } from '../trace/events';
import { parseSchedule } from '../trace/schedule';
import type { Outcome, Program } from '../trace/transcript';
import { readArguments, wholeNumber } from './arguments';
import { CommandError } from './command-error';
import { readTextFile } from './read-file';

export interface Job {
  readonly file: string;
  readonly program: Program;
  readonly detail: boolean;
  readonly stepLimit: number;
  readonly outputLimit: number;
}

export const JOB_OPTIONS = {
  repl: { type: 'boolean' },
  'max-steps': { type: 'string', default: '1000000000' },
  'max-output': { type: 'string', default: '100000000' },
} as const;

/** Reads the arguments that `run` and `trace` share, and the file they name. */
export function readJob(args: string[]): Job {
  const { values, positionals } = readArguments(args, {
    ...JOB_OPTIONS,
    schedule: { type: 'string' },
    detail: { type: 'boolean' },
  });
  return jobFrom(values, positionals);
}

export function jobFrom(
  values: {
    repl?: boolean;
    schedule?: string;
    detail?: boolean;
    'max-steps': string;
    'max-output': string;
  },
  positionals: readonly string[],
): Job {
  const { schedule } = values;
  if (schedule !== undefined && parseSchedule(schedule) === null) {
    throw new CommandError(
      `"${schedule}" is not a schedule. Give one that "realized explore" lists, or r-1, r-2 and so on for a random one.`,
    );
  }
  if (positionals.length !== 1) throw new CommandError('Name one FILE. See "realized --help".');
  const [file] = positionals;
  return {
    file,
    detail: values.detail ?? false,
    stepLimit: wholeNumber('--max-steps', values['max-steps'], 1, Number.MAX_SAFE_INTEGER),
    outputLimit: wholeNumber('--max-output', values['max-output'], 1, Number.MAX_SAFE_INTEGER),
    program: { code: readTextFile(file), mode: values.repl ? 'repl' : 'script', schedule },
  };
}

export interface Terminal {
  write(stream: 'out' | 'err', text: string): void;
  /** Called after each slice of the run, which waits for it. */
  flush?(): Promise<void>;
}

/** Runs `job` to its end. A top-level value is written as a line of standard output. */
export async function execute(
  { file, program, detail, stepLimit, outputLimit }: Job,
  trace: boolean,
  terminal: Terminal,
): Promise<{ outcome: Outcome; trace: Trace | null }> {
  const session = new Session(program, {
    fileName: file,
    trace,
    detail,
    stepLimit,
    outputLimit,
    onEntry: (entry) =>
      entry.kind === 'output'
        ? terminal.write(entry.stream, entry.text)
        : terminal.write('out', `${entry.text}\n`),
  });
  for (;;) {
    const outcome = await session.advance();
    await terminal.flush?.();
    if (outcome) return { outcome, trace: session.trace };
  }
}
