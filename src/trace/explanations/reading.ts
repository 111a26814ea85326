/** Brackets, strings and the other things that the reader trips on. */
import { code, counted, say } from '../sentence';
import type { CauseOf, ReaderCause } from './cause';
import type { Explanation, Scene } from './explanation';
import { quote, type Form } from './outline';

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** The first form inside an unclosed one that is indented as if it stood outside its parent. */
function firstOutdented(forms: readonly Form[]): Form | undefined {
  const start = forms.find(({ closed }) => !closed)?.from ?? Infinity;
  return forms.find(({ from, line, column, parent }, i) => {
    const startsLine = i > 0 && forms[i - 1].line < line;
    return from > start && startsLine && parent !== null && column <= parent.column;
  });
}

function unclosed({ open }: CauseOf<'unclosed'>, { forms }: Scene): Explanation {
  if (open === null) {
    return {
      text: say`The code ends just after a mark such as ${code("'")} or ${code('@')}, which needs a form to follow it.`,
      cure: say`write the form, or take the mark out.`,
    };
  }
  const missing = forms
    .filter(({ closed }) => !closed)
    .map((form) => CLOSERS[form.open.at(-1)!])
    .reverse();
  const text = say`The ${code(open.bracket)} on line ${open.line} is never closed.`;
  const outdented = firstOutdented(forms);
  if (outdented === undefined)
    return {
      text,
      cure: say`add ${quote(missing.join('') || CLOSERS[open.bracket])} where the form should end.`,
    };
  const { open: bracket, line } = outdented.parent!;
  return {
    text,
    cure: say`add a ${code(CLOSERS[bracket.at(-1)!])} before line ${outdented.line}. Going by the indentation, the form that starts on line ${line} should have ended by then.`,
  };
}

function unclosedString({ error, forms }: Scene): Explanation {
  const last = error.range?.line ?? 1;
  // One missing quote makes each later string start where it should end.
  const suspect = forms.find(({ text, line }) => line < last && /^#?".*[)\]}]\s*\n/.test(text));
  return {
    text: say`The string that starts on line ${last} has no closing ${code('"')}, so it runs to the end of the code.`,
    cure: suspect
      ? say`look at line ${suspect.line} first. The string there runs past the end of its line, and may be the one that lacks its ${code('"')}.`
      : say`add a ${code('"')} where it should end. For a quote inside a string, write ${code('\\"')}.`,
  };
}

export function explainReading(cause: ReaderCause, scene: Scene): Explanation {
  if (scene.error.phase !== 'read') {
    return {
      text: say`The program read some text as Clojure while it ran, and that text is not well formed.`,
      cure: say`print the text first, and check its brackets, its quotes and the pairs of its maps.`,
    };
  }
  switch (cause.kind) {
    case 'unclosed':
      return unclosed(cause, scene);
    case 'unclosed-string':
      return unclosedString(scene);
    case 'extra-bracket':
      return {
        text: say`This ${code(cause.found)} has nothing to close.`,
        cure: say`take it out. If it belongs here, an opening bracket is missing, or an earlier ${code(cause.found)} closed the form too soon.`,
      };
    case 'mismatched': {
      const { found, open } = cause;
      const closer = code(CLOSERS[open.bracket]);
      return {
        text: say`The ${code(open.bracket)} on line ${open.line} is still open and needs a ${closer}, but a ${code(found)} comes first.`,
        cure: say`put a ${closer} before this ${code(found)}, or in its place.`,
      };
    }
    case 'odd-map': {
      const last = scene.form?.items.at(-1);
      return {
        text: say`A map is written as pairs of a key and a value, and this one has ${counted(cause.count, 'form')}${last ? say`, which leaves ${quote(last.text)} without a partner` : ''}.`,
        cure: say`give every key one value, as in ${code('{:name "Ada" :age 36}')}.`,
      };
    }
    case 'nested-fn':
      return {
        text: say`One ${code('#(…)')} cannot stand inside another, because ${code('%')} could then belong to either.`,
        cure: say`write one of them with ${code('fn')} and a name for its parameter, as in ${code('(fn [row] (map #(* 2 %) row))')}.`,
      };
  }
}
