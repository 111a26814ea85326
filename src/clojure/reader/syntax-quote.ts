import { AbstractMap } from '../data/abstract-map';
import { metaOf } from '../data/access';
import { pairsOf } from '../data/array-map';
import { Char } from '../data/char';
import { list, listOf } from '../data/list';
import { keyword, Keyword, Sym, symbol } from '../data/names';
import { first, next, toArray } from '../data/seq';
import { AbstractSet } from '../data/set';
import { illegalState, runtimeError } from '../data/throwable';
import { isSeq, type Value } from '../data/value';
import { AbstractVector } from '../data/vector';
import { isNumber } from '../numbers/boxed';
import type { ReaderContext } from './context';

/** The names that the compiler knows by themselves, and that no namespace owns. */
export const SPECIAL_SYMBOLS: ReadonlySet<string> = new Set(
  '& . case* catch def deftype* do finally fn* if let* letfn* loop* monitor-enter monitor-exit new quote recur reify* set! throw try var'.split(
    ' ',
  ),
);

export const core = (name: string): Sym => new Sym('clojure.core', name);

function isCallOf(form: Value, name: string): boolean {
  return isSeq(form) && core(name).equiv(first(form));
}

/** Each level of nesting multiplies a template's size, so a dozen would fill the memory. */
const MAX_TEMPLATE_SIZE = 100_000;

/** The code that builds `template`. Each `name#` in it stands for one fresh symbol. */
export function syntaxQuote(template: Value, context: ReaderContext): Value {
  const generated = new Map<string, Sym>();
  let size = 0;

  function rename(name: Sym): Sym {
    if (name.ns !== null) return context.qualify(name);
    const text = name.name;
    if (SPECIAL_SYMBOLS.has(text) || text.startsWith('.')) return symbol(text);
    if (text.endsWith('.')) return symbol(`${context.qualify(symbol(text.slice(0, -1))).name}.`);
    if (!text.endsWith('#')) return context.qualify(name);
    if (!generated.has(text))
      generated.set(text, symbol(`${text.slice(0, -1)}__${context.nextId()}__auto__`));
    return generated.get(text)!;
  }

  function joined(items: Value[]): Value {
    const parts = items.map((item) =>
      isCallOf(item, 'unquote-splicing') ? first(next(item)) : list(core('list'), quote(item)),
    );
    return list(core('seq'), listOf([core('concat'), ...parts]));
  }

  function build(form: Value): Value {
    if (form instanceof Sym) return list(symbol('quote'), rename(form));
    if (form instanceof AbstractMap && form.isRecord) return form;
    if (form instanceof AbstractMap)
      return list(core('apply'), core('hash-map'), joined(pairsOf(form)));
    if (form instanceof AbstractVector)
      return list(core('apply'), core('vector'), joined(toArray(form)));
    if (form instanceof AbstractSet)
      return list(core('apply'), core('hash-set'), joined(toArray(form)));
    if (isSeq(form)) return form.seq() === null ? list(core('list')) : joined(toArray(form));
    const literal =
      form instanceof Keyword || form instanceof Char || isNumber(form) || typeof form === 'string';
    return literal ? form : list(symbol('quote'), form);
  }

  function quote(form: Value): Value {
    if (++size > MAX_TEMPLATE_SIZE)
      throw runtimeError(`A syntax-quoted form has more than ${MAX_TEMPLATE_SIZE} parts`);
    if (isCallOf(form, 'unquote')) return first(next(form));
    if (isCallOf(form, 'unquote-splicing')) throw illegalState('splice not in list');
    const meta = metaOf(form);
    const written = meta?.dissoc(keyword('line')).dissoc(keyword('column')).count() ?? 0;
    return written > 0 ? list(core('with-meta'), build(form), quote(meta)) : build(form);
  }

  return quote(template);
}
