import type { AbstractMap } from '../../../data/abstract-map';
import { EMPTY_MAP } from '../../../data/array-map';
import type { Value } from '../../../data/value';
import { vector } from '../../../data/vector';
import { cpu } from '../../../machine/cpu';
import { once } from '../../../machine/restart';
import { native, PURE } from '../../../runtime/native';
import { runtime } from '../../../runtime/runtime';
import { Atom } from '../../../threads/atom';
import { tell, type Face, type Stateful } from '../../../threads/stateful';

/** The atom in which `memoize` keeps its results, by their lists of arguments. */
class MemoTable extends Atom implements Stateful {
  private hits = 0;
  private misses = 0;

  constructor(override label: string) {
    super(EMPTY_MAP);
  }

  face(): Face {
    return {
      status: `${(this.value as AbstractMap).count()} remembered`,
      value: this.value,
      note: `calls: ${this.misses} ran, ${this.hits} answered from memory`,
    };
  }

  find(args: Value): Value {
    const entry = (this.deref() as AbstractMap).entryAt(args);
    once(() => {
      if (entry === null) this.misses++;
      else this.hits++;
      const words = entry
        ? '{it} has had the arguments {0} before, so {thread} gets {1} without the function running.'
        : '{it} has no result for the arguments {0} yet, so {thread} runs the function.';
      const values = [args ?? vector(), entry?.value ?? null];
      tell(this, { op: entry ? 'hit' : 'miss', use: 'read', words, values });
    });
    return entry;
  }
}

export const MEMO_INTERNALS = [
  native(
    'memo-table',
    '[]',
    'An atom for the results of memoize.',
    () => new MemoTable(`memo ${runtime().next('memo')}`),
    PURE,
  ),
  native('memo-find', '[table args]', 'The entry for args, or nil.', (table, args) =>
    (table as MemoTable).find(args),
  ),
  native(
    'owning-memo',
    '[table f]',
    'f, whose name the tracer gives to the table.',
    (table, f) => {
      cpu.observer?.state.alias(f as object, table as MemoTable);
      return f;
    },
    PURE,
  ),
];
