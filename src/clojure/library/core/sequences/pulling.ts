import { Eduction, Iteration } from '../../../data/reducible';
import { Obj, type Fn, type Value } from '../../../data/value';
import { javaClass, type JavaClass } from '../../../host/java-class';
import { native, PURE, PURE_INLINE } from '../../../runtime/native';

/** The outputs of a transducer that nobody has taken yet. No program ever sees one. */
class Fifo extends Obj {
  readonly items: Value[] = [];
  private taken = 0;

  get javaClass(): JavaClass {
    return javaClass('java.lang.Object');
  }

  take(): Value {
    const item = this.items[this.taken++];
    if (this.taken === this.items.length) this.items.length = this.taken = 0;
    return item;
  }
}

export const PULLING_INTERNALS = [
  native('fifo', '[]', 'An empty mutable queue.', () => new Fifo(), PURE_INLINE),
  native(
    'fifo-add',
    '[fifo x]',
    'Adds x at the back.',
    (fifo, item) => (fifo as Fifo).items.push(item),
    PURE_INLINE,
  ),
  native(
    'fifo-any?',
    '[fifo]',
    'Whether it has an item.',
    (fifo) => (fifo as Fifo).items.length > 0,
    PURE_INLINE,
  ),
  native(
    'fifo-take',
    '[fifo]',
    'Removes the front item.',
    (fifo) => (fifo as Fifo).take(),
    PURE_INLINE,
  ),
  native(
    'make-eduction',
    '[walk fold start]',
    'An eduction that these functions seq, reduce and make a cursor over.',
    (walk, fold, start) => new Eduction(walk as Fn, fold as Fn, start as Fn),
    PURE,
  ),
  native(
    'eduction-cursor',
    '[coll]',
    'The function that makes a cursor over an eduction; nil for anything else.',
    (coll) => (coll instanceof Eduction ? coll.startCursor : null),
    PURE,
  ),
  native(
    'make-iteration',
    '[walk fold]',
    'An iteration that these functions seq and reduce.',
    (walk, fold) => new Iteration(walk as Fn, fold as Fn),
    PURE,
  ),
];
