import { code, listed, say, shortened, type Sentence } from '../sentence';
import type { Code, Expansion, MacroEvent, Shorthand } from './events';
import { flat } from './layout';
import { MEANINGS } from './shorthand';

const CODE_LENGTH = 50;
/** These marks are too small to stand alone in a sentence. */
const NAMES: Partial<Record<Shorthand, string>> = {
  '`': 'the backtick (syntax-quote)',
  "'": 'the quote mark',
  '^': 'the caret',
};

export function narrateMacro(event: MacroEvent, { shorthand, step }: Expansion): Sentence {
  if (event.kind === 'read') {
    const kind = shorthand.includes('`') ? '`' : (shorthand.find((other) => other !== "'") ?? "'");
    return say`First the reader turns the text into data, and no shorthand is left: ${NAMES[kind] ?? code(kind)} ${MEANINGS[kind]}.`;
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

/** The form, or as many of its leading items as fit. */
function brief(form: Code): string {
  const text = unqualified(form);
  if (text.length <= CODE_LENGTH || typeof form === 'string') return shortened(text, CODE_LENGTH);
  if (form.open === undefined) return brief(form.items[0]);
  let length = 0;
  const leading = form.items.filter(
    (item) => (length += unqualified(item).length + 1) < CODE_LENGTH,
  );
  return unqualified({ open: form.open, items: [...leading, '…'] });
}
