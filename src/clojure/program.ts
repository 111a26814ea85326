/** What the main thread does: load the core, run the set-up, then read, evaluate and print. */
import type { SourceRange } from '../trace/source-range';
import type { Program, RunError } from '../trace/transcript';
import { evaluate } from './compiler/evaluate';
import { readNext } from './compiler/read-next';
import { toThrowable, type Throwable } from './data/throwable';
import type { Value } from './data/value';
import { inTask, type Task } from './machine/task';
import { Printer, type PrintSettings } from './print/printer';
import { Reader, type ReaderOptions } from './reader/reader';
import { describeError } from './run-error';
import { loadLibrary } from './runtime/install';
import { CORE } from './runtime/namespace';
import { printSettings } from './runtime/print-settings';
import { READING_CONTEXT } from './runtime/reading-context';
import { runtime } from './runtime/runtime';
import { pushBindings } from './runtime/var';
import { mayYield } from './threads/waiting';

/** The REPL shows this many items of a collection unless `*print-length*` is set, and this much text. */
export const SHOWN_ITEMS = 100;
export const SHOWN_CHARACTERS = 10_000;
/** And this many collections one inside another, unless `*print-level*` is set. */
const SHOWN_LEVELS = 50;

interface Shown {
  readonly text: string;
  readonly cut: boolean;
}

export interface ProgramHost {
  readonly conditionals: boolean;
  /** The set-up is done. */
  begin(): void;
  formStart(range: SourceRange): void;
  printStart(value: Value): void;
  /** Prints a value in place of `show`, as a restartable native. */
  show?(value: Value): Shown;
  formEnd(range: SourceRange, value: Value, shown: Shown | null): void;
  fail(error: RunError): void;
}

/** The vars that a program may `set!`, as under `clojure.main`. */
const SETTABLE = `*print-length* *print-level* *print-meta* *assert* *warn-on-reflection*
  *unchecked-math* *math-context* *data-readers* *default-data-reader-fn* *read-eval*
  *compile-path* *command-line-args* *1 *2 *3 *e`.split(/\s+/);

function enterUserNamespace(): void {
  const running = runtime();
  const { core, options } = running;
  const user = running.namespace('user');
  user.referAll(core);
  pushBindings([
    ...SETTABLE.flatMap((name) => core.findInterned(name) ?? []).map(
      (bound) => [bound, bound.deref()] as const,
    ),
    [running.coreVar('*ns*'), user],
    [running.coreVar('*file*'), options.fileName],
    [running.coreVar('*source-path*'), options.fileName.replace(/.*[\\/]/, '')],
    [running.coreVar('*print-namespace-maps*'), true],
  ]);
}

const FULL = Symbol('enough text');

/** The program's print settings, with the REPL's limits where it has set none. */
export function shownSettings(): PrintSettings {
  const settings = printSettings();
  return {
    ...settings,
    length: settings.length === Infinity ? SHOWN_ITEMS : settings.length,
    level: settings.level === Infinity ? SHOWN_LEVELS : settings.level,
  };
}

function show(value: Value): Shown {
  let text = '';
  const printer = new Printer(shownSettings(), (piece) => {
    text += piece;
    if (text.length > SHOWN_CHARACTERS) throw FULL;
  });
  try {
    printer.print(value);
    return { text, cut: printer.elided };
  } catch (thrown) {
    if (thrown !== FULL) throw thrown;
    return { text: `${text.slice(0, SHOWN_CHARACTERS)} ...`, cut: true };
  }
}

export function rememberError(error: Throwable): void {
  const { box } = runtime().coreVar('*e');
  if (box) box.value = error;
}

export function remember(value: Value): void {
  const [first, second, third] = ['*1', '*2', '*3'].map((name) => runtime().coreVar(name).box);
  if (first && second && third)
    [third.value, second.value, first.value] = [second.value, first.value, value];
}

/** What the main thread shows by itself can come before or after what another thread prints. */
const awaitConsole = inTask(() => mayYield(runtime().console, 'change'));

export function* runProgram(program: Program, host: ProgramHost): Task {
  const { code, setup = '', mode, printFrom = Infinity } = program;
  let phase: RunError['phase'] = 'run';
  let range: SourceRange | null = null;
  const open = (text: string, options?: ReaderOptions): Reader =>
    new Reader(text, READING_CONTEXT, { lines: true, conditionals: host.conditionals, ...options });
  try {
    yield* loadLibrary(CORE);
    enterUserNamespace();
    runtime().isRepl = mode === 'repl';
    const hidden = open(setup);
    for (let found; (found = yield* readNext(hidden)) !== null;) yield* evaluate(found.form);
    host.begin();
    const reader = open(code, { ranges: runtime().ranges });
    for (;;) {
      [phase, range] = ['read', null];
      const found = yield* readNext(reader);
      if (found === null) return null;
      [phase, range] = ['run', found.range];
      runtime().position = range;
      host.formStart(range);
      const value = yield* evaluate(found.form);
      let shown: Shown | null = null;
      if (mode === 'repl' || range.from >= printFrom) {
        phase = 'print';
        remember(value);
        host.printStart(value);
        yield inTask(() => {
          shown = (host.show ?? show)(value);
        });
        yield awaitConsole;
      }
      host.formEnd(range, value, shown);
    }
  } catch (thrown) {
    yield awaitConsole;
    rememberError(toThrowable(thrown));
    host.fail(describeError(toThrowable(thrown), phase, range));
    return null;
  }
}
