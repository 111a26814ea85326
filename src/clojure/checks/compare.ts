import { collapseSpace, type Expectation, type Mismatch } from '../../trace/check';
import type { Trace } from '../../trace/events';
import { endingText } from '../../trace/exploration';
import { numeral, plainText } from '../../trace/sentence';
import type { Outcome } from '../../trace/transcript';

/** What the code of one check did. */
export interface Observation {
  readonly outcome: Outcome;
  readonly output: string;
  readonly value: string;
  /** Whether the value is `=` to the expected one. */
  readonly equal: boolean;
  readonly ms: number;
  readonly trace: Trace | null;
  /** Where the check's code begins in the traced text. */
  readonly from: number;
}

const MAX_SHOWN = 600;

export function compare(expectations: readonly Expectation[], seen: Observation): Mismatch[] {
  const { outcome } = seen;
  const throws = expectations.some(({ kind }) => kind === 'throws');
  if (outcome.status !== 'finished' && !(throws && outcome.status === 'failed')) {
    const first = expectations.find((one) => one.kind === 'value');
    return [mismatch('Result', first?.text ?? 'It finishes', endingText(outcome)!)];
  }
  return expectations.flatMap((expectation) => compareOne(expectation, seen) ?? []);
}

function mismatch(about: string, expected: string, actual: string): Mismatch {
  const clipped = actual.length > MAX_SHOWN ? `${actual.slice(0, MAX_SHOWN)} …` : actual;
  return { about, expected: expected || '(nothing)', actual: clipped || '(nothing)' };
}

function compareOne(expectation: Expectation, seen: Observation): Mismatch | null {
  const { outcome, value, trace } = seen;
  switch (expectation.kind) {
    case 'value': {
      const same = seen.equal || collapseSpace(value) === expectation.text;
      return same ? null : mismatch('Value', expectation.text, value);
    }
    case 'prints': {
      const output = collapseSpace(seen.output);
      return output === expectation.text ? null : mismatch('Output', expectation.text, output);
    }
    case 'throws': {
      const thrown = outcome.status === 'failed' ? outcome.error.className.split('.').at(-1) : null;
      if (thrown === expectation.text) return null;
      return mismatch('Result', `Throws ${expectation.text}`, endingText(outcome) ?? value);
    }
    case 'no-finding': {
      const found = trace!.findings?.find(({ id, minor }) =>
        expectation.text === 'any' ? !minor : id === expectation.text,
      );
      return found ? mismatch('The tracer notices', '', plainText(found.text)) : null;
    }
    case 'realizes': {
      const count = mostRealized(trace!, seen.from);
      if (count <= expectation.most && !trace!.truncated) return null;
      const actual = trace!.truncated ? 'more than the tracer can record' : numeral(count);
      return mismatch('Elements realized', `at most ${numeral(expectation.most)}`, actual);
    }
    case 'takes': {
      if (seen.ms <= expectation.most) return null;
      const most = `at most ${numeral(expectation.most)} ms`;
      return mismatch('Simulated time', most, `${numeral(Math.ceil(seen.ms))} ms`);
    }
    case 'one-outcome':
      return null;
  }
}

/** The most elements that one lazy seq made or left out, from the form at `from` on. */
function mostRealized({ events }: Trace, from: number): number {
  const start = events.findIndex(({ kind, range }) => kind === 'form-start' && range!.from >= from);
  const counts = new Map<number, number>();
  let most = 0;
  for (const event of events.slice(start)) {
    if (event.kind !== 'seq-element' && event.kind !== 'seq-skip' && event.kind !== 'seq-batch')
      continue;
    const count =
      (counts.get(event.seq) ?? 0) + (event.kind === 'seq-batch' ? event.values.length : 1);
    counts.set(event.seq, count);
    most = Math.max(most, count);
  }
  return most;
}
