/**
 * Protocols. One is a map in a var, as on the JVM: `:on-interface` is the interface that a type
 * implements directly, and `:impls` has a map of functions for each class that it was extended to.
 */
import { get, metaOf } from '../data/access';
import { keyword, Keyword, Sym } from '../data/names';
import { toArray } from '../data/seq';
import { cast, illegalArgument } from '../data/throwable';
import { isTruthy, type Fn, type MapLike, type Value } from '../data/value';
import { classOf, munge } from '../host/class-of';
import { javaClass, JavaClass } from '../host/java-class';
import { asFn } from '../machine/call';
import { cpu, savingThen } from '../machine/cpu';
import { restartable } from '../machine/restart';
import { Var } from '../runtime/var';
import { DefinedType, requiredMethod, type Instance } from './instance';

export const part = (protocol: Value, name: string): Value => get(protocol, keyword(name));

export const interfaceOf = (protocol: Value): JavaClass =>
  cast(part(protocol, 'on-interface'), JavaClass, 'java.lang.Class');

const withBases = (type: JavaClass): JavaClass[] => [type, ...type.bases.flatMap(withBases)];

/** The functions that `protocol` was extended with for the nearest class to `type`, or nil. */
export function extensionFor(protocol: Value, type: JavaClass | null): Value {
  const impls = part(protocol, 'impls');
  let nearest: JavaClass | null = null;
  for (const candidate of type === null ? [] : withBases(type)) {
    if (get(impls, candidate) !== null && (nearest === null || candidate.isSubclassOf(nearest)))
      nearest = candidate;
  }
  return get(impls, type === null ? null : (nearest ?? javaClass('java.lang.Object')));
}

const metadataImplementation = restartable((target: Value, name: Sym) => get(metaOf(target), name));

/** The function behind the method `name`. It knows only the extensions made before it was. */
function protocolFn(protocol: MapLike, name: string, counts: readonly number[]): Fn {
  const owner = part(protocol, 'var') as Var;
  const direct = interfaceOf(protocol);
  const qualified = new Sym(owner.ns.name, name);
  const byMetadata = isTruthy(part(protocol, 'extend-via-metadata'));
  const javaName = munge(name);

  function extension(type: JavaClass | null): Fn {
    const found = get(extensionFor(protocol, type), Keyword.of(null, name));
    if (found !== null) return asFn(found);
    return () => {
      throw illegalArgument(
        `No implementation of method: :${name} of protocol: ${owner.toText()} found for class: ${type?.name ?? 'nil'}`,
      );
    };
  }

  function metadataOr(otherwise: Fn): Fn {
    const call = (found: Value, args: Value[]): Value =>
      (isTruthy(found) ? asFn(found) : otherwise)(...args);
    return (...args) => {
      let found: Value;
      try {
        found = metadataImplementation(args[0], qualified);
      } catch (thrown) {
        throw savingThen(thrown, (late) => call(late, args));
      }
      return call(found, args);
    };
  }

  function implementation(target: Value, type: JavaClass | null, count: number): Fn {
    if (!counts.includes(count)) {
      throw illegalArgument(
        `No single method: ${javaName} of interface: ${direct.name} found for function: ${name} of protocol: ${owner.symbol.name}`,
      );
    }
    cpu.observer?.dispatch.protocolChosen(protocol, name, type);
    if (!(type instanceof DefinedType && type.isSubclassOf(direct)))
      return byMetadata ? metadataOr(extension(type)) : extension(type);
    if (type.kind === 'type' || type.kind === 'record')
      return requiredMethod(target as Instance, javaName, count - 1);
    return (...args) => requiredMethod(args[0] as Instance, javaName, count - 1)(...args);
  }

  /** By number of arguments, then by the class of the first. */
  const known: Map<JavaClass | null, Fn>[] = [];
  const fn: Fn = function (target = null, second) {
    const count = arguments.length;
    const type = target === null ? null : classOf(target);
    const cache = (known[count] ??= new Map());
    let found = cache.get(type);
    if (found === undefined) cache.set(type, (found = implementation(target, type, count)));
    // eslint-disable-next-line prefer-rest-params -- a rest array would be allocated on every call
    return count === 1 ? found(target) : count === 2 ? found(target, second) : found(...arguments);
  };
  fn.info = { name: qualified.fullName };
  return fn;
}

/** Makes `protocol` the value of its var, and gives each of its methods a new function. */
export function installProtocol(protocol: MapLike): void {
  const owner = cast(part(protocol, 'var'), Var, 'clojure.lang.Var');
  const values: [Var, Value][] = [[owner, protocol]];
  (part(protocol, 'sigs') as MapLike | null)?.forEach((key, signature) => {
    const { name } = key as Keyword;
    const counts = toArray(part(signature, 'arglists')).map((params) => toArray(params).length);
    values.push([owner.ns.intern(name), protocolFn(protocol, name, counts)]);
  });
  for (const [target, value] of values) {
    target.bindRoot(value);
    // A bundled namespace's own calls must see what a program extends its protocols to.
    target.linked = value;
  }
}
