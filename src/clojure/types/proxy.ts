/** `proxy`: an object whose methods are the functions in a map, which can be changed later. */
import { AbstractMap } from '../data/abstract-map';
import { get } from '../data/access';
import { setOf } from '../data/set';
import { illegalArgument, Throwable, unsupported } from '../data/throwable';
import type { Fn, Obj, Value } from '../data/value';
import { isInstance } from '../host/class-of';
import { callMethod, findConstructor, findMethod } from '../host/class-table';
import { javaClass, type JavaClass } from '../host/java-class';
import { asFn } from '../machine/call';
import { once, restartable } from '../machine/restart';
import { toText } from '../print/printer';
import { runtime } from '../runtime/runtime';
import { OBJECT_BRIDGE } from './bridges';
import { bridge, install, methodTable } from './define-type';
import { DefinedType, ownMethod, PlainInstance, send, type Instance } from './instance';

/** The classes that can be extended, with the methods of theirs that can be overridden. */
const SUPERCLASSES = new Map([
  ['java.lang.Object', []],
  ['java.io.Writer', ['write/1', 'write/3', 'append/1', 'flush/0', 'close/0']],
  ['java.lang.Thread', ['run/0', 'start/0', 'interrupt/0']],
  ['java.lang.ThreadLocal', ['initialValue/0']],
  ['java.lang.InheritableThreadLocal', ['initialValue/0', 'childValue/1']],
  ['java.util.concurrent.RecursiveTask', ['compute/0']],
  ['java.util.concurrent.RecursiveAction', ['compute/0']],
  ['java.util.concurrent.FutureTask', ['done/0']],
  [
    'java.util.concurrent.ThreadPoolExecutor',
    ['beforeExecute/2', 'afterExecute/2', 'terminated/0'],
  ],
]);

/** Those of any exception. The JVM fills in the trace before a proxy has its methods. */
const OF_EXCEPTIONS = ['getMessage/0', 'getLocalizedMessage/0', 'fillInStackTrace/0'];

export interface ProxyInstance extends Instance {
  methods: (Fn | undefined)[];
  /** From the name of a method to its function. */
  mappings: Value;
  /** For a thread: what its constructor was given to run. */
  runnable?: Value;
}

export function proxyName(
  ns: string,
  superclass: JavaClass,
  interfaces: readonly JavaClass[],
): string {
  const names = interfaces.map(({ name }) => name).sort();
  const short = names.map((name) => name.slice(name.lastIndexOf('.') + 1));
  const digest = (setOf(names).hasheq() >>> 0).toString(16);
  return [`${ns.replaceAll('-', '_')}.proxy`, superclass.name, ...short, digest].join('$');
}

/** Calls a method as interop does: the proxy's own, or else the one that it inherits. */
function callOrInherit(self: Instance, name: string, ...args: Value[]): Value {
  const [superclass] = self.javaClass.bases;
  if (ownMethod(self, name, args.length) !== undefined) return send(self, name, ...args);
  if (superclass.name === 'java.io.Writer' && name === 'append') {
    send(self, 'write', args[0] === null ? 'null' : toText(args[0]));
    return self;
  }
  if (superclass.name === 'java.lang.Thread' && name === 'run') {
    const { runnable = null } = self as ProxyInstance;
    return runnable === null ? null : callMethod('run', runnable, []);
  }
  if (name === 'getLocalizedMessage') return callMethod('getMessage', self, []);
  const owner = superclass.name === 'java.io.Writer' ? javaClass('java.lang.Object') : superclass;
  const inherited = findMethod(owner, name, args.length);
  if (inherited === null) throw unsupported(name);
  return inherited(self as never, ...args);
}

