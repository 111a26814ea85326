import { intIndex } from '../../../data/access';
import { keyword } from '../../../data/names';
import { notNil } from '../../../data/nil';
import { cast } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { cpu } from '../../../machine/cpu';
import { once } from '../../../machine/restart';
import { runTask } from '../../../machine/task';
import { toIndex } from '../../../numbers/arithmetic';
import { native, PURE, RESUMABLE, type Implementation } from '../../../runtime/native';
import { runtime } from '../../../runtime/runtime';
import { Attempt, Ref } from '../../../threads/ref';
import { transact } from '../../../threads/transaction';
import { configure } from './references';

const asRef = (value: Value): Ref => cast(value, Ref, 'clojure.lang.Ref');

function ref([value, ...rest]: Value[]): Value {
  const made = once(() => new Ref(`ref ${runtime().next('ref')}`, value));
  const options = configure(made, value, rest);
  made.minHistory = toIndex(options.lookup(keyword('min-history'), made.minHistory));
  made.maxHistory = toIndex(options.lookup(keyword('max-history'), made.maxHistory));
  return made;
}

const historyBound = (bound: 'minHistory' | 'maxHistory'): Implementation => ({
  1: (target) => asRef(target)[bound],
  2: (target, n) => {
    if (target !== null) asRef(target);
    const size = intIndex(n);
    return Object.assign(asRef(target), { [bound]: size });
  },
});

export const TRANSACTIONS = [
  native(
    'ref',
    '[x] [x & options]',
    'A reference that changes only inside dosync. Options are :meta, :validator, :min-history and :max-history.',
    { rest: ref },
  ),
  native(
    'ref-set',
    '[ref val]',
    'Inside dosync, sets the ref and returns val.',
    (target, value) => {
      const changed = asRef(notNil(target, 'clojure.lang.Ref.set(Object)', 'ref'));
      return Attempt.current().set(changed, value);
    },
  ),
  native(
    'ensure',
    '[ref]',
    'Inside dosync, reads the ref and keeps other transactions from changing it.',
    (target) => {
      const kept = asRef(notNil(target, 'clojure.lang.Ref.touch()', 'ref'));
      return Attempt.current().ensure(kept);
    },
  ),
  native(
    'ref-history-count',
    '[ref]',
    'How many older values the ref keeps for slow readers.',
    (target) => asRef(target).history.length - 1,
    PURE,
  ),
  native(
    'ref-min-history',
    '[ref] [ref n]',
    'Gets or sets how many older values the ref always keeps.',
    historyBound('minHistory'),
    PURE,
  ),
  native(
    'ref-max-history',
    '[ref] [ref n]',
    'Gets or sets how many older values the ref may keep.',
    historyBound('maxHistory'),
    PURE,
  ),
];

export const TRANSACTION_INTERNALS = [
  native(
    'in-transaction',
    '[body]',
    'Calls body until it commits.',
    (body) => runTask(transact(body)),
    RESUMABLE,
  ),
  native(
    'transaction-running?',
    '[]',
    'Whether this thread is inside dosync.',
    () => cpu.scheduler.current.transaction !== null,
    PURE,
  ),
  native('value-in-transaction', '[ref]', 'deref, but only of a ref inside dosync.', (target) => {
    const read = asRef(target);
    const attempt = Attempt.current();
    return read.look(() => attempt.read(read));
  }),
  native('commute-with', '[ref step]', 'Does the work of commute.', (target, step) => {
    const changed = asRef(target);
    return Attempt.current().commute(changed, step);
  }),
];
