import type { Trace } from '../trace/events';
import type { Outcome, Program } from '../trace/transcript';
import { Session, type SessionOptions } from './session';

export interface TestRun {
  readonly session: Session;
  readonly outcome: Outcome;
  readonly output: string;
  readonly values: string[];
  readonly trace: Trace | null;
}

/** Runs `code` to its first outcome, as a script unless told otherwise. */
export async function runCode(
  code: string,
  { setup, mode = 'script', ...options }: Partial<Program & SessionOptions> = {},
): Promise<TestRun> {
  let output = '';
  const values: string[] = [];
  const session = new Session(
    { code, setup, mode },
    {
      ...options,
      onEntry(entry) {
        if (entry.kind === 'value') values.push(entry.text);
        else if (entry.stream === 'out') output += entry.text;
      },
    },
  );
  const outcome = await session.run();
  return { session, outcome, output, values, trace: session.trace };
}
