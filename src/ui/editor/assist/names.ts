/** The names that code can use at a place, found from its text alone. */
import type { EditorState } from '@codemirror/state';
import { everyForm, headOf, isName, parseForms, pathAt, type Form } from './forms';
import { hostFacet } from './surroundings';

export interface Entry {
  /** With its namespace, if it is the library's. */
  readonly name: string;
  readonly kind: string;
  /** How a call is written, for each arity. */
  readonly calls: readonly string[];
  readonly doc: string;
}

/** By namespace and name, as scripts/build-editor-docs.ts writes it. */
export type LibraryDocs = Record<string, Record<string, Omit<Entry, 'name'>>>;

const PAIRS =
  /^((go-)?loop|let|for|doseq|dotimes|with-open|with-local-vars|(if|when)-(let|some|first))$/;
const FUNCTIONS = /^(fn|defn-?|defmacro|defmethod|defrecord|deftype)$/;

const isVector = ({ text }: Form): boolean => text === '[';

function namesIn(patterns: readonly Form[]): string[] {
  return everyForm(patterns).flatMap((form) =>
    isName(form) && form.text !== '&' ? form.text : [],
  );
}

function boundBy(bindings: readonly Form[]): string[] {
  return bindings.flatMap((form, index) => {
    if (index % 2 === 1) return [];
    return form.text === ':let' ? boundBy(bindings[index + 1]?.items ?? []) : namesIn([form]);
  });
}

/** The locals that the forms of `path` bind. */
export function localsOf(path: readonly Form[]): string[] {
  return path.flatMap((form, depth) => {
    const head = headOf(form);
    const vector = form.items.find(isVector)?.items ?? [];
    if (PAIRS.test(head)) {
      // A binding's value cannot see the name that it is given.
      const within = vector.indexOf(path[depth + 2]);
      return boundBy(within % 2 === 1 ? vector.slice(0, within - 1) : vector);
    }
    if (head === 'letfn') return vector.map(headOf);
    if (head === 'catch' || head === 'as->') return namesIn(form.items.slice(2, 3));
    const isArity = head === '[' && depth > 0 && FUNCTIONS.test(headOf(path[depth - 1]));
    const inLetfn = depth > 1 && headOf(path[depth - 2]) === 'letfn' && isVector(path[depth - 1]);
    return isArity || inLetfn || FUNCTIONS.test(head) ? namesIn(vector) : [];
  });
}

function definitionsIn(form: Form, code: string): Entry[] {
  const head = headOf(form);
  const [, named, ...rest] = form.items;
  if (!/^def(?!ault|er|method)/.test(head) || !named || !isName(named)) return [];
  const entry = (
    name: string,
    kind: string,
    after: readonly Form[],
    vectors: readonly Form[],
  ): Entry => ({
    name,
    kind,
    calls: vectors.map(({ start, to }) => `(${`${name} ${code.slice(start + 1, to - 1)}`.trim()})`),
    doc: (after.find(({ kind }) => kind === 'string')?.text ?? '')
      .slice(1, -1)
      .replace(/\\(["\\])/g, '$1')
      .replace(/\n[ \t]+/g, ' '),
  });
  const name = named.text;
  const docs = rest.length > 1 ? rest.slice(0, 1) : [];
  const vector = rest.filter(isVector).slice(0, 1);
  if (/^def(n-?|macro)$/.test(head)) {
    const arities =
      vector.length > 0 ? vector : rest.flatMap(({ items }) => items.slice(0, 1)).filter(isVector);
    return [entry(name, head === 'defmacro' ? 'your macro' : 'your function', docs, arities)];
  }
  const own = entry(name, 'your definition', docs, []);
  if (head === 'defprotocol') {
    const methods = rest.filter(headOf);
    return [
      own,
      ...methods.map((method) =>
        entry(headOf(method), 'your method', method.items, method.items.filter(isVector)),
      ),
    ];
  }
  if (head !== 'defrecord' && head !== 'deftype') return [own];
  const fromMap = head === 'defrecord' ? [entry(`map->${name}`, 'your function', [], [])] : [];
  return [own, entry(`->${name}`, 'your function', [], vector), ...fromMap];
}

/** Each name as it would be written at `offset`. Nearer ones hide the others, as they do in a run. */
export function namesAt(
  library: LibraryDocs,
  code: string,
  offset: number,
  setup = '',
): Map<string, Entry> {
  const names = new Map<string, Entry>();
  const add = (ns: string, prefix: string, only?: readonly string[]): void => {
    for (const [name, entry] of Object.entries(library[ns]))
      if (only?.includes(name) ?? true)
        names.set(prefix + name, {
          ...entry,
          name: entry.kind === 'special form' ? name : `${ns}/${name}`,
        });
  };
  for (const ns of Object.keys(library)) add(ns, `${ns}/`);
  add('clojure.core', '');

  for (const text of [setup, code]) {
    for (const form of everyForm(parseForms(text))) {
      const words = form.items.map((item) => item.text);
      const [first] = words;
      if (first === 'use' || first === ':use')
        for (const ns of words) if (Object.hasOwn(library, ns)) add(ns, '');
      if (Object.hasOwn(library, first)) {
        const option = (key: string): Form | undefined =>
          form.items.find((_, index) => words[index - 1] === key);
        const [alias, referred] = [option(':as'), option(':refer') ?? option(':only')];
        if (alias) add(first, `${alias.text}/`);
        if (referred) add(first, '', referred.text === ':all' ? undefined : namesIn([referred]));
      }
      for (const entry of definitionsIn(form, text)) names.set(entry.name, entry);
    }
  }
  for (const name of localsOf(pathAt(parseForms(code), offset)))
    names.set(name, { name, kind: 'local', calls: [], doc: '' });
  return names;
}

let fetched: Promise<LibraryDocs> | null = null;

async function fetchDocs(): Promise<LibraryDocs> {
  try {
    const response = await fetch(new URL('./generated/docs.json', import.meta.url));
    return (await response.json()) as LibraryDocs;
  } catch {
    // The program's own names still serve, and the next use asks again.
    fetched = null;
    return { 'clojure.core': {} };
  }
}

export async function visibleNames(
  state: EditorState,
  offset: number,
): Promise<Map<string, Entry>> {
  const { setup } = state.facet(hostFacet).surroundings();
  return namesAt(await (fetched ??= fetchDocs()), state.doc.toString(), offset, setup);
}
