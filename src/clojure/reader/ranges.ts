import type { SourceRange } from '../../trace/source-range';
import { Sym } from '../data/names';
import { AbstractMap } from '../data/abstract-map';
import { AbstractSet } from '../data/set';
import { isSeq, type Value } from '../data/value';
import { AbstractVector } from '../data/vector';

/** Where forms were read. It lies beside the forms, so programs see only the JVM's metadata. */
export type Ranges = WeakMap<object, SourceRange>;

/** A list goes by its metadata, which macros such as `->` hand on to the list that they rebuild. */
function keyFor(form: Value): object | null {
  if (isSeq(form)) return form.getMeta?.() ?? null;
  const fresh =
    form instanceof Sym ||
    form instanceof AbstractVector ||
    form instanceof AbstractMap ||
    form instanceof AbstractSet;
  return fresh ? form : null;
}

export function noteRange(ranges: Ranges, form: Value, range: SourceRange): void {
  const key = keyFor(form);
  if (key !== null) ranges.set(key, range);
}

export function rangeOf(ranges: Ranges, form: Value): SourceRange | null {
  const key = keyFor(form);
  return key === null ? null : (ranges.get(key) ?? null);
}