/** The class for these bases, of which only the first may be a class. */
export function proxyClass(ns: string, bases: readonly JavaClass[]): DefinedType {
  const [superclass, ...interfaces] =
    bases.length > 0 && !bases[0].isInterface ? bases : [javaClass('java.lang.Object'), ...bases];
  const isError = superclass.isSubclassOf(javaClass('java.lang.Throwable'));
  const overridable = isError ? OF_EXCEPTIONS : SUPERCLASSES.get(superclass.name);
  if (overridable === undefined || interfaces.some((type) => !type.isInterface)) {
    throw unsupported(
      'Without a JVM, proxy can extend only Object, Thread, java.io.Writer, an exception, ThreadLocal or a kind of task, and implement interfaces.',
    );
  }
  const name = proxyName(ns, superclass, interfaces);
  const known = runtime().classes.get(name);
  if (known instanceof DefinedType && interfaces.every((type) => known.isSubclassOf(type)))
    return known;
  const type = new DefinedType(name, 'proxy', [
    superclass,
    javaClass('clojure.lang.IProxy'),
    ...interfaces,
  ]);
  for (const key of new Set([...type.signatures.keys(), ...overridable]))
    type.slots.set(key, type.slots.size);
  type.members = { methods: methodTable(type.slots.keys(), callOrInherit) };
  runtime().classes.set(name, type);
  return type;
}

/** An instance of the superclass, made with `args`. */
function constructBase(type: DefinedType, args: Value[]): Obj {
  const [superclass] = type.bases;
  const plain = superclass.name === 'java.lang.Object' || superclass.name === 'java.io.Writer';
  if (plain && args.length === 0) return once(() => new PlainInstance(type, [], [], null));
  const construct = plain ? null : findConstructor(superclass, args.length);
  if (construct === null) throw illegalArgument(`No matching ctor found for ${type.toText()}`);
  return construct(...args) as Obj;
}

/** The thread runs its own `run`, which unless overridden runs what the constructor was given. */
function constructThread(type: DefinedType, args: Value[]): ProxyInstance {
  const [runnable, ...others] =
    args.length === 0 || typeof args[0] === 'string' ? [null, ...args] : args;
  if (runnable !== null && !isInstance(javaClass('java.lang.Runnable'), runnable))
    throw illegalArgument(`No matching ctor found for ${type.toText()}`);
  const run: Fn = restartable(() => callOrInherit(self, 'run'));
  const self = constructBase(type, [run, ...others]) as ProxyInstance;
  return Object.assign(self, { runnable });
}

export function constructProxy(type: DefinedType, args: Value[]): ProxyInstance {
  const construct = type.bases[0].name === 'java.lang.Thread' ? constructThread : constructBase;
  const self = construct(type, args) as ProxyInstance;
  const describe = self.toText;
  install(self, OBJECT_BRIDGE);
  if (!(self instanceof PlainInstance)) {
    install(self, {
      javaClass: type,
      methods: [],
      toText() {
        if (ownMethod(self, 'toString', 0) !== undefined) return send(self, 'toString');
        if (self instanceof Throwable && self.data === null) {
          const message = callMethod('getLocalizedMessage', self, []);
          return message === null ? type.name : `${type.name}: ${toText(message)}`;
        }
        const text = toText(Object.create(self, { toText: { value: describe } }));
        const { name } = type.bases[0];
        return text.startsWith(name) ? type.name + text.slice(name.length) : text;
      },
    });
  }
  bridge(self, type, type.bases[0].ancestry);
  self.mappings = null;
  return self;
}

/** An inherited method without a slot would go on being called in place of the program's. */
function checkOverride(type: DefinedType, name: string): void {
  const [superclass] = type.bases;
  if ([...type.slots.keys()].some((key) => key.startsWith(`${name}/`))) return;
  if ([0, 1, 2].some((count) => findMethod(superclass, name, count) !== null))
    throw unsupported(`Without a JVM, proxy cannot override ${name} of ${superclass.name}.`);
}

export function setMappings(self: ProxyInstance, mappings: Value): ProxyInstance {
  if (mappings instanceof AbstractMap)
    mappings.forEach((name) => checkOverride(self.javaClass, toText(name)));
  const methods = [...self.javaClass.slots.keys()].map((key) => {
    const method = get(mappings, key.slice(0, key.lastIndexOf('/')));
    return method === null ? undefined : asFn(method);
  });
  return Object.assign(self, { methods, mappings });
}
