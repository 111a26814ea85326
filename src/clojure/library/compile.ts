/** Build time only: turns the library's Clojure files into the images that a run loads. */
import { analyzeUnit } from '../compiler/analyzer';
import type { Unit } from '../compiler/ast';
import { encodeConstant } from '../compiler/constant-codec';
import { emit } from '../compiler/emitter';
import { expandHead, startsWith, topLevelScope } from '../compiler/evaluate';
import { declareDefinition } from '../compiler/special-forms/vars';
import { keyword } from '../data/names';
import { first, next, toArray } from '../data/seq';
import { toThrowable } from '../data/throwable';
import { isTruthy, type Value } from '../data/value';
import { restartable } from '../machine/restart';
import { inTask, runTask, type Task } from '../machine/task';
import { Reader } from '../reader/reader';
import { encodeAdded } from '../runtime/added';
import { installNatives, installVar } from '../runtime/install';
import type { Library, LibraryImage, UnitImage, VarImage } from '../runtime/library-image';
import { RUNTIME_CONTEXT } from '../runtime/resolve';
import { runtime, Runtime } from '../runtime/runtime';
import { pushBindings } from '../runtime/var';
import ADDED from './added.json';

export interface LibrarySource {
  readonly name: string;
  readonly library: Library;
  readonly files: readonly { readonly path: string; readonly text: string }[];
}

/** A top-level definition, with `^:internal` if it belongs in that namespace. */
const DEFINITION =
  /^\((?:def|defn|defn-|defmacro|defmulti)\s+((?:\^(?:\{[^}]*\}|\S+)\s+)*)([^\s()[\]^]+)/gm;
/** Recorded from the JVM by `scripts/record-added.ts`. */
const VERSIONS: Record<string, Record<string, string> | undefined> = ADDED;
const FLAGS = ['dynamic', 'macro', 'private'] as const;

const encodeUnit = ({ expr, constants }: Unit): UnitImage => ({
  expr,
  constants: constants.map(encodeConstant),
});

class ImageWriter {
  readonly vars: VarImage[] = [];
  readonly steps: UnitImage[] = [];

  *add(written: Value, macro = false): Task {
    const [form] = yield* expandHead(written, topLevelScope());
    // Of the expansion of `defmacro`, only the `defn` is needed.
    if (startsWith(written, 'defmacro')) return yield* this.add(first(next(form)), true);
    if (startsWith(form, 'do')) for (const part of toArray(next(form))) yield* this.add(part);
    else if (
      !startsWith(form, 'def') ||
      !(yield restartable(() => this.addVar(toArray(next(form)), macro)))
    ) {
      let unit!: Unit;
      yield inTask(() => {
        unit = analyzeUnit(form, topLevelScope(), true);
      });
      this.steps.push(encodeUnit(unit));
      yield emit(unit);
    }
    return null;
  }

  /** Returns false if the value takes running code to compute. */
  private addVar(operands: Value[], macro: boolean): boolean {
    const { internal, currentNamespace } = runtime();
    const name = encodeConstant(operands[0]);
    const shared = internal.findInterned(name);
    if (shared !== null) currentNamespace.mappings.delete(name);
    const { meta: written, init } = declareDefinition(operands);
    if (shared !== null) currentNamespace.mappings.set(name, shared);
    const unit =
      init === undefined ? null : analyzeUnit(init, { ...topLevelScope(), defining: name }, true);
    if (unit !== null && !['fn', 'literal', 'constant'].includes(unit.expr.op)) return false;
    const arglists = written.lookup(keyword('arglists'), null);
    const meta =
      arglists === null ? written : written.assoc(keyword('arglists'), first(next(arglists)));
    const image: VarImage = {
      ns: (shared?.ns ?? currentNamespace).name,
      name,
      flags: FLAGS.filter(
        (flag) => (flag === 'macro' && macro) || isTruthy(meta.lookup(keyword(flag), null)),
      ),
      meta: encodeConstant(meta),
      init: unit && encodeUnit(unit),
    };
    this.vars.push(image);
    installVar(image).load();
    return true;
  }
}

/** Interns every name first, so that a function can call one that is defined further on. */
function prepareNamespace({ name, library, files }: LibrarySource): void {
  const { core, internal } = runtime();
  const ns = runtime().namespace(name);
  installNatives(name, library);
  const own = new Map(ns.mappings);
  const defined = new Set(library.natives.map((native) => native.name));
  for (const { path, text } of files) {
    for (const [, flags, defines] of text.matchAll(DEFINITION)) {
      if (defined.has(defines) || internal.findInterned(defines))
        throw new Error(`${path}: ${defines} is defined twice`);
      defined.add(defines);
      own.set(defines, (flags.includes(':internal') ? internal : ns).intern(defines));
    }
  }
  ns.referAll(core);
  ns.referAll(internal);
  for (const [key, mapped] of own) ns.mappings.set(key, mapped);
  pushBindings([[runtime().coreVar('*ns*'), ns]]);
}

function* compileAll(sources: readonly LibrarySource[], images: Map<string, LibraryImage>): Task {
  for (const source of sources) {
    runtime().loadedLibraries.add(source.name);
    prepareNamespace(source);
    const writer = new ImageWriter();
    for (const { path, text } of source.files) {
      const reader = new Reader(text, RUNTIME_CONTEXT);
      let line = 1;
      try {
        for (let found = reader.read(); found !== null; found = reader.read()) {
          line = found.range.line;
          yield* writer.add(found.form);
        }
      } catch (thrown) {
        const { rootCause } = toThrowable(thrown);
        throw new Error(
          `${path}:${line}${rootCause.phase === 'read' ? ' or the next form' : ''}: ${rootCause.summary}`,
          { cause: thrown },
        );
      }
    }
    const { vars, steps } = writer;
    const added = encodeAdded(source.library, vars, VERSIONS[source.name] ?? {});
    images.set(source.name, { vars, steps, added });
  }
  return null;
}

/** `sources` are in loading order, the core first. */
export function compileLibraries(sources: readonly LibrarySource[]): Map<string, LibraryImage> {
  const images = new Map<string, LibraryImage>();
  const write = (text: string): void => {
    throw new Error(`The library printed while it was compiled: ${text}`);
  };
  const builder = new Runtime({ stepLimit: Infinity, fileName: 'library', traced: false, write });
  builder.scheduler.spawn('main', 'main', null, () => runTask(compileAll(sources, images)));
  while (builder.run() !== 'idle');
  return images;
}
