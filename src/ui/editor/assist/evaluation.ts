/** Evaluating one form: which it is, the program that does it, and what to say of the result. */
import type { Outcome, Program, TranscriptEntry } from '../../../trace/transcript';
import { everyForm, headOf, isName, parseForms, pathAt, type Form, type Span } from './forms';
import { localsOf } from './names';
import type { Surroundings } from './surroundings';

export type Reach = 'form' | 'top-level';

/** The selection, or the form at the cursor. Past the end of a form, that is the one before it. */
export function formToEvaluate(code: string, { from, to }: Span, reach: Reach): Span | null {
  if (reach === 'form' && code.slice(from, to).trim()) return { from, to };
  const forms = parseForms(code);
  let path = pathAt(forms, from);
  if (path.length === 0) path = forms.filter((form) => form.to <= from).slice(-1);
  const isComment = (form: Form): boolean => headOf(form) === 'comment';
  const telling = (form: Form, depth: number): boolean => {
    if (depth === 0 || isComment(path[depth - 1]))
      return depth === 0 || form !== path[depth - 1].items[0];
    // A literal is its own value, and the name at the head of a call stands for the call.
    const isHead = path[depth - 1].text === '(' && path[depth - 1].items[0] === form;
    return form.kind === 'open' || (isName(form) && !isHead);
  };
  const candidates = path.filter(telling);
  // What lies inside a quoted form or `#(...)` means nothing alone.
  const whole = candidates.find(
    (form) => /^['`]/.test(form.prefix) || (form.prefix === '#' && form.text === '('),
  );
  const form =
    reach === 'form'
      ? (whole ?? candidates.at(-1))
      : (candidates.find((around) => !isComment(around)) ?? candidates[0]);
  return form ? { from: form.from + (form.prefix === '#_' ? 2 : 0), to: form.to } : null;
}

/** Its value marks the place in the transcript where the form begins. It leaves `*1` to `*3` as they were. */
const DIVIDER = '(let* [v *1] (set! *1 *2) (set! *2 *3) v)'.replace(/\*\d/g, 'clojure.core/$&');

export interface Evaluation {
  readonly program: Program & { readonly printFrom: number };
  /** The locals of the forms around it that it uses, and that have no value in this program. */
  readonly locals: readonly string[];
}

/** The top-level forms before `form`, and then `form` on its own line number. */
export function evaluationOf(
  code: string,
  form: Span,
  { mode, setup, schedule }: Surroundings,
): Evaluation {
  const forms = parseForms(code);
  const around = pathAt(forms, form.from + 1).filter(({ from }) => from < form.from);
  const before = code.slice(0, forms.findLast(({ to }) => to <= form.from)?.to ?? 0);
  const breaks = code.slice(before.length, form.from).replace(/[^\n]/g, '');
  const text = code.slice(form.from, form.to);
  const used = everyForm(parseForms(text)).map((inner) => inner.text);
  return {
    program: {
      code: `${before} ${DIVIDER}${breaks} ${text}`,
      printFrom: before.length + 1,
      mode,
      setup,
      // A list of picks is for one text. A seed fits any.
      schedule: schedule?.startsWith('p') ? undefined : schedule,
    },
    locals: [...new Set(localsOf(around))].filter((name) => used.includes(name)),
  };
}

export interface ResultLine {
  readonly kind: 'output' | 'value' | 'trouble' | 'note';
  readonly text: string;
}

const SHOWN_CHARACTERS = 2000;

function troubleOf(outcome: Outcome): string | null {
  switch (outcome.status) {
    case 'finished':
      return null;
    case 'failed': {
      const { className, message } = outcome.error;
      return [className.replace(/.*\./, ''), message].filter(Boolean).join(': ');
    }
    case 'step-limit':
      return `Still going after ${outcome.steps.toLocaleString('en')} steps, so it was stopped.`;
    case 'deadlock':
      return `It would wait forever. ${outcome.causes[0] ?? ''}`;
    case 'limit':
    case 'crashed':
      return outcome.message;
    default:
      return 'Stopped.';
  }
}

export function resultLines(
  { program, locals }: Evaluation,
  entries: readonly TranscriptEntry[],
  outcome: Outcome,
): ResultLine[] {
  const divider = entries.findIndex(
    (entry) => entry.kind === 'value' && entry.range.from === program.printFrom,
  );
  const trouble = troubleOf(outcome);
  if (divider < 0) {
    const range = outcome.status === 'failed' ? outcome.error.range : null;
    const where = range ? ` on line ${range.line}` : '';
    const note = `The code before this form ended${where}, so this one was not reached.`;
    const lines: ResultLine[] = trouble ? [{ kind: 'trouble', text: trouble }] : [];
    return outcome.status === 'crashed' ? lines : [...lines, { kind: 'note', text: note }];
  }
  const lines: ResultLine[] = [];
  for (const { kind, text } of entries.slice(divider + 1)) {
    const joined =
      kind === 'output' && lines.at(-1)?.kind === kind ? lines.pop()!.text + text : text;
    lines.push({
      kind,
      text: joined.length > SHOWN_CHARACTERS ? `${joined.slice(0, SHOWN_CHARACTERS)} ...` : joined,
    });
  }
  if (trouble) lines.push({ kind: 'trouble', text: trouble });
  if (locals.length > 0)
    lines.push({
      kind: 'note',
      text: `This form was evaluated alone, without the local ${locals.join(', ')}. Evaluate the form around it instead.`,
    });
  return lines.length > 0 ? lines : [{ kind: 'note', text: 'This gives no value.' }];
}
