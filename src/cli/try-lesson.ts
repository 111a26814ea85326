/** Tests a lesson by running it: its examples, predictions, exercises and step marks. */
import { runChecks } from '../clojure/checks/checker';
import { Session } from '../clojure/session';
import type { Example, Exercise } from '../lessons/lesson';
import { observe } from '../lessons/observe';
import type { ParsedLesson } from '../lessons/parse-lesson';
import { findStep } from '../lessons/step-mark';
import { allPassed, type CheckResult } from '../trace/check';
import type { Trace } from '../trace/events';
import { endingText } from '../trace/exploration';
import { narrationAt } from '../trace/narration';
import { plainText } from '../trace/sentence';
import type { Outcome, Program, TranscriptEntry } from '../trace/transcript';

export interface Remark {
  readonly line: number;
  readonly text: string;
  /** False for what only tells the author what the learner will see. */
  readonly fault: boolean;
}

export interface ExampleRun {
  readonly entries: readonly TranscriptEntry[];
  readonly outcome: Outcome;
  readonly session: Session;
}

/** An example that is meant never to end is given fewer steps than a learner's run. */
const ENDLESS_STEPS = 2_000_000;

export async function runExample(
  { program, ends, detail }: Pick<Example, 'program' | 'ends' | 'detail'>,
  trace = false,
): Promise<ExampleRun> {
  const entries: TranscriptEntry[] = [];
  const session = new Session(program, {
    trace,
    detail,
    stepLimit: ends === 'step-limit' ? ENDLESS_STEPS : undefined,
    onEntry: (entry) => entries.push(entry),
  });
  return { entries, outcome: await session.run(), session };
}

export function transcriptText(entries: readonly TranscriptEntry[]): string {
  return entries.map(({ kind, text }) => (kind === 'value' ? `=> ${text}\n` : text)).join('');
}

export async function tryLesson({ lesson, references }: ParsedLesson): Promise<Remark[]> {
  const remarks: Remark[] = [];
  for (const example of lesson.examples) {
    const { id, line, ends, program } = example;
    const say = (fault: boolean, text: string, at = line): void =>
      void remarks.push({ line: at, text: text.trimEnd(), fault });
    const { entries, outcome } = await runExample(example);
    const traced = await runExample(example, true);
    const trace = traced.session.trace!;

    say(false, `${id}\n${transcriptText(entries)}${endingText(outcome) ?? ''}${noticed(trace)}`);
    if (outcome.status !== ends) {
      const why = endingText(outcome) ?? 'It finishes.';
      say(true, `"${id}" should end as "${ends}", but ends as "${outcome.status}". ${why}`);
    }
    if (transcriptText(traced.entries) !== transcriptText(entries))
      say(true, `"${id}" prints something else when traced, which is a fault of Realized.`);

    for (const { example: of, about, choices } of lesson.predictions) {
      const seen = of === id ? observe(about, entries, outcome) : null;
      if (seen !== null && choices.some(({ claim, right }) => right !== (claim === seen)))
        say(
          true,
          `The run of "${id}" shows "${seen}", so that and no other choice must be marked.`,
        );
    }
    for (const { target, line: at } of references) {
      if (target.kind !== 'step' || target.example !== id) continue;
      const { kind, occurrence } = target.mark;
      const step = findStep(trace, target.mark, example.detail);
      if (step === null) say(true, `"${id}" has no step "${kind} ${occurrence}".`, at);
      else say(false, `${kind} ${occurrence}: ${plainText(narrationAt(trace, step))}`, at);
    }
    for (const exercise of lesson.exercises) {
      if (exercise.example === id) await tryExercise(program, exercise, say);
    }
  }
  return remarks.sort((a, b) => a.line - b.line);
}

function noticed({ findings = [] }: Trace): string {
  return findings.map(({ id, text }) => `\n[${id}] ${plainText(text)}`).join('');
}

async function tryExercise(
  program: Program,
  { example, checks, solution }: Exercise,
  say: (fault: boolean, text: string) => void,
): Promise<void> {
  const starter = await runChecks(program, checks);
  if (allPassed(starter)) say(true, `The starter of "${example}" passes every check already.`);
  else say(false, `The starter fails:\n${failures(starter)}`);
  const solved = await runChecks({ ...program, code: solution }, checks);
  if (!allPassed(solved)) say(true, `The solution of "${example}" fails:\n${failures(solved)}`);
}

function failures(results: readonly CheckResult[]): string {
  return results
    .flatMap(({ label, mismatches }) =>
      mismatches.map(
        ({ about, expected, actual }) => `${label}. ${about}: expected ${expected}, got ${actual}`,
      ),
    )
    .join('\n');
}
