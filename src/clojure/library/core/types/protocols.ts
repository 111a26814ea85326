import { AbstractMap } from '../../../data/abstract-map';
import { assoc, get } from '../../../data/access';
import { keywordMap } from '../../../data/array-map';
import { keyword, Sym, type Keyword } from '../../../data/names';
import { toArray } from '../../../data/seq';
import { cast, illegalArgument, nullPointer } from '../../../data/throwable';
import type { Fn, MapLike, Value } from '../../../data/value';
import { classOf, isInstance, munge } from '../../../host/class-of';
import type { JavaClass } from '../../../host/java-class';
import { asFn } from '../../../machine/call';
import { once } from '../../../machine/restart';
import { native, PURE_INLINE } from '../../../runtime/native';
import { str } from '../../../runtime/print-settings';
import { Var } from '../../../runtime/var';
import { shared } from '../../../threads/waiting';
import { extensionFor, installProtocol, interfaceOf, part } from '../../../types/protocol';
import { asClass } from '../../../host/classes/object/class';
import { defineInterface } from './deftypes';

const classOrNil = (type: Value): JavaClass | null => (type === null ? null : asClass(type));

function defineProtocol(target: Value, options: Value, sigs: Value): Value {
  const owner = target as Var;
  const methods: string[][] = [];
  let names: Value = null;
  (sigs as MapLike | null)?.forEach((key, signature) => {
    const { name } = key as Keyword;
    // The instance is one of the parameters here, and makes room for the type that is returned.
    for (const params of toArray(part(signature, 'arglists')))
      methods.push([name, ...toArray(params).map(() => '_')]);
    names = assoc(names, key, key);
    owner.ns.intern(name).describe((signature as MapLike).assoc(keyword('protocol'), owner));
  });
  const name = `${owner.ns.name.replaceAll('-', '_')}.${munge(owner.symbol.name)}`;
  const direct = once(() => defineInterface(name, methods));
  installProtocol(
    keywordMap({ on: new Sym(null, name), 'on-interface': direct })
      .conj(options)
      .conj(keywordMap({ sigs, var: owner, 'method-map': names })),
  );
  return null;
}

/** A call by name goes straight to a method written inside the type, whatever the var holds by now. */
function protocolCallee(method: Var, held: Value): Value {
  const original = method.linked;
  if (held === original) return held;
  const owner = get(method.getMeta(), keyword('protocol'));
  const protocol = owner instanceof Var ? owner.quietRoot : null;
  if (!(protocol instanceof AbstractMap) || typeof original !== 'function') return held;
  const callee: Fn = (...args) => {
    const inline = args[0] !== null && implementsDirectly(protocol, classOf(args[0]));
    return (inline ? original : asFn(held))(...args);
  };
  return callee;
}

function implementsDirectly(protocol: Value, type: JavaClass | null): boolean {
  return type !== null && type.isSubclassOf(interfaceOf(protocol));
}

function extend([target, ...pairs]: Value[]): Value {
  for (let i = 0; i + 1 < pairs.length; i += 2) {
    const protocol = pairs[i];
    if (part(protocol, 'on-interface') === null)
      throw illegalArgument(`${str(protocol)} is not a protocol`);
    const type = classOrNil(target);
    const owner = cast(part(protocol, 'var'), Var, 'clojure.lang.Var');
    if (implementsDirectly(protocol, type)) {
      throw illegalArgument(
        `${str(type)} already directly implements ${str(interfaceOf(protocol))} for protocol:${str(owner)}`,
      );
    }
    shared(() => {
      const impls = assoc(part(owner.root, 'impls'), type, pairs[i + 1]);
      installProtocol(assoc(owner.root, keyword('impls'), impls) as MapLike);
    });
  }
  return null;
}

function findImplementation(protocol: Value, x: Value): Value {
  if (part(protocol, 'on-interface') === null)
    throw nullPointer('Cannot invoke "java.lang.Class.isInstance(Object)" because "c" is null');
  if (isInstance(interfaceOf(protocol), x)) return x;
  return extensionFor(protocol, x === null ? null : classOf(x));
}

export const PROTOCOLS = [
  native(
    '-reset-methods',
    '[protocol]',
    'Makes the functions of a protocol anew, as extend does.',
    (protocol) => {
      installProtocol(cast(protocol, AbstractMap, 'clojure.lang.IPersistentMap'));
      return null;
    },
  ),
  native(
    'extend',
    '[atype & proto+mmaps]',
    'Implements protocols for a class or nil. Each is followed by a map from the keyword of a method to a function.',
    { rest: extend },
  ),
  native(
    'satisfies?',
    '[protocol x]',
    'Whether the class of x implements the protocol, or it or an ancestor was extended to it.',
    (protocol, x) => findImplementation(protocol, x) !== null,
  ),
  native(
    'extends?',
    '[protocol atype]',
    'Whether this very class implements the protocol or was extended to it.',
    (protocol, type) =>
      implementsDirectly(protocol, classOrNil(type)) || get(part(protocol, 'impls'), type) !== null,
  ),
  native(
    'find-protocol-impl',
    '[protocol x]',
    'x if it implements the protocol directly, or else the map of functions that applies to it, or nil.',
    findImplementation,
  ),
  native(
    'find-protocol-method',
    '[protocol methodk x]',
    'The function that an extension of the protocol has under methodk for x, or nil.',
    (protocol, key, x) => get(findImplementation(protocol, x), key),
  ),
];

export const PROTOCOL_INTERNALS = [
  native('define-protocol', '[var options sigs]', 'Does the work of defprotocol.', defineProtocol),
  native(
    'protocol-callee',
    '[var f]',
    'What a call that names the protocol method var runs, when var holds f.',
    (method, held) => protocolCallee(method as Var, held),
    PURE_INLINE,
  ),
];
