import { parseTimestamp } from '../data/date';
import type { Sym } from '../data/names';
import { TaggedLiteral } from '../data/tagged';
import { asString, javaError } from '../data/throwable';
import { parseUuid } from '../data/uuid';
import type { Value } from '../data/value';

/** What the reader needs to know of the program that is reading. */
export interface ReaderContext {
  /** The name as syntax-quote writes it. */
  qualify(name: Sym): Sym;
  /** The namespace that `::alias/k` means, or `::k` when `alias` is null. */
  namespaceFor(alias: string | null): string | null;
  nextId(): number;
  /** What `#tag form` means. Without it, a tag that is not built in is kept as data. */
  readTagged?(tag: Sym, form: Value): Value;
  /** What `#=` means before the form that `readForm` gives. Without it, that is the form itself. */
  readEvaluated?(readForm: () => Value): Value;
}

/** For reading where no program is running. */
export function detachedContext(): ReaderContext {
  let id = 0;
  return { qualify: (name) => name, namespaceFor: (alias) => alias ?? 'user', nextId: () => ++id };
}

export const readInstant = (form: Value): Value =>
  parseTimestamp(asString(form, 'java.lang.CharSequence'));

export function readUuid(form: Value): Value {
  if (typeof form !== 'string')
    throw javaError('java.lang.AssertionError', 'Assert failed: (string? form)');
  return parseUuid(form);
}

export const BUILT_IN_TAGS: ReadonlyMap<string, (form: Value) => Value> = new Map([
  ['inst', readInstant],
  ['uuid', readUuid],
]);

export function readTagged(context: ReaderContext, tag: Sym, form: Value): Value {
  if (context.readTagged !== undefined) return context.readTagged(tag, form);
  return BUILT_IN_TAGS.get(tag.fullName)?.(form) ?? new TaggedLiteral(tag, form);
}
