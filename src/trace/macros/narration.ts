import { code, listed, say, shortened, type Sentence } from '../sentence';
import type { Code, Expansion, MacroEvent, Shorthand } from './events';
import { flat } from './layout';
import { meaningOf } from './shorthand';

const CODE_LENGTH = 50;
/** With less room than this, the start of an item says nothing. */
const LEAST_ROOM = 16;
/** These marks are too small to stand alone in a sentence. */
const NAMES: Partial<Record<Shorthand, string>> = {
  '`': 'the backtick (syntax-quote)',
  "'": 'the quote mark',
  '^': 'the caret',
};

/** These explain more of a form than any other mark in it. */
const TELLING: readonly Shorthand[] = ['`', '~', '~@'];

export function narrateMacro(event: MacroEvent, { shorthand, step }: Expansion): Sentence {
  if (event.kind === 'read') {
    const kind =
      [...TELLING.filter((one) => shorthand.includes(one)), ...shorthand].find(
        (one) => one !== "'",
      ) ?? "'";
    return say`First the reader turns the text into data, and no shorthand is left: ${NAMES[kind] ?? code(kind)} ${meaningOf(kind, shorthand)}.`;
  }
  const macro = code(event.macro);
  if (event.kind === 'macro-call') {
    const forms = listed(event.args.map((arg) => code(shortened(arg, CODE_LENGTH))));
    const given =
      event.args.length === 0 ? say`It gets no arguments` : say`It gets code, not values: ${forms}`;
    const caller = event.compiling
      ? 'Before this form runs, the compiler calls'
      : 'To expand the form, the program calls';
    return say`${caller} the macro ${macro}. ${given}.`;
  }
  if (event.unspliced !== null) {
    return say`${macro} cannot build its code: ${code('~@')} needs a sequence, and got ${code(event.unspliced)}. A macro sees what is written in the call, never the value of a name.`;
  }
  const made = code(brief(madeIn(step!.after) ?? step!.after));
  if (!event.compiling)
    return say`${macro} expands into ${made}. That is only data: nothing runs it.`;
  const when =
    event.within === null
      ? say`None of it has run yet.`
      : say`This happens once, now, and not when ${code(event.within)} is called.`;
  return say`${macro} expands into ${made}, which takes the place of the call. ${when}`;
}

function madeIn(form: Code): Code | undefined {
  if (typeof form === 'string') return undefined;
  return form.mark === 'made' ? form : form.items.map(madeIn).find((found) => found !== undefined);
}

const unqualified = (form: Code): string => flat(form).replaceAll('clojure.core/', '');

/** The form, or as many of its leading items as fit, and the start of the next. */
function brief(form: Code, room = CODE_LENGTH): string {
  const text = unqualified(form);
  if (text.length <= room || typeof form === 'string') return shortened(text, room);
  if (form.open === undefined) return brief(form.items[0], room);
  const items: string[] = [];
  for (const item of form.items) {
    const whole = unqualified(item);
    if (whole.length + 1 >= room) {
      if (room >= LEAST_ROOM) items.push(brief(item, room - ' …)'.length));
      break;
    }
    items.push(whole);
    room -= whole.length + 1;
  }
  return flat({
    open: form.open,
    items: items.length < form.items.length ? [...items, '…'] : items,
  });
}
