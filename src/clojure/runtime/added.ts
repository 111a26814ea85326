/** The `:added` of the library's vars. An image spells it with one character for each var. */
import { keyword } from '../data/names';
import type { MapLike } from '../data/value';
import type { Library, VarImage } from './library-image';
import { runtime } from './runtime';
import type { Var } from './var';

const NONE = '-';

function namesIn({ natives, values = [] }: Library, vars: readonly VarImage[]): string[] {
  return [...natives, ...values, ...vars].map(({ name }) => name);
}

/** `versions` has, for each version such as `1.11`, the names that came with it. */
export function encodeAdded(
  library: Library,
  vars: readonly VarImage[],
  versions: Readonly<Record<string, string>>,
): string {
  const marks = new Map(
    Object.entries(versions).flatMap(([version, names]) =>
      names.split(' ').map((name) => [name, Number(version.slice(2)).toString(36)] as const),
    ),
  );
  return namesIn(library, vars)
    .map((name) => marks.get(name) ?? NONE)
    .join('');
}

export function withAdded({ ns, symbol }: Var, meta: MapLike): MapLike {
  const library = runtime().libraries.get(ns.name);
  const mark = library?.image.added[namesIn(library, library.image.vars).indexOf(symbol.name)];
  if (mark === undefined || mark === NONE) return meta;
  return meta.assoc(keyword('added'), `1.${parseInt(mark, 36)}`);
}
