import type { Chain, Chains, Link } from '../../../trace/calls/events';
import { OUTER_LINKS, type LiveLink } from './chain-builder';

const INNER_LINKS = 5;
const MAX_LOCALS = 8;
/** How many folded links a trace keeps. Chains that need more cannot be unfolded. */
const MAX_FOLDED = 10_000;
const PRINTER: Link = {
  role: 'printer',
  label: 'the REPL prints',
  range: null,
  locals: [],
  moreLocals: 0,
};

/** Keeps one of each value that has the same key. */
class Interner<T> {
  readonly items: T[] = [];
  private readonly indexes = new Map<string, number>();

  indexOf(key: string, item: T): number {
    let index = this.indexes.get(key);
    if (index === undefined) this.indexes.set(key, (index = this.items.push(item) - 1));
    return index;
  }
}

/** The chains of a trace. Each is folded as it is entered, so a step costs the same at any depth. */
export class ChainTable {
  private readonly links = new Interner<Link>();
  private readonly chains = new Interner<Chain>();
  private readonly folds: Record<number, number> = {};
  private readonly folded: [link: number | null, outer: number | null][] = [];

  get data(): Chains {
    return {
      links: [...this.links.items],
      chains: [...this.chains.items],
      folds: { ...this.folds },
      folded: [...this.folded],
    };
  }

  /** The number of the chain that ends in `last`; undefined if it has nothing to show. */
  enter(last: LiveLink | null, printing: boolean): number | undefined {
    const folded = (last?.length ?? 0) - OUTER_LINKS - INNER_LINKS;
    const chain = [
      ...(printing ? [this.intern(PRINTER)] : []),
      ...(folded > 1
        ? [...this.upFrom(last!.outer, OUTER_LINKS), -folded, ...this.upFrom(last, INNER_LINKS)]
        : this.upFrom(last, Infinity)),
    ];
    if (chain.length === 0) return undefined;
    const fold = folded > 1 ? this.fold(last!) : undefined;
    const index = this.chains.indexOf(`${chain.join()} ${fold}`, chain);
    if (fold !== undefined) this.folds[index] = fold;
    return index;
  }

  /** Keeps the links that the chain of `last` folds away, each once however many chains share it. */
  private fold(last: LiveLink): number | undefined {
    let shown = last;
    for (let i = 1; i < INNER_LINKS; i++) shown = shown.parent!;
    if (this.folded.length + shown.length > MAX_FOLDED) return shown.foldedParent;
    const fresh: LiveLink[] = [];
    for (
      let live = shown;
      live.length > OUTER_LINKS + 1 && live.foldedParent === undefined;
      live = live.parent!
    )
      fresh.push(live);
    for (const live of fresh.reverse()) {
      const link = this.indexOf(live.parent!);
      live.foldedParent = this.folded.push([link, live.parent!.foldedParent ?? null]) - 1;
    }
    return shown.foldedParent;
  }

  private upFrom(last: LiveLink | null, count: number): number[] {
    const found: number[] = [];
    for (let live = last; live !== null && found.length < count; live = live.parent) {
      const stamp = live.bodies.reduce((sum, body) => sum + body.stamp, 0);
      if (live.entered?.stamp !== stamp) live.entered = { stamp, index: this.indexOf(live) };
      if (live.entered.index !== null) found.unshift(live.entered.index);
    }
    return found;
  }

  /** The top level is shown only for its locals. */
  private indexOf({ role, label, range, bodies }: LiveLink): number | null {
    const all = [...new Map(bodies.flatMap((body) => body.locals))];
    // A named `fn` is a local of its own.
    const locals = all.filter(([name, value]) => value !== `#fn ${name}`);
    if (role === 'top' && locals.length === 0) return null;
    const moreLocals = Math.max(0, locals.length - MAX_LOCALS);
    return this.intern({ role, label, range, locals: locals.slice(moreLocals), moreLocals });
  }

  private intern(link: Link): number {
    const { role, label, range, locals, moreLocals } = link;
    return this.links.indexOf(
      `${role} ${range?.from} ${moreLocals} ${label}\n${locals.flat().join('\n')}`,
      link,
    );
  }
}
