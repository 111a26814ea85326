/** The parts of reading that run the program's own code: data readers, record literals and `#=`. */
import { AbstractMap } from '../data/abstract-map';
import { get } from '../data/access';
import { isSymbol, Keyword, Sym, symbol } from '../data/names';
import { toArray } from '../data/seq';
import { cast, classNotFound, illegalArgument, runtimeError } from '../data/throwable';
import { isSeq, isTruthy, type Value } from '../data/value';
import { AbstractVector } from '../data/vector';
import { findConstructor, findStaticMethod } from '../host/class-table';
import type { JavaClass } from '../host/java-class';
import { asFn } from '../machine/call';
import { callBack } from '../machine/restart';
import { toText } from '../print/printer';
import { BUILT_IN_TAGS, type ReaderContext } from '../reader/context';
import { resolve, resolveNamespace, RUNTIME_CONTEXT } from './resolve';
import { runtime } from './runtime';
import { Var } from './var';

export const coreSetting = (name: string): Value => runtime().coreVar(name).deref();

function classNamed(name: string): JavaClass {
  const found = runtime().findClass(name);
  if (found === null) throw classNotFound(name);
  return found;
}

function callStatic(type: JavaClass, name: string, args: Value[]): Value {
  const method = findStaticMethod(type, name, args.length);
  if (method === null)
    throw illegalArgument(`No matching method ${name} found taking ${args.length} args`);
  return method(...args);
}

function readRecord(tag: Sym, form: Value): Value {
  if (!isTruthy(coreSetting('*read-eval*')))
    throw runtimeError('Record construction syntax can only be used when *read-eval* == true');
  const type = classNamed(tag.fullName);
  if (form instanceof AbstractMap) {
    form.forEach((key) => {
      if (key instanceof Keyword) return;
      throw runtimeError(
        `Unreadable defrecord form: key must be of type clojure.lang.Keyword, got ${toText(key)}`,
      );
    });
    return callStatic(type, 'create', [form]);
  }
  if (!(form instanceof AbstractVector))
    throw runtimeError(`Unreadable constructor form starting with "#${tag.fullName}"`);
  const construct = findConstructor(type, form.count());
  if (construct !== null) return construct(...toArray(form));
  throw runtimeError(
    `Unexpected number of constructor arguments to ${type.toText()}: got ${form.count()}`,
  );
}

/** Tries the functions in `readers`, then the built-in tags, and then `otherwise`. */
export function applyDataReader(tag: Sym, form: Value, readers: Value, otherwise: Value): Value {
  const own = get(readers, tag);
  if (own !== null) return callBack(asFn(own), form);
  const builtIn = BUILT_IN_TAGS.get(tag.fullName);
  if (builtIn !== undefined) return builtIn(form);
  if (otherwise !== null) return callBack(asFn(otherwise), tag, form);
  throw runtimeError(`No reader function for tag ${tag.fullName}`);
}

/** `#=` makes one call, and does not evaluate its arguments. */
function evaluateCall([head = null, ...args]: Value[]): Value {
  const name = cast(head, Sym, 'clojure.lang.Symbol');
  if (isSymbol(name, 'var')) {
    const target = cast(args[0] ?? null, Sym, 'clojure.lang.Symbol');
    return runtime()
      .namespace(target.ns ?? runtime().currentNamespace.name)
      .intern(target.name);
  }
  if (name.name.endsWith('.')) {
    const type = classNamed(name.name.slice(0, -1));
    const construct = findConstructor(type, args.length);
    if (construct === null) throw illegalArgument(`No matching ctor found for ${type.toText()}`);
    return construct(...args);
  }
  if (name.ns !== null && resolveNamespace(name.ns, runtime().currentNamespace) === null)
    return callStatic(classNamed(name.ns), name.name, args);
  const found = resolve(symbol(name.fullName));
  if (!(found instanceof Var)) throw runtimeError(`Can't resolve ${name.fullName}`);
  return callBack(asFn(found), ...args);
}

/** For reading inside a restartable native, which alone may call back into the program. */
export const READING_CONTEXT: ReaderContext = {
  ...RUNTIME_CONTEXT,
  readTagged(tag, form) {
    if (tag.name.includes('.')) return readRecord(tag, form);
    const [readers, otherwise] = ['*data-readers*', '*default-data-reader-fn*'].map(coreSetting);
    return applyDataReader(tag, form, readers, otherwise);
  },
  readEvaluated(readForm) {
    if (!isTruthy(coreSetting('*read-eval*')))
      throw runtimeError('EvalReader not allowed when *read-eval* is false.');
    const form = readForm();
    if (form instanceof Sym) return classNamed(form.fullName);
    if (!isSeq(form)) throw illegalArgument('Unsupported #= form');
    return evaluateCall(toArray(form));
  },
};
