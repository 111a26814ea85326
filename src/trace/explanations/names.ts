/** Names that mean nothing, or nothing yet. */
import { code, say } from '../sentence';
import type { CauseOf } from './cause';
import type { Explanation, Scene } from './explanation';
import { operatorOf, type Form } from './outline';

/** The bundled namespaces that learners reach for: their usual aliases, and their best-known names. */
export const LIBRARIES = [
  [
    'clojure.string',
    'str string s',
    'join split split-lines trim upper-case lower-case capitalize blank? includes? starts-with? ends-with?',
  ],
  ['clojure.set', 'set', 'union intersection difference subset? superset? rename-keys map-invert'],
  [
    'clojure.core.async',
    'async a',
    'go go-loop chan <! >! <!! >!! alts! alts!! close! timeout thread',
  ],
  ['clojure.math', 'math', 'sqrt pow floor ceil round'],
  ['clojure.walk', 'walk', 'postwalk prewalk keywordize-keys macroexpand-all'],
  ['clojure.pprint', 'pp pprint', 'pprint print-table'],
  ['clojure.test', 'test t', 'deftest is testing run-tests'],
  ['clojure.repl', 'repl', 'doc source'],
  ['clojure.spec.alpha', 'spec s', 'valid? conform explain fdef def'],
  ['clojure.edn', 'edn', ''],
  ['clojure.java.io', 'io', ''],
  ['clojure.zip', 'zip z', ''],
  ['clojure.data', 'data', 'diff'],
  ['clojure.core.reducers', 'r', 'fold'],
].map(([namespace, aliases, names]) => ({
  namespace,
  aliases: aliases.split(' '),
  names: names.split(' '),
}));

const BINDERS = /^(let|loop|for|doseq|dotimes|fn|defn-?|defmacro|(if|when)-(let|some))$/;

function definitionOf(name: string, forms: readonly Form[]): Form | undefined {
  return forms.find(
    (form) => /^def(?!method)/.test(operatorOf(form) ?? '') && form.items[1]?.text === name,
  );
}

/** A form that binds `name` as a local. */
function binderOf(name: string, forms: readonly Form[]): Form | undefined {
  return forms.find((form) => {
    const operator = operatorOf(form) ?? '';
    const vector = BINDERS.test(operator) && form.items.find(({ open }) => open === '[');
    const step = /fn|def/.test(operator) ? 1 : 2;
    return vector && vector.items.some(({ text }, i) => i % step === 0 && text === name);
  });
}

export function unknownName(
  { name, suggestion }: CauseOf<'unknown-name'>,
  { error, forms }: Scene,
): Explanation {
  const written = code(name);
  const definition = definitionOf(name, forms);
  if (definition && definition.from > (error.range?.from ?? Infinity)) {
    return {
      text: say`${written} is used before its definition on line ${definition.line}. Clojure compiles from the top down, one form at a time.`,
      cure: say`move the definition above its first use, or put ${code(`(declare ${name})`)} there.`,
    };
  }
  if (/^%[\d&]?$/.test(name)) {
    return {
      text: say`${written} stands for an argument only inside ${code('#(…)')}.`,
      cure: say`put a ${code('#')} before the bracket that opens the function, as in ${code('#(* 2 %)')}.`,
    };
  }
  const binder = binderOf(name, forms);
  if (binder) {
    const operator = code(operatorOf(binder)!);
    return {
      text: say`${written} is a local of the ${operator} on line ${binder.line}. It exists only inside that form, from where it is bound.`,
      cure: say`move this code inside the ${operator}, and check that a bracket does not close it too soon.`,
    };
  }
  const text = say`Nothing is called ${written} here.`;
  const library = LIBRARIES.find(({ names }) => names.includes(name));
  if (library) {
    const { namespace } = library;
    return {
      text: say`${text} ${code(namespace)} has that name.`,
      cure: say`put ${code(`(require '[${namespace} :refer [${name}]])`)} at the top.${suggestion ? say` Or did you mean ${code(suggestion)}?` : ''}`,
    };
  }
  return suggestion === null
    ? {
        text,
        cure: say`check the spelling, or define it first with ${code('def')} or ${code('let')}. If it is meant as text, write ${code(`"${name}"`)}.`,
      }
    : {
        text: say`${text} Did you mean ${code(suggestion)}?`,
        cure: say`write ${code(suggestion)}${name.includes('/') ? '' : say`, or define ${written} before this line`}.`,
      };
}

export function unknownNamespace(prefix: string, { form }: Scene): Explanation {
  const [, name] = (operatorOf(form) ?? form?.text ?? '').split('/');
  const fitting = LIBRARIES.filter(({ aliases }) => aliases.includes(prefix));
  const library = fitting.find(({ names }) => names.includes(name)) ?? fitting.at(0);
  if (prefix.includes('.')) {
    return {
      text: say`The namespace ${code(prefix)} has not been loaded.`,
      cure: say`check its spelling, and put ${code(`(require '${prefix})`)} at the top.`,
    };
  }
  if (/^[A-Z]/.test(prefix)) return unknownClass(prefix);
  return {
    text: say`${code(prefix)} before the slash should be a namespace or an alias for one, and no ${code('require')} has made it so.`,
    cure: say`put ${code(`(require '[${library?.namespace ?? 'the.namespace'} :as ${prefix}])`)} at the top.`,
  };
}

export function unknownClass(name: string): Explanation {
  return {
    text: say`No class called ${code(name)} is known here. Realized has only the most common of Java's classes.`,
    cure: say`check its spelling and its package. A class from outside ${code('java.lang')} needs its full name or an ${code('import')}.`,
  };
}

export function unbound({ name }: CauseOf<'unbound'>): Explanation {
  return {
    text: say`${code(name)} has been declared, but had no value yet when it was used.`,
    cure: say`make sure that the definition of ${code(name)} runs before this does.`,
  };
}

export function macroAsValue({ name }: CauseOf<'macro-as-value'>): Explanation {
  const wrapped = /^(and|or)$/.test(name) ? `(fn [a b] (${name} a b))` : `(fn [x] (${name} x …))`;
  return {
    text: say`${code(name)} is a macro. It rewrites code before the program runs, so it cannot be passed around as a function can.`,
    cure: say`to use it here, put it first in a list: ${code(`(${name} …)`)}. To pass it on, wrap it in a function: ${code(wrapped)}.`,
  };
}
