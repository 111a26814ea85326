import type { Shorthand } from './events';

/** What the reader does with each kind, as a phrase that follows it. */
const MEANINGS: Readonly<Record<Shorthand, string>> = {
  '`': 'becomes code that builds the form, with its symbols qualified',
  'x#': 'becomes one fresh name, the same throughout its syntax-quote',
  '~@': 'splices in the items of a value, inside a syntax-quote',
  '~': 'puts in a value, inside a syntax-quote',
  "#'": 'becomes (var …)',
  "'": 'becomes (quote …)',
  '@': 'becomes (deref …)',
  '#(': 'becomes (fn* […] (…)), whose body is one call',
  '^': 'puts metadata on the next form',
  '::': 'gives a keyword a namespace',
  '#_': 'drops the next form',
  '#?': 'keeps the branch for :clj',
  '#:': 'gives the keys of a map a namespace',
};

const WITHOUT_BACKTICK: Partial<Record<Shorthand, string>> = {
  '~': 'has no backtick around it, so it puts nothing in, and just becomes (unquote …)',
  '~@': 'has no backtick around it, so it splices nothing, and just becomes (unquote-splicing …)',
};

/** What `kind` does in a form whose shorthand is `all`. */
export function meaningOf(kind: Shorthand, all: readonly Shorthand[]): string {
  return (all.includes('`') ? undefined : WITHOUT_BACKTICK[kind]) ?? MEANINGS[kind];
}

/** Strings, characters, comments and names are matched whole, so that nothing in them counts. */
const TOKENS = /"(?:\\[^]|[^"\\])*"|\\[^]|;.*|(~@|#['(_?:]|::|[`~'@^])|#|[^\s,()[\]{}"\\;`~@^]+/g;

/** The kinds of shorthand in `text`, in order of appearance. */
export function shorthandIn(text: string): Shorthand[] {
  const kinds = new Set<string>();
  for (const [token, kind] of text.matchAll(TOKENS)) {
    if (kind) kinds.add(kind);
    else if (kinds.has('`') && /^[^"\\;:#].*#$/.test(token)) kinds.add('x#');
  }
  return [...kinds] as Shorthand[];
}
