import type { Effect, Job } from '../../../trace/findings/clues';
import { mentions } from '../../compiler/mentions';
import type { Fn, FnInfo, Value } from '../../data/value';
import { Var } from '../../runtime/var';
import { MultiFn } from '../../types/multimethod';

const BY_EFFECT: Record<Effect, string> = {
  print: 'print println pr prn printf pprint print-table newline spit',
  change: `swap! reset! swap-vals! reset-vals! compare-and-set! alter commute ref-set alter-var-root
    intern .add .addAll .put .offer .remove .write .incrementAndGet .countDown`,
  future: 'future-call pmap pcalls thread-call',
  deliver: 'deliver',
  send: 'send send-off send-via put! >!! >! offer! close!',
};

/** The library's functions and Java's methods that have an effect, by name. */
export const EFFECTS = new Map(
  Object.entries(BY_EFFECT).flatMap(([effect, names]) =>
    (names.match(/\S+/g) ?? []).map((name) => [name, effect as Effect] as const),
  ),
);

/** How many of the user's functions are looked through for effects. */
const REACH = 200;

export const isLibrary = (qualified: string): boolean => /^(clojure|realized)\./.test(qualified);

/** Says what a function is to a lazy seq: whose it is, and what it can do. */
export class Jobs {
  private readonly known = new WeakMap<FnInfo, Job>();
  /** Functions that `partial`, `comp`, `map` and the like made out of others. */
  private readonly derived = new WeakMap<Fn, Job>();

  /** The job of the most telling function among `args`. */
  among(args: readonly Value[]): Job | null {
    let best: Job | null = null;
    for (const arg of args) {
      const job = this.of(arg);
      if (job !== null && (best === null || weight(job) > weight(best))) best = job;
    }
    return best;
  }

  derive(made: Fn, from: Job): void {
    if (made.info === undefined || isLibrary(made.info.name)) this.derived.set(made, from);
  }

  private of(value: Value): Job | null {
    const fn = value instanceof Var ? value.quietRoot : value;
    if (fn instanceof MultiFn) return { name: fn.name, own: !isLibrary(fn.name), effects: [] };
    if (typeof fn !== 'function') return null;
    const { info } = fn;
    const known = this.derived.get(fn) ?? (info && this.known.get(info));
    if (known !== undefined || info === undefined) return known ?? null;
    const name = info.name.replace(/^.*\/(?=.)|--\d+$/g, '');
    const own = !isLibrary(info.name);
    const effect = own ? undefined : EFFECTS.get(name);
    const effects = own ? effectsOf(info) : effect ? [effect] : [];
    const job = { name: name === 'fn' ? null : name, own, effects };
    this.known.set(info, job);
    return job;
  }
}

const weight = ({ own, effects }: Job): number => (effects.length > 0 ? 2 : 0) + (own ? 1 : 0);

function effectsOf(start: FnInfo): Effect[] {
  const effects = new Set<Effect>();
  const reached = new Set([start]);
  for (const info of reached) {
    for (const one of mentions(info)) {
      const isVar = one instanceof Var;
      const effect = isVar
        ? isLibrary(one.ns.name) && EFFECTS.get(one.symbol.name)
        : EFFECTS.get(one);
      const root = isVar ? one.quietRoot : null;
      if (effect) effects.add(effect);
      else if (typeof root === 'function' && root.info && reached.size < REACH)
        reached.add(root.info);
    }
  }
  return [...effects];
}
