/** What gets called: every pure function, and some forms that put a function's result to use. */
import { words } from '../differential/dice';
import { EVERY_ARGUMENT, hashesByAddress, PALETTES } from './palette';

/** A form with holes `%1`, `%2`..., and what to fill each with. */
export interface Grid {
  readonly form: string;
  readonly palettes: readonly (readonly string[])[];
}

export interface Subject {
  readonly name: string;
  readonly grids: readonly Grid[];
}

const NAMESPACES = words('core data edn math set string walk zip').map((name) => `clojure.${name}`);

export const LIST_FUNCTIONS = `(list-functions '[${NAMESPACES.join(' ')}] ${PALETTES.length - 1})`;

const LEFT_OUT = new RegExp(
  `^(${[
    // Chance, input and output.
    'rand.*|shuffle|gensym|clojure.math/random|clojure.walk/.*-demo|clojure.edn/read',
    'pr|prn|print|println|printf|print-(ctor|simple)|newline|flush|PrintWriter-on',
    'read|read-line|read\\+string|slurp|spit|file-seq',
    // Namespaces, vars and other state of the whole program.
    'load.*|require|requiring-resolve|use|refer|alias|intern|eval|(in|create|remove|all)-ns',
    'ns-(unmap|unalias)|.*-thread-bindings|derive|extend|(add|remove)-tap|tap>',
    // Other threads.
    'send.*|await.*|set-agent-.*|shutdown-agents|future-call|pmap|pcalls|seque',
    // What needs a JVM, or is public only for the sake of a macro.
    'compile|add-classpath|bean|resultset-seq|method-sig|.*proxy.*|find-protocol-.*',
    '->(ArrayChunk|Vec.*)|-cache-protocol-fn|-reset-methods|destructure',
  ].join('|')})$`,
);

/** So much rests on these that they get every pair of arguments. */
const CENTRAL = words(`
  = == < + - * / quot rem mod max compare conj cons get nth contains? find into merge dissoc disj`);

const TRANSDUCERS = words(`
  map filter remove keep keep-indexed map-indexed mapcat take drop take-while drop-while take-nth
  partition-all partition-by interpose replace halt-when`);

const COMBINATORS = words('comp partial juxt complement memoize some-fn every-pred completing');

/** By the name that each is reported under. */
const USES: readonly (readonly [name: string, form: string])[] = [
  ...['(%1)', '(%1 %2)', '(%1 %2 %3)'].map((form) => ['call', form] as const),
  ...TRANSDUCERS.map((name) => [name, `(into [] (${name} %1) %2)`] as const),
  ...COMBINATORS.map((name) => [name, `((${name} %1) %2)`] as const),
  ['fnil', '((fnil %1 %2) %3)'],
  ['comparator', '((comparator %1) %2 %3)'],
  ['let', '(let [[x y] %1] [x y])'],
  ['let', '(let [[x & more] %1] [x more])'],
  ['let', '(let [{:keys [a] :as all} %1] [a all])'],
  ['for', '(for [x %1 y %2] [x y])'],
  ['swap!', '(swap! (atom %1) %2 %3)'],
  ['re-find', '(re-find (re-matcher %1 %2))'],
  ...words('replace replace-first').map(
    (name) => [`clojure.string/${name}`, `(clojure.string/${name} %1 #"a" %2)`] as const,
  ),
  ...words('down up next prev left right remove root children rightmost').map(
    (name) => [`clojure.zip/${name}`, `(clojure.zip/${name} (clojure.zip/vector-zip %1))`] as const,
  ),
];

function gridOf(form: string, wide = false): Grid {
  const count = new Set(form.match(/%\d/g)).size;
  const palette = wide && count === 2 ? EVERY_ARGUMENT : PALETTES[count];
  const palettes = Array.from({ length: count }, () => palette);
  const steady = palette.filter((argument) => !hashesByAddress(argument));
  // An address would decide the hash of any argument, or the text that is made of the first.
  if (/^\(hash(-\w+-coll|-combine)? /.test(form)) palettes.fill(steady);
  if (/^\((munge|clojure\.string\/(?!join|split))/.test(form)) palettes[0] = steady;
  return { form, palettes };
}

function directCall(name: string, count: number): Grid {
  const holes = Array.from({ length: count }, (_, i) => `%${i + 1}`);
  const call = `(${[name, ...holes].join(' ')})`;
  // An array prints as its address.
  const makesArray = /-array(-2d)?$|^aclone$/.test(name);
  return gridOf(makesArray ? `(seq ${call})` : call, CENTRAL.includes(name));
}

/** `listing` is the lines that `LIST_FUNCTIONS` prints. */
export function subjectsFrom(listing: readonly string[]): Subject[] {
  const grids = new Map<string, Grid[]>();
  for (const line of listing) {
    const [name, ...counts] = words(line.replace(/^clojure\.core\//, ''));
    if (LEFT_OUT.test(name)) continue;
    grids.set(
      name,
      counts.map((count) => directCall(name, Number(count))),
    );
  }
  for (const [name, form] of USES) grids.set(name, [...(grids.get(name) ?? []), gridOf(form)]);
  return Array.from(grids, ([name, grids]) => ({ name, grids }));
}

/** The code that prints the outcome of each call. The JVM may inline the call, as in a program. */
export function codeOf({ form, palettes }: Grid): string {
  const params = palettes.map((_, i) => `arg${i + 1}`).join(' ');
  const fn = `(fn [${params}] ${form.replace(/%(\d)/g, 'arg$1')})`;
  return `(run-grid ${JSON.stringify(fn)} ${JSON.stringify(palettes)})`;
}

/** The arguments of each call, in the order in which the harness makes them. */
export function argumentsOf({ palettes }: Grid): string[][] {
  return palettes.reduce<string[][]>(
    (lists, palette) => lists.flatMap((list) => palette.map((argument) => [...list, argument])),
    [[]],
  );
}
