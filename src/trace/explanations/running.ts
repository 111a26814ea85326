/** Values of the right type that are out of range. */
import { code, counted, numeral, say } from '../sentence';
import type { CauseOf } from './cause';
import type { Explanation, Scene } from './explanation';
import { operatorOf, quote } from './outline';

/** A function that is this often on the stack is what filled it. */
const RECURSING = 10;

export function badIndex({ index, size }: CauseOf<'index'>, { form }: Scene): Explanation {
  const extent =
    size === null
      ? say`Indexes start at 0, and the last is one less than the count.`
      : size === 0
        ? say`The collection is empty.`
        : say`The collection has ${counted(size, 'item')}, and indexes start at 0, so the last is ${size - 1}.`;
  return {
    text: say`${index === null ? say`${form ? quote(form.text) : 'This'} reaches outside what is there` : say`There is nothing at index ${String(index)}`}. ${extent}`,
    cure:
      index === null || operatorOf(form) === 'assoc'
        ? say`check the index against ${code('count')} first.`
        : say`check the index against ${code('count')}, or give a default: ${code(`(nth items ${index} nil)`)}.`,
  };
}

export function divideByZero({ form }: Scene): Explanation {
  const direct = form?.items.length === 3 && /^(\/|quot|rem|mod)$/.test(operatorOf(form) ?? '');
  const divisor = direct && form.items[2].text !== '0' ? form.items[2].text : null;
  return {
    text: say`${form ? quote(form.text) : 'The program'} divides by zero${divisor ? say`, because ${quote(divisor)} is 0` : ''}. That has no answer.`,
    cure: say`test the divisor with ${divisor ? quote(`(zero? ${divisor})`) : code('zero?')} first, and decide what the result should be then.`,
  };
}

export function overflow({ type }: CauseOf<'overflow'>, { form }: Scene): Explanation {
  const subject = form ? say`A number in ${quote(form.text)}` : say`A number`;
  return type === 'int'
    ? {
        text: say`${subject} does not fit in an int, which ends at ${numeral(2 ** 31 - 1)}.`,
        cure: say`keep it as a ${code('long')}, or use a smaller number.`,
      }
    : {
        text: say`${subject} grew too large for a long, which holds about 19 digits. Clojure stops rather than give a wrong answer.`,
        cure: say`use ${code("+'")}, ${code("-'")}, ${code("*'")} or ${code("inc'")}, which go on to numbers of any size, or start from a big one such as ${code('1N')}.`,
      };
}

export function stackOverflow({ error: { phase, stack } }: Scene): Explanation {
  if (phase === 'compile') {
    return {
      text: say`This form went on growing as it was expanded, or is nested too deep to compile.`,
      cure: say`if a macro expands to a call of itself, give it a case in which it does not.`,
    };
  }
  const names = stack.map(({ fn }) => fn);
  const name = names.find((fn) => fn && names.filter((other) => other === fn).length >= RECURSING);
  if (!name && stack.length < RECURSING) {
    return {
      text: say`Too many calls were waiting on one another. Lazy steps such as ${code('concat')} or ${code('map')}, piled up in a loop, do that when they are realized at last.`,
      cure: say`realize each step as you go, with ${code('into')}, ${code('mapv')} or ${code('doall')}. If a function calls itself, check that it stops.`,
    };
  }
  return {
    text: say`${name ? code(name) : 'A function'} was called again and again before any of those calls could return, until the stack was full.`,
    cure: say`check that it has a case that stops, and that each call gets nearer to it. If it must go this deep, use ${code('recur')} or ${code('reduce')}.`,
  };
}

export function noMethod({ name, value, known }: CauseOf<'no-method'>): Explanation {
  const methods = known.flatMap((text, i) => say`${i === 0 ? '' : ', '}${code(text)}`);
  const has =
    known.length === 0 ? say`It has no methods yet.` : say`It has methods for ${methods}.`;
  return {
    text: say`The dispatch function of ${code(name)} gave ${code(value.text)}, and no method is for that. ${has}`,
    cure: say`${value.type === 'nil' ? 'check that the argument has the key that is dispatched on' : say`add ${code(`(defmethod ${name} ${value.text} …)`)}`}, or catch all the rest with ${code(`(defmethod ${name} :default …)`)}.`,
  };
}
