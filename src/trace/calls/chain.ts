import type { Trace } from '../events';
import type { Link } from './events';

/** Outermost first. A number stands for that many links, folded away. */
export type ChainPicture = readonly (Link | number)[];

/** What the running thread is in the middle of at `step`. */
export function chainAt({ events, chains }: Trace, step: number): ChainPicture {
  const { chain } = events[step];
  if (chain === undefined || chains === undefined) return [];
  return chains.chains[chain].map((link) => (link < 0 ? -link : chains.links[link]));
}

const MAX_UNFOLDED = 100;

/** The innermost of the links that the chain at `step` folds away, outermost first. */
export function foldedAt({ events, chains }: Trace, step: number): Link[] {
  const { chain } = events[step];
  const links: Link[] = [];
  let at = chain === undefined ? null : (chains?.folds?.[chain] ?? null);
  while (at !== null && links.length < MAX_UNFOLDED) {
    const [link, outer] = chains!.folded![at];
    if (link !== null) links.unshift(chains!.links[link]);
    at = outer;
  }
  return links;
}

/** The first step whose chain says more than the mark in the editor does; Infinity if none. */
export function firstTellingStep(trace: Trace): number {
  const step = trace.events.findIndex((_event, at) => {
    const chain = chainAt(trace, at);
    return chain.length > 1 || (typeof chain[0] === 'object' && chain[0].locals.length > 0);
  });
  return step < 0 ? Infinity : step;
}
