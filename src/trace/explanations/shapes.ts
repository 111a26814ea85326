/** Forms and calls that have too many parts, too few, or the wrong ones. */
import { code, counted, say, type Sentence } from '../sentence';
import type { CauseOf } from './cause';
import type { Explanation, Scene } from './explanation';
import { operatorOf, quote, threadedBy } from './outline';

function either(choices: readonly Sentence[]): Sentence {
  return choices.flatMap(
    (choice, i) => say`${i === 0 ? '' : i === choices.length - 1 ? ' or ' : ', '}${choice}`,
  );
}

export function oddBindings({ macro, last }: CauseOf<'odd-bindings'>): Explanation {
  return {
    text: say`The vector of ${code(macro)} holds pairs of a name and a value, and here ${code(last)} is left without a partner.`,
    cure: say`give each name exactly one value, as in ${code(`(${macro} [${/^(for|doseq)$/.test(macro) ? 'x [1 2 3]' : 'x 1'}] …)`)}. The body goes after the ${code(']')}.`,
  };
}

export function noParameters(
  { macro, name }: CauseOf<'no-parameters'>,
  { form }: Scene,
): Explanation {
  // `defmacro` leaves the check to `defn`.
  const operator = operatorOf(form) === 'defmacro' ? 'defmacro' : macro;
  const start = name === null ? operator : `${operator} ${name}`;
  return {
    text: say`${name === null ? 'This function' : code(name)} has no vector of parameters. Every function needs one, in square brackets, before its body.`,
    cure: say`write ${code(`(${start} [x] …)`)}, or ${code(`(${start} [] …)`)} if it takes nothing.`,
  };
}

export function malformed({ macro, reason }: CauseOf<'malformed'>): Explanation {
  return {
    text: say`This ${code(macro)} is not in a shape that Clojure accepts. ${reason}.`,
    cure: say`compare it with what ${code(`(clojure.repl/doc ${macro})`)} shows.`,
  };
}

export function recurNotTail({ form }: Scene): Explanation {
  const outer = operatorOf(form?.parent);
  return {
    text: say`${code('recur')} jumps back to the start and never returns, so it must be the last thing that its function or loop does. Here ${outer ? code(outer) : 'the form around it'} still has work to do afterwards.`,
    cure: say`carry the result so far in one more argument of ${code('recur')}, or call the function by its name instead.`,
  };
}

export function recurCount(
  { expected, given }: CauseOf<'recur-count'>,
  { form }: Scene,
): Explanation {
  let target = form?.parent;
  while (
    target &&
    target.open !== '#(' &&
    !/^((go-)?loop|fn|defn-?)$/.test(operatorOf(target) ?? '')
  )
    target = target.parent;
  const where = target
    ? say`the ${code(target.open === '#(' ? '#(…)' : operatorOf(target)!)} on line ${target.line}`
    : say`the nearest loop or function`;
  return {
    text: say`This ${code('recur')} goes back to ${where}, which binds ${counted(expected, 'name')}, but it passes ${counted(given, 'value')}.`,
    cure: say`pass one value for each name, in the same order, even for those that do not change.`,
  };
}

/** The collections that can be called, by the end of their class's name. */
const LOOKUPS = /^clojure\.lang\.\w*(Vector|Map|Set)$/;

export function arity(cause: CauseOf<'arity'>, { form }: Scene): Explanation {
  const { name, given, counts, atLeast, parameters } = cause;
  const got = given === 0 ? 'none' : given;
  const collection = LOOKUPS.exec(name ?? '')?.[1].toLowerCase();
  if (name?.startsWith(':') || collection) {
    return {
      text: say`${collection ? `A ${collection}` : code(name!)} is being called as a function. That looks something up, so it needs one argument, and it got ${got}.`,
      cure: collection
        ? say`if you meant the ${collection} itself, take away the parentheses around it. ${code('#([…])')} calls it too: write ${code('(fn [x] […])')}.`
        : say`give it the map to look in: ${code(`(${name} the-map)`)}.`,
    };
  }
  const exact = [...counts].sort((a, b) => a - b);
  let least = atLeast;
  while (least !== null && (exact.at(-1) ?? -2) >= least - 1) least = exact.pop()!;
  const choices = [...exact.map(String), ...(least === null ? [] : [`${least} or more`])];
  const subject = name === null ? say`This function` : code(name);
  const takes = say`${either(choices.map((choice) => say`${choice}`))} argument${choices.join() === '1' ? '' : 's'}`;
  const text =
    choices.length === 0
      ? say`${subject} cannot be called with ${counted(given, 'argument')}.`
      : say`${subject} takes ${takes}, but was called with ${got}.`;
  const thread = form && threadedBy(form);
  const direct = operatorOf(form)?.replace(/^.+\/(?=.)/, '') === name;
  const caller = direct || (name === null && form?.items[0]?.open) ? null : operatorOf(form);
  const note =
    thread && direct
      ? say` ${code(thread)} adds one to those that you wrote.`
      : caller && form!.items.length - 1 !== given
        ? say` The call was made for you, inside ${quote(form!.text)}.`
        : [];
  const calls = parameters.map((list) => code(`(${`${name} ${list.slice(1, -1)}`.trim()})`));
  return {
    text: say`${text}${note}`,
    cure:
      calls.length > 0
        ? say`call it as ${either(calls)}.`
        : say`give it one parameter for each argument that it gets. A ${code('#(…)')} takes as many as the highest ${code('%')} in it.`,
  };
}
