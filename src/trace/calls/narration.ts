import { code, listed, say, shortened, strong, type Sentence } from '../sentence';
import type { Binding, CallEvent, Invocation } from './events';

const VALUE_LENGTH = 40;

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
      : say` to ${call.caller === call.fn ? 'the waiting call of ' : ''}${code(call.caller)}`;
  return say`${written(call)} returns ${strong(event.value)}${receiver}.`;
}

function narrateStart({ fn, args, caller, depth }: Invocation): Sentence {
  const given = args.length === 0 ? say`no arguments` : bindings(args);
  const open = depth > 1 ? say` That makes ${depth} calls of it that have not returned.` : [];
  if (caller === null) return say`${code(fn)} is called with ${given}.${open}`;
  const callee = caller === fn && depth > 1 ? say`itself` : code(fn);
  return say`${code(caller)} calls ${callee} with ${given}.${open}`;
}

function written({ fn, named, args }: Invocation): Sentence {
  if (named) return code(`(${[fn, ...args.map(([, value]) => shortened(value, 20))].join(' ')})`);
  return args.length === 0 ? code(fn) : say`given ${bindings(args)}, ${code(fn)}`;
}

function bindings(args: readonly Binding[]): Sentence {
  const parts = args.map(([name, text]) => {
    const value = strong(shortened(text, VALUE_LENGTH));
    return name === null ? value : say`${code(name)} = ${value}`;
  });
  return listed(parts);
}
