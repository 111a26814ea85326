/** A value that is not of the type that was needed. */
import { capitalized, code, say, type Sentence } from '../sentence';
import type { CauseOf, ValueNote } from './cause';
import type { Explanation, Scene } from './explanation';
import { isCall, isName, operatorOf, quote, threadedBy, type Form } from './outline';
import { swapped, writtenType } from './swapped';

const OPERATORS = /^([-+*/<>=]|[<>]=|mod|rem)$/;

function described({ type, text }: ValueNote): Sentence {
  if (type === 'nil') return code('nil');
  if (type === 'function') {
    const name = text.replace('#fn ', '');
    return name === 'fn' || name === '' ? say`a function` : say`the function ${code(name)}`;
  }
  if (text === '#Atom') return say`an atom`;
  if (text === '(…)') return say`a lazy sequence`;
  return type === 'other' || type === 'reference' ? code(text) : say`the ${type} ${code(text)}`;
}

/** Whether the head of `form` can be what gave `value`, as opposed to a function that was handed it. */
function headGave({ type }: ValueNote, head: Form, forms: readonly Form[]): boolean {
  if (!isName(head)) return (writtenType(head) ?? type) === type;
  // Only a name that the program binds itself can hold something that is no function.
  return forms.some(
    ({ text, parent }) =>
      text === head.text &&
      parent !== null &&
      (!isCall(parent) || /^def(once)?$/.test(operatorOf(parent) ?? '')),
  );
}

function notCallable(value: ValueNote, { form, forms }: Scene): Explanation {
  const what = described(value);
  if (
    form === null ||
    !isCall(form) ||
    form.items.length === 0 ||
    !headGave(value, form.items[0], forms)
  ) {
    return {
      text: say`${capitalized(what)} was called as a function, and it is not one.`,
      cure: say`check what is passed where a function is needed. Pass the function itself, such as ${code('inc')}, and not the result of calling it.`,
    };
  }
  const [head, ...operands] = form.items;
  const rule = say`Parentheses mean a call, and the first thing in them must be a function.`;
  if (isCall(head)) {
    return {
      text: say`${quote(head.text)} gave ${what}, and the second pair of parentheses around it then called that as a function.`,
      cure:
        operands.length === 0
          ? say`take away the outer pair: ${quote(head.text)}.`
          : say`to run several forms in turn, write ${code('(do …)')} around them. If it should have given a function, find out why it did not.`,
    };
  }
  if (isName(head)) {
    return {
      text: say`${code(head.text)} is ${what} here, so it cannot be called. ${rule}`,
      cure:
        operands.length === 0 && value.type !== 'nil'
          ? say`write ${code(head.text)} without the parentheses.`
          : say`check where ${code(head.text)} gets its value. A local or a ${code('def')} of that name hides any function of the same name.`,
    };
  }
  const text = say`${quote(form.text)} calls ${what}. ${rule}`;
  if (operands.length === 2 && OPERATORS.test(operands[0].text))
    return {
      text,
      cure: say`put the operator first: ${quote(`(${operands[0].text} ${head.text} ${operands[1].text})`)}.`,
    };
  if (operands.length === 0)
    return { text, cure: say`write ${quote(head.text)} without the parentheses.` };
  if (value.type === 'sequence')
    return { text, cure: say`use ${code('nth')} or ${code('first')} to take an item from it.` };
  const items = form.items.map((item) => item.text).join(' ');
  return {
    text,
    cure: say`if this is data, write a vector, ${quote(`[${items}]`)}, or quote the list: ${quote(`'(${items})`)}.`,
  };
}

/** Says which operand of arithmetic it was, when only one can have been. */
function source(value: ValueNote, form: Form | null): Sentence {
  if (
    !form ||
    threadedBy(form) ||
    (!/^(inc|dec)$/.test(operatorOf(form) ?? '') && !OPERATORS.test(operatorOf(form) ?? ''))
  )
    return [];
  const suspects = form.items.slice(1).filter((operand) => writtenType(operand) !== 'number');
  const [only] = suspects;
  return suspects.length === 1 &&
    (isName(only) || isCall(only)) &&
    value.text !== `#fn ${only.text}`
    ? say` It came from ${quote(only.text)}.`
    : [];
}

