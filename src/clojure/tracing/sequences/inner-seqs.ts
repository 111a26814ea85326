import type { CellUpdate } from '../../../trace/sequences/events';
import { LazySeq } from '../../data/lazy-seq';
import type { Obj, Value } from '../../data/value';
import { knownItems } from '../known-items';
import { clip, MAX_ITEMS, MAX_LENGTH, OPEN_END, preview } from '../preview';

/** Text, with a list in place of each lazy tail. An empty list is a tail that is not realized. */
type Parts = (string | Parts)[];

interface Watch {
  readonly element: { readonly seq: number; readonly index: number; readonly parts: Parts };
  readonly tail: Parts;
}

/** How many elements are kept up to date with one lazy seq that they all hold. */
const MAX_WATCHES = 4;

/**
 * Keeps the previews of elements that hold lazy seqs up to date as those are realized. It keeps
 * only text, so it retains no head.
 */
export class InnerSeqs {
  private readonly watches = new WeakMap<Obj, Watch[]>();

  /** The preview of the element at `index` of row `seq`. */
  preview(seq: number, index: number, item: Value): string {
    const open: Obj[] = [];
    const text = preview(item, 0, open);
    if (open.length === 0) return text;
    const element = { seq, index, parts: [] };
    this.fill({ element, tail: element.parts }, text, open);
    return textOf(element.parts);
  }

  /** The elements that read differently now that the body of `cell` has returned `result`. */
  realized(cell: Obj, result: Value): CellUpdate[] {
    const watches = this.watches.get(cell);
    if (watches === undefined) return [];
    this.watches.delete(cell);
    const { items, rest } = knownItems(result, MAX_ITEMS);
    return watches.flatMap((watch) => {
      const { seq, index, parts } = watch.element;
      const before = textOf(parts);
      const open: Obj[] = [];
      const texts = items.map((item) => preview(item, 1, open));
      if (rest !== null) texts.push(rest instanceof LazySeq && open.push(rest) ? OPEN_END : '…');
      if (before.length >= MAX_LENGTH) return [];
      if (items.length === 0 && open.length > 0) this.watch(open[0], watch);
      else this.fill(watch, texts.join(' '), open);
      const value = textOf(parts);
      return value === before ? [] : [{ seq, index, value }];
    });
  }

  private fill({ element, tail }: Watch, text: string, open: readonly Obj[]): void {
    text.split(OPEN_END).forEach((piece, place) => {
      if (place > 0) {
        const inner: Parts = [];
        tail.push(inner);
        if (place <= open.length) this.watch(open[place - 1], { element, tail: inner });
      }
      tail.push(piece);
    });
  }

  private watch(cell: Obj, watch: Watch): void {
    this.watches.set(cell, [...(this.watches.get(cell) ?? []).slice(1 - MAX_WATCHES), watch]);
  }
}

function textOf(parts: Parts): string {
  const join = (text: string, part: string | Parts): string => {
    if (typeof part === 'string') return text + part;
    if (part.length === 0) return `${text}…`;
    const ended = part.length === 1 && part[0] === '';
    return ended ? text.replace(/ $/, '') : part.reduce(join, text);
  };
  return clip(parts.reduce(join, ''));
}
