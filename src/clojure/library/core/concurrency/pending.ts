import { having } from '../../../data/access';
import { notNil } from '../../../data/nil';
import { isInstance } from '../../../host/class-of';
import { javaClass } from '../../../host/java-class';
import { asFn } from '../../../machine/call';
import { once } from '../../../machine/restart';
import { native, PURE, RESUMABLE } from '../../../runtime/native';
import { runtime } from '../../../runtime/runtime';
import { Delay, Future, Promised } from '../../../threads/pending';
import { foreign } from '../../../types/foreign';

const FUTURE = 'java.util.concurrent.Future';

export const PENDING = [
  native(
    'realized?',
    '[x]',
    'Whether a delay, future or promise has its value, or a lazy seq its first cell. It runs nothing.',
    (x) =>
      having(
        notNil(x, 'clojure.lang.IPending.isRealized()', 'x'),
        'isRealized',
        'clojure.lang.IPending',
      ).isRealized(),
  ),
  native('delay?', '[x]', 'Whether x is a delay.', (x) => x instanceof Delay, PURE),
  native('force', '[x]', 'The value of x if it is a delay, and otherwise x.', (x) =>
    x instanceof Delay ? x.deref() : x,
  ),
  native(
    'promise',
    '[]',
    'A place for one value. deref waits until deliver has put it there.',
    () => new Promised(`promise ${runtime().next('promise')}`),
    PURE,
  ),
  native(
    'deliver',
    '[promise val]',
    'Gives a promise its value and wakes its readers. A second delivery does nothing.',
    (target, value) => asFn(target, '"promise"')(value),
    RESUMABLE,
  ),
  native(
    'future-call',
    '[f]',
    'Starts calling f on another thread, and returns a future for its result.',
    (body) => once(() => new Future(`future ${runtime().next('future')}`, body)),
  ),
  native('future?', '[x]', 'Whether x is a future.', (x) => isInstance(javaClass(FUTURE), x), PURE),
  native('future-done?', '[f]', 'Whether the future has returned, thrown or been cancelled.', (f) =>
    foreign(f, FUTURE, 'isDone'),
  ),
  native(
    'future-cancel',
    '[f]',
    'Cancels an unfinished future and interrupts its thread. Says whether it did.',
    (f) => foreign(f, FUTURE, 'cancel', true),
  ),
  native('future-cancelled?', '[f]', 'Whether the future was cancelled.', (f) =>
    foreign(f, FUTURE, 'isCancelled'),
  ),
];
