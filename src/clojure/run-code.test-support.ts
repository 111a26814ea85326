import type { Trace } from '../trace/events';
import type { Outcome, Program, TranscriptEntry } from '../trace/transcript';
import { Session, type SessionOptions } from './session';

export interface TestRun {
  readonly session: Session;
  readonly outcome: Outcome;
  /** It goes on growing if the session is run further. */
  readonly entries: TranscriptEntry[];
  readonly output: string;
  readonly values: string[];
  readonly trace: Trace | null;
}

/** Runs `code` to its first outcome, as a script unless told otherwise. */
export async function runCode(
  code: string,
  { setup, schedule, mode = 'script', ...options }: Partial<Program & SessionOptions> = {},
): Promise<TestRun> {
  const entries: TranscriptEntry[] = [];
  const session = new Session(
    { code, setup, mode, schedule },
    { ...options, onEntry: (entry) => entries.push(entry) },
  );
  const outcome = await session.run();
  const output = entries
    .map((entry) => (entry.kind === 'output' && entry.stream === 'out' ? entry.text : ''))
    .join('');
  const values = entries.flatMap((entry) => (entry.kind === 'value' ? [entry.text] : []));
  return { session, outcome, entries, output, values, trace: session.trace };
}