function numberCure({ type, text }: ValueNote, operator: string | null): Sentence {
  switch (type) {
    case 'nil':
      return say`find out why it is ${code('nil')}: a key that is missing, the ${code('first')} of nothing and a function that ends in ${code('println')} all give that. For a default, write ${code('(or x 0)')}.`;
    case 'string':
      return /^"-?\d+(\.\d+)?"$/.test(text)
        ? say`turn the text into a number first: ${code(`(parse-${text.includes('.') ? 'double' : 'long'} ${text})`)}.`
        : say`to join strings use ${code('str')}, and to order them ${code('compare')}. ${code('parse-long')} reads a number from one.`;
    case 'vector':
    case 'sequence':
    case 'set':
      return operator !== null && OPERATORS.test(operator)
        ? say`to use its items as the arguments, write ${code(`(apply ${operator} …)`)}.`
        : say`pass one of its items, or use ${code('map')} to work on each.`;
    default:
      return say`check where that value comes from, and the order of the arguments.`;
  }
}

/** The advice that holds whatever was needed. */
function commonCure({ type }: ValueNote): Sentence | null {
  if (type === 'reference')
    return say`read the value that it holds with ${code('@')}, and pass that.`;
  return type === 'function'
    ? say`if you meant its result, call it in parentheses. Check the order of the arguments too.`
    : null;
}

export function wrongType(cause: CauseOf<'wrong-type'>, scene: Scene): Explanation {
  const { value, need } = cause;
  const { form } = scene;
  const reordered = swapped(cause, scene);
  if (reordered) return reordered;
  const what = described(value);
  const operator = operatorOf(form);
  const place = form ? say`In ${quote(form.text)}, ` : [];
  const needed = (kind: string): Sentence =>
    capitalized(say`${place}${kind} was needed, and ${what} came instead.`);
  switch (need) {
    case 'function':
      return notCallable(value, scene);
    case 'number':
      return {
        text: say`${needed('a number')}${source(value, form)}`,
        cure: commonCure(value) ?? numberCure(value, operator),
      };
    case 'collection':
      if (/map|set|sequence|string|vector/.test(value.type)) {
        return {
          text: capitalized(say`${place}${what} is not a kind of collection that this works on.`),
          cure: say`turn it into one first, with ${code('vec')} or ${code('into')}. Only what has an order can be taken apart by position.`,
        };
      }
      return {
        text: needed('a collection or a sequence'),
        cure:
          commonCure(value) ??
          say`pass a collection, such as ${quote(`[${value.text}]`)}${/^\d+$/.test(value.text) ? say`, or ${code(`(range ${value.text})`)} to count up to it` : ''}.`,
      };
    case 'reference':
      return {
        text: say`${code('@')} and ${code('deref')} read what an atom, a future, a delay or the like holds, and ${what} is none of those.`,
        cure: say`if it is the value that you want already, leave out the ${code('@')}.`,
      };
    case 'atom':
      return {
        text: needed('an atom'),
        cure: form?.items[1]?.text.startsWith('@')
          ? say`pass the atom itself, ${quote(form.items[1].text.slice(1))}, without the ${code('@')}.`
          : value.type === 'reference'
            ? say`use the function for its kind: ${code('alter')} for a ref, ${code('send')} for an agent, ${code('vswap!')} for a volatile.`
            : say`a plain value never changes. Keep it in an atom, made with ${quote(`(atom ${value.type === 'function' ? '…' : value.text})`)}, and pass that first.`,
      };
    case 'string':
      return {
        text: needed('a string'),
        cure: commonCure(value) ?? say`make one of it with ${code('str')}.`,
      };
    case 'regex':
      return {
        text: needed('a regular expression'),
        cure: say`write one with a ${code('#')} before the quotes, as in ${code(value.type === 'string' ? `#${value.text}` : '#","')}.`,
      };
    case null:
      return {
        text: capitalized(say`${place}${what} turned up where another kind of value was needed.`),
        cure:
          commonCure(value) ??
          say`check where that value comes from, and the order of the arguments.`,
      };
  }
}
