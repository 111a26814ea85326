/** Turns forms into plain data, without realizing any part of them. */
import type { Code, CodeNode } from '../../../trace/macros/events';
import { AbstractMap } from '../../data/abstract-map';
import { metaOf } from '../../data/access';
import { keyword, Sym } from '../../data/names';
import { AbstractSet } from '../../data/set';
import { isSeq, type Value } from '../../data/value';
import { AbstractVector, type MapEntry } from '../../data/vector';
import { knownItems } from '../known-items';
import { preview } from '../preview';

const MAX_PARTS = 300;
const MAX_DEPTH = 40;
const POSITION: readonly Value[] = ['line', 'column'].map(keyword);

function bracketOf(form: Value): CodeNode['open'] {
  if (form instanceof AbstractMap) return form.isRecord ? undefined : '{';
  if (form instanceof AbstractSet) return '#{';
  return form instanceof AbstractVector ? '[' : isSeq(form) ? '(' : undefined;
}

function partsOf(form: Value): { parts: Value[]; cut: boolean } {
  if (bracketOf(form) === undefined) return { parts: [], cut: false };
  const { items, rest } = knownItems(form, MAX_PARTS);
  const parts =
    form instanceof AbstractMap
      ? (items as MapEntry[]).flatMap(({ key, value }) => [key, value])
      : items;
  return { parts, cut: rest !== null };
}

/** The forms inside `form`, at any depth, as far as they would be shown. */
export function formsIn(form: Value): Set<Value> {
  const found = new Set([form]);
  for (const part of found) {
    if (found.size > 4 * MAX_PARTS) break;
    for (const inner of partsOf(part).parts) found.add(inner);
  }
  return found;
}

export interface Rewriting {
  /** Macro calls, and what stands in their place. */
  readonly replaced?: ReadonlyMap<Value, Value>;
  /** The call to mark, or to replace by `made`. */
  readonly call?: Value;
  readonly made?: Value;
}

export function toCode(root: Value, { replaced, call, made }: Rewriting = {}): Code {
  let room = MAX_PARTS;
  let target = call;
  const given = made === undefined ? null : formsIn(call!);
  given?.delete(partsOf(call!).parts[0]);

  /** `fresh`: whether `form` lies in the part that the macro has just written. */
  function convert(form: Value, depth: number, fresh: boolean): Code {
    if (depth > MAX_DEPTH) return '…';
    if (form === target) {
      target = undefined;
      room = Math.max(room, MAX_PARTS / 2);
      return made === undefined
        ? { mark: 'call', items: [convert(form, depth, false)] }
        : { mark: 'made', items: [convert(made, depth, true)] };
    }
    if (fresh && given!.has(form)) return { mark: 'kept', items: [convert(form, depth, false)] };
    if (replaced?.has(form)) return convert(replaced.get(form)!, depth + 1, fresh);
    const open = bracketOf(form);
    const meta = open !== undefined || form instanceof Sym ? writtenMeta(form, depth) : undefined;
    if (open === undefined) {
      const text = form instanceof Sym ? form.fullName : preview(form);
      return meta === undefined ? text : { items: [text], meta };
    }
    const { parts, cut } = partsOf(form);
    const items: Code[] = [];
    for (const part of parts)
      if (room-- > 0 || part === target) items.push(convert(part, depth + 1, fresh));
    if (cut || items.length < parts.length) items.push('…');
    return meta === undefined ? { open, items } : { open, items, meta };
  }

  function writtenMeta(form: Value, depth: number): Code | undefined {
    const { parts } = partsOf(metaOf(form));
    const written = parts.filter((_part, i) => !POSITION.includes(parts[i - (i % 2)]));
    if (written.length === 0) return undefined;
    return { open: '{', items: written.map((part) => convert(part, depth + 1, false)) };
  }

  return convert(root, 0, false);
}
