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

/** The first step whose chain says more than the mark in the editor does; Infinity if none. */
export function firstTellingStep(trace: Trace): number {
  const step = trace.events.findIndex((_event, at) => {
    const chain = chainAt(trace, at);
    return chain.length > 1 || (typeof chain[0] === 'object' && chain[0].locals.length > 0);
  });
  return step < 0 ? Infinity : step;
}
