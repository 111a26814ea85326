import { evaluate, topLevelScope } from '../../../compiler/evaluate';
import { load } from '../../../compiler/load';
import { macroexpand1 } from '../../../compiler/macroexpand';
import { CompilerException } from '../../../compiler/syntax-error';
import { Sym } from '../../../data/names';
import { asString, javaError } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { runTask } from '../../../machine/task';
import { core, SPECIAL_SYMBOLS } from '../../../reader/syntax-quote';
import { loadLibrary } from '../../../runtime/install';
import { native, PURE, RESUMABLE } from '../../../runtime/native';
import { REPL_LIBRARIES } from '../../../runtime/resolve';
import { runtime } from '../../../runtime/runtime';
import { CATALOG } from '../../catalog';

const isSpecial = (name: Value): boolean =>
  name instanceof Sym && (SPECIAL_SYMBOLS.has(name.fullName) || core('import*').equiv(name));

const isPreloaded = (name: string): boolean =>
  CATALOG.get(name)?.preloaded === true || (runtime().isRepl && REPL_LIBRARIES.has(name));

/** The bundled namespaces that the JVM would have loaded by now, whether we have or not. */
export const preloadedLibraries = (): string[] => [...CATALOG.keys()].filter(isPreloaded);

export const EVALUATION = [
  native(
    'eval',
    '[form]',
    'Compiles and runs a form in the current namespace. It cannot see locals.',
    (form) => runTask(evaluate(form)),
    RESUMABLE,
  ),
  native(
    'macroexpand-1',
    '[form]',
    'What the macro at the head of form expands into, or form itself.',
    (form) => macroexpand1(form, topLevelScope()),
  ),
  native(
    'load-string',
    '[s]',
    "Reads and evaluates each form in s, and returns the last one's value.",
    (text) => runTask(load(asString(text), null)),
    RESUMABLE,
  ),
  native('special-symbol?', '[s]', 'Whether s names a special form.', isSpecial, PURE),
];

export const EVALUATION_INTERNALS = [
  native(
    'load-text',
    '[text file]',
    'Like load-string, for the text of a file.',
    (text, file) => runTask(load(asString(text), asString(file))),
    RESUMABLE,
  ),
  native('reject-libs', '[message]', 'Throws, as require does for bad arguments.', (message) => {
    const cause = javaError('java.lang.Exception', asString(message));
    throw new CompilerException(cause, 'compile-syntax-check', runtime().position);
  }),
  native(
    'bundled?',
    '[name]',
    'Whether the string names a bundled namespace.',
    (name) => CATALOG.has(asString(name)),
    PURE,
  ),
  native(
    'load-bundled',
    '[name]',
    'Loads a bundled namespace.',
    (name) => runTask(loadLibrary(asString(name))),
    RESUMABLE,
  ),
  native(
    'load-preloaded',
    '[name]',
    'Loads a bundled namespace if the JVM would have it already.',
    (name) => (isPreloaded(asString(name)) ? runTask(loadLibrary(asString(name))) : null),
    RESUMABLE,
  ),
];
