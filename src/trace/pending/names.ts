import { code, say, strong, type Sentence } from '../sentence';
import type { Pending } from './pending-index';

/**
 * `counter`, for what the program has given a name of its own. A future, a delay or a promise keeps
 * its label, as does one of several with the same name: `delay 1 (config)`.
 */
export function pendingName(pending: Pending, step: number): Sentence {
  const { name } = pending.state.at(step);
  if (name === null) return strong(pending.label);
  if (pending.type === 'other' && !pending.sharesName) return code(name);
  return say`${strong(pending.label)} (${code(name)})`;
}
