import { code, listed, say, type Sentence } from '../sentence';
import type { SourceRange } from '../source-range';
import type { Effect, Work } from './clues';

export function onLine(range: SourceRange | null): string {
  return range === null ? '' : ` on line ${range.line}`;
}

/** "the `map` on line 3", with its name if it has one. */
export function theWork({ fn, name, range }: Pick<Work, 'fn' | 'name' | 'range'>): Sentence {
  const made = say`the ${code(fn)}${onLine(range)}`;
  return name === null ? made : say`${code(name)} (${made})`;
}

/** "`save!`", "its function" or "its body". */
export function theJob({ job, fn }: Work): Sentence {
  if (job?.name) return code(job.name);
  return ['for', 'lazy-seq', 'lazy-cat'].includes(fn) ? say`its body` : say`its function`;
}

const DONE: Record<Effect, string> = {
  print: 'printed',
  change: 'changed state',
  future: 'started a future',
  deliver: 'delivered a promise',
  send: 'sent a message',
};

/** "printed and changed state". */
export function done(effects: readonly Effect[]): Sentence {
  return listed(effects.map((effect) => say`${DONE[effect]}`));
}

/** Repeats of one form make one finding. */
export function formKey(range: SourceRange | null): string {
  return range === null ? '' : `${range.from}-${range.to}`;
}
