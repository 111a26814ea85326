/** `System`, as far as it is harmless: its properties and environment are made up, not the host's. */
import { EMPTY_MAP, mapOf } from '../../data/array-map';
import { asString, illegalArgument, nullPointer } from '../../data/throwable';
import { identityHash, Obj, type Value } from '../../data/value';
import { javaHashCode } from '../../data/equality';
import { cpu } from '../../machine/cpu';
import { toIndex } from '../../numbers/arithmetic';
import { runtime, type Runtime } from '../../runtime/runtime';
import { CORES, NANOS_PER_MS } from '../../threads/scheduler';
import { shared } from '../../threads/waiting';
import type { ClassSpec } from '../class-table';
import { javaClass, type JavaClass } from '../java-class';
import { PRINT_STREAM, standardStream } from './print-stream';

/** Every run begins at midnight UTC on 1 January 2025. */
const EPOCH_MS = 1_735_689_600_000;

/** The simulated time of day, as `System/currentTimeMillis` gives it. */
export const currentTimeMillis = (): number =>
  EPOCH_MS + Math.floor(cpu.scheduler.now / NANOS_PER_MS);

const PROPERTIES = {
  'file.encoding': 'UTF-8',
  'file.separator': '/',
  'java.io.tmpdir': '/tmp',
  'java.specification.version': '17',
  'java.version': '17',
  'java.vm.name': 'Realized',
  'line.separator': '\n',
  'os.name': 'Realized',
  'path.separator': ':',
  'user.dir': '/',
  'user.home': '/',
  'user.language': 'en',
  'user.name': 'user',
};

const propertiesByRun = new WeakMap<Runtime, Map<string, string>>();

function properties(): Map<string, string> {
  if (!propertiesByRun.has(runtime()))
    propertiesByRun.set(runtime(), new Map(Object.entries(PROPERTIES)));
  return propertiesByRun.get(runtime())!;
}

/** A property's value before `change` is made to it. */
function property(key: Value, change?: (name: string) => void): string | null {
  if (key === null) throw nullPointer("key can't be null");
  if (key === '') throw illegalArgument("key can't be empty");
  return shared(() => {
    const old = properties().get(asString(key)) ?? null;
    change?.(asString(key));
    return old;
  });
}

/** No thread runs another step, not even a `finally`. */
function exit(status: Value): never {
  const { scheduler } = cpu;
  const code = toIndex(status);
  scheduler.sync(null, 'anything');
  runtime().exitStatus = code;
  scheduler.halt();
  scheduler.threads.clear();
  return scheduler.yieldToHost();
}

function identityHashCode(value: Value): number {
  if (value === null) return 0;
  const hasIdentity = typeof value === 'object' || typeof value === 'function';
  return hasIdentity ? identityHash(value) : javaHashCode(value) >>> 1;
}

const SYSTEM: ClassSpec = {
  statics: {
    nanoTime: () => Math.floor(cpu.scheduler.now),
    currentTimeMillis,
    exit,
    identityHashCode,
    gc: () => null,
    lineSeparator: () => '\n',
    getenv: [
      (): Value => EMPTY_MAP,
      (name: Value): Value => EMPTY_MAP.lookup(asString(name), null),
    ],
    getProperties: () => mapOf([...properties()].flat()),
    getProperty: [
      (key: Value): Value => property(key),
      (key: Value, otherwise: Value): Value => property(key) ?? otherwise,
    ],
    setProperty: (key, value) => property(key, (name) => properties().set(name, asString(value))),
    clearProperty: (key) => property(key, (name) => properties().delete(name)),
  },
  fields: { out: () => standardStream('out'), err: () => standardStream('err') },
};

class JavaRuntime extends Obj {
  get javaClass(): JavaClass {
    return javaClass('java.lang.Runtime');
  }
}

const THE_RUNTIME = new JavaRuntime();

const RUNTIME: ClassSpec<JavaRuntime> = {
  statics: { getRuntime: () => THE_RUNTIME },
  methods: {
    availableProcessors: (_self) => CORES,
    exit: (_self, status) => exit(status),
    gc: (_self) => null,
  },
};

export const SYSTEM_CLASSES = {
  'java.lang.System': SYSTEM,
  'java.lang.Runtime': RUNTIME,
  'java.io.PrintStream': PRINT_STREAM,
};
