/** Choosing a branch of `#?(...)`. */
import { keyword, Keyword } from '../data/names';
import { toArray } from '../data/seq';
import { runtimeError } from '../data/throwable';
import { isSeq, type Value } from '../data/value';
import { AbstractVector } from '../data/vector';
import { toText } from '../print/printer';

const ALWAYS: readonly Value[] = [keyword('clj'), keyword('default')];
const RESERVED: readonly Value[] = [keyword('else'), keyword('none')];

/** The forms between the brackets. Each method gives undefined once it has passed the closing one. */
export interface Clauses {
  read(): Value | undefined;
  /** Reads a form without acting on its tags, which may be another platform's. */
  skip(): Value | undefined;
  /** The line on which they begin, if lines are counted. */
  readonly line: number | null;
}

/** The form after the first feature that holds, if there is one. */
export function chooseBranch(clauses: Clauses, features: readonly Value[]): Value | undefined {
  for (let feature; (feature = clauses.read()) !== undefined;) {
    const name = feature === null ? 'null' : toText(feature);
    if (RESERVED.includes(feature)) throw runtimeError(`Feature name ${name} is reserved.`);
    if (!(feature instanceof Keyword)) throw runtimeError(`Feature should be a keyword: ${name}`);
    if (ALWAYS.includes(feature) || features.includes(feature)) {
      const chosen = clauses.read();
      if (chosen === undefined)
        throw runtimeError(
          clauses.line === null
            ? 'read-cond requires an even number of forms.'
            : `read-cond starting on line ${clauses.line} requires an even number of forms`,
        );
      while (clauses.skip() !== undefined);
      return chosen;
    }
    if (clauses.skip() === undefined) break;
  }
  return undefined;
}

/** The forms that `#?@` puts in its place. */
export function spliced(branch: Value): Value[] {
  if (isSeq(branch) || branch instanceof AbstractVector) return toArray(branch);
  throw runtimeError('Spliced form list in read-cond-splicing must implement java.util.List');
}
