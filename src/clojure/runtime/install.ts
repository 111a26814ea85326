import { decodeConstant } from '../compiler/constant-codec';
import { template, type Template } from '../compiler/emitter';
import { keywordMap } from '../data/array-map';
import type { MapLike, Value } from '../data/value';
import { restartable } from '../machine/restart';
import type { Task } from '../machine/task';
import { withAdded } from './added';
import type { LazyValue, Library, UnitImage, VarImage } from './library-image';
import { CORE, INTERNAL, type Namespace } from './namespace';
import type { Native } from './native';
import { runtime } from './runtime';
import { Unbound, type Var } from './var';

function documentation({ arglists, doc }: Native | LazyValue): MapLike {
  return keywordMap(
    arglists === undefined ? { doc } : { arglists: decodeConstant(`(${arglists})`), doc },
  );
}

function installNative(ns: Namespace, native: Native): void {
  const target = ns.intern(native.name);
  target.native = native.options.macro ? null : native;
  target.isMacro = native.options.macro === true;
  target.defer({
    value: () => native.toFn(`${ns.name === INTERNAL ? CORE : ns.name}/${native.name}`),
    meta: () => withAdded(target, documentation(native)),
  });
}

export function installNatives(name: string, library: Library): void {
  const ns = runtime().namespace(name);
  for (const native of library.natives) installNative(ns, native);
  for (const native of library.internals ?? []) installNative(runtime().internal, native);
  for (const value of library.values ?? []) {
    const target = ns.intern(value.name);
    target.defer({ value: value.make, meta: () => withAdded(target, documentation(value)) });
  }
}

/** The library's JavaScript is made once, and shared by all runs. */
const templates = new WeakMap<UnitImage, Template>();

function linked(image: UnitImage, free: boolean): () => Value {
  const constants = image.constants.map(decodeConstant);
  let made = templates.get(image);
  if (made === undefined)
    templates.set(image, (made = template({ expr: image.expr, constants, places: [] }, free)));
  return made(constants);
}

export function installVar({ ns, name, flags, meta, init }: VarImage): Var {
  const target = runtime().namespace(ns).intern(name);
  const { root } = target;
  target.isDynamic = flags.includes('dynamic');
  target.isMacro = flags.includes('macro');
  target.isPrivate = flags.includes('private');
  target.defer({
    value: () => (init === null || !(root instanceof Unbound) ? root : linked(init, true)()),
    meta: () => withAdded(target, decodeConstant(meta) as MapLike),
  });
  return target;
}

/** Loads a bundled namespace, unless that is done. Its functions are emitted on first use. */
export function* loadLibrary(name: string): Task {
  const running = runtime();
  if (running.loadedLibraries.has(name)) return null;
  yield restartable(() => {
    if (running.libraries.has(name)) return null;
    running.wantedLibrary = name;
    return running.scheduler.yieldToHost();
  });
  const library = running.libraries.get(name)!;
  for (const required of library.requires ?? []) yield* loadLibrary(required);
  if (running.loadedLibraries.has(name)) return null;
  running.loadedLibraries.add(name);
  running.namespace(name).referAll(running.core);
  installNatives(name, library);
  library.image.vars.forEach(installVar);
  for (const step of library.image.steps) yield linked(step, false);
  return null;
}
