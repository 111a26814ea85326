import { toArray } from '../../../data/seq';
import { castError, illegalArgument } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { native } from '../../../runtime/native';
import { runtime } from '../../../runtime/runtime';
import { DefinedType, isDefinedInstance } from '../../../types/instance';
import {
  constructProxy,
  proxyClass,
  proxyName,
  setMappings,
  type ProxyInstance,
} from '../../../types/proxy';
import { asClass } from '../../../host/classes/object/class';

function asProxy(value: Value): ProxyInstance {
  if (isDefinedInstance(value) && value.javaClass.kind === 'proxy') return value as ProxyInstance;
  throw castError(value, 'clojure.lang.IProxy');
}

function construct([given, ...args]: Value[]): Value {
  const type = asClass(given);
  if (!(type instanceof DefinedType) || type.kind !== 'proxy')
    throw illegalArgument(`${type.name} is not a proxy class`);
  return constructProxy(type, args);
}

export const PROXIES = [
  native(
    'get-proxy-class',
    '[& bases]',
    'The proxy class that extends the first of bases, if that is a class, and implements the others.',
    { rest: (bases) => proxyClass(runtime().currentNamespace.name, bases.map(asClass)) },
  ),
  native(
    'proxy-name',
    '[super interfaces]',
    'The name that such a proxy class has.',
    (type, interfaces) =>
      proxyName(runtime().currentNamespace.name, asClass(type), toArray(interfaces).map(asClass)),
  ),
  native(
    'construct-proxy',
    '[c & ctor-args]',
    'An instance of a proxy class, with no methods yet.',
    {
      rest: construct,
    },
  ),
  native(
    'init-proxy',
    '[proxy mappings]',
    'Gives a proxy its methods, as a map from name to a function that takes the proxy first. Returns the proxy.',
    (self, mappings) => setMappings(asProxy(self), mappings),
  ),
  native(
    'proxy-mappings',
    '[proxy]',
    'The map from method name to function that a proxy has now.',
    (self) => asProxy(self).mappings,
  ),
];
