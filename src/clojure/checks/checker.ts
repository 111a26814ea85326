/** Runs a learner's program against the checks of an exercise. */
import type { Check, CheckResult, Expectation, Mismatch } from '../../trace/check';
import { endingText, type FoundOutcome } from '../../trace/exploration';
import type { Program } from '../../trace/transcript';
import { Explorer } from '../explore/explorer';
import { compare, type Observation } from './compare';
import { Session } from '../session';

/** Low enough for a program that never ends to fail at once. */
const LIMITS = { stepLimit: 10_000_000, outputLimit: 100_000 };
const RUN_LIMIT = 400;

/** Awaited between slices of work. It may throw, to stop. */
export type Pause = () => Promise<void>;

export async function runChecks(
  program: Program,
  checks: readonly Check[],
  pause: Pause = async () => {},
): Promise<CheckResult[]> {
  const own = { code: program.code, setup: program.setup, mode: program.mode };
  if (checks.some(({ code }) => code !== null)) {
    // Checks are appended to the program, so it must at least be whole.
    const { outcome } = await observe(own, { code: null, expectations: [] }, pause);
    if (outcome.status === 'failed' && ['read', 'compile'].includes(outcome.error.phase)) {
      const line = outcome.error.range ? ` (line ${outcome.error.range.line})` : '';
      const actual = `${endingText(outcome)}${line}`;
      const mismatches = [{ about: 'Ending', expected: 'No error', actual }];
      return [{ label: 'The code compiles', code: null, mismatches }];
    }
  }
  const results: CheckResult[] = [];
  for (const check of checks) {
    const { label, code, expectations } = check;
    const mismatches = compare(expectations, await observe(own, check, pause));
    if (mismatches.length === 0 && expectations.some(({ kind }) => kind === 'one-outcome'))
      mismatches.push(...(await otherOutcome(own, check, pause)));
    results.push({ label, code, mismatches });
  }
  return results;
}

type Probe = Pick<Check, 'code' | 'expectations'>;

/** The program, and then the check's code, whose values are printed also after a script. */
function combined(program: Program, { code }: Probe): Program {
  if (code === null) return program;
  return { ...program, code: `${program.code}\n${code}`, printFrom: program.code.length };
}

async function observe(program: Program, check: Probe, pause: Pause): Promise<Observation> {
  const whole = combined(program, check);
  const from = whole.printFrom ?? 0;
  const to = whole.code.length;
  const wanted = check.expectations.find((one) => one.kind === 'value');
  const verdict = wanted ? `(clojure.core/= clojure.core/*1 '${wanted.text}\n)` : 'nil';
  const needsTrace = ({ kind }: Expectation): boolean => ['realizes', 'no-finding'].includes(kind);

  const seen = { output: '', value: '', equal: false, begun: false, start: 0, end: 0 };
  const session = new Session(
    { ...whole, code: `${whole.code}\n${verdict}`, printFrom: whole.printFrom ?? to },
    {
      ...LIMITS,
      trace: check.expectations.some(needsTrace),
      onForm(range, time) {
        if (range.from >= from && !seen.begun) Object.assign(seen, { begun: true, start: time });
        seen.end = time;
      },
      onEntry(entry) {
        if (entry.kind === 'output') {
          if (seen.begun && entry.stream === 'out') seen.output += entry.text;
        } else if (entry.range.from < to) seen.value = entry.text;
        else seen.equal = entry.text === 'true';
      },
    },
  );
  let outcome;
  while ((outcome = await session.advance()) === null) await pause();
  const { output, value, equal, start, end } = seen;
  return { outcome, output, value, equal, ms: end - start, trace: session.trace, from };
}

async function otherOutcome(program: Program, check: Probe, pause: Pause): Promise<Mismatch[]> {
  const explorer = new Explorer(combined(program, check), {
    ...LIMITS,
    runLimit: RUN_LIMIT,
    totalStepLimit: LIMITS.stepLimit * 3,
  });
  for (let over = false; !over && explorer.exploration.outcomes.length < 2; await pause())
    over = await explorer.advance();
  const [usual, other] = explorer.exploration.outcomes;
  if (other === undefined) return [];
  const [expected, actual] = differingLines(usual, other);
  return [{ about: 'Under another schedule', expected, actual }];
}

/** Both outcomes, without the lines that they begin with in common. */
function differingLines(...outcomes: FoundOutcome[]): string[] {
  const [a, b] = outcomes.map(({ output, ending }) =>
    `${output}${endingText(ending) ?? ''}`.trimEnd().split('\n'),
  );
  let same = 0;
  while (same < Math.min(a.length, b.length) - 1 && a[same] === b[same]) same++;
  return [a, b].map((lines) => lines.slice(same).join('\n'));
}
