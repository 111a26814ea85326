import { code, listed, ordinal, say, shortened, strong, type Sentence } from '../sentence';
import type { Binding, CallEvent, Invocation } from './events';

const VALUE_LENGTH = 40;
/** A call of what one of these returns, which in turn calls the functions that it was made of. */
const COMBINED = /^\(\((comp|partial|juxt|complement|fnil|memoize|some-fn|every-pred) /;

function callerName(caller: string): Sentence {
  const maker = COMBINED.exec(caller)?.[1];
  return maker ? say`the function made by ${code(maker)}` : code(caller);
}

function result(value: string): Sentence {
  if (!value.startsWith('#fn ')) return strong(value);
  const name = value.slice('#fn '.length);
  return name === 'fn' || name === '' ? say`a function` : say`the function ${code(name)}`;
}

export function narrateCall(event: CallEvent): Sentence {
  if (event.kind === 'recur') {
    const target = event.target === null ? say`the ${code('loop')}` : code(event.target);
    const values = event.args.length === 0 ? [] : say` with ${bindings(event.args)}`;
    return say`${code('recur')} jumps back to the start of ${target}${values}. The stack does not grow.`;
  }
  const { call } = event;
  if (event.kind === 'fn-call') return narrateStart(call);
  if (event.kind === 'fn-throw')
    return say`${written(call)} does not return: it is cut short by ${strong(event.error)}.`;
  const receiver =
    call.caller === null
      ? []
      : say` to ${call.caller === call.fn ? 'the waiting call of ' : ''}${callerName(call.caller)}`;
  return say`${written(call)} returns ${result(event.value)}${receiver}.`;
}

function narrateStart({ fn, args, alias, caller, depth }: Invocation): Sentence {
  const given = args.length === 0 ? say`no arguments` : bindings(args);
  const open = depth > 1 ? say` That makes ${depth} calls of it that have not returned.` : [];
  const as = alias === undefined ? [] : say`, as ${code(alias)},`;
  if (caller === null) return say`${code(fn)} is called${as} with ${given}.${open}`;
  const callee = caller === fn && depth > 1 ? say`itself` : code(fn);
  return say`${callerName(caller)} calls ${callee}${as} with ${given}.${open}`;
}

function written({ fn, named, args, rest }: Invocation): Sentence {
  const values = args.map(([, value]) => value);
  if (rest !== undefined) values.splice(-1, 1, ...rest);
  if (named) return code(`(${[fn, ...values.map((value) => shortened(value, 20))].join(' ')})`);
  return args.length === 0 ? code(fn) : say`given ${bindings(args)}, ${code(fn)}`;
}

function bindings(args: readonly Binding[]): Sentence {
  const parts = args.map(([name, text], position) => {
    const value = strong(shortened(text, VALUE_LENGTH));
    if (name !== null) return say`${code(name)} = ${value}`;
    return args.length === 1 ? value : say`${value} in ${ordinal(position)} place`;
  });
  return listed(parts);
}
