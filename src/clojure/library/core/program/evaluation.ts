import { evaluate, topLevelScope } from '../../../compiler/evaluate';
import { macroexpand1 } from '../../../compiler/macroexpand';
import { Sym } from '../../../data/names';
import { asString } from '../../../data/throwable';
import { runTask } from '../../../machine/task';
import { SPECIAL_SYMBOLS } from '../../../reader/syntax-quote';
import { loadLibrary } from '../../../runtime/install';
import { native, PURE, RESUMABLE } from '../../../runtime/native';
import { CATALOG } from '../../catalog';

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
    'special-symbol?',
    '[s]',
    'Whether s names a special form.',
    (s) => s instanceof Sym && s.ns === null && SPECIAL_SYMBOLS.has(s.name),
    PURE,
  ),
];

export const EVALUATION_INTERNALS = [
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
    (name) =>
      CATALOG.get(asString(name))?.preloaded ? runTask(loadLibrary(asString(name))) : null,
    RESUMABLE,
  ),
];
