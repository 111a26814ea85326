import { ChunkedCons } from '../../../data/chunk';
import { iteratorSeq } from '../../../data/java/iterator';
import { EMPTY_LIST } from '../../../data/list';
import { Eduction, Iteration } from '../../../data/reducible';
import { castError } from '../../../data/throwable';
import { isObj, Obj, type Fn, type Seq, type Value } from '../../../data/value';
import { isInstance } from '../../../host/class-of';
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

export const PULLING = [
  native(
    'iterator-seq',
    '[iter]',
    'A cached seq of what a Java iterator has left. It pulls 32 items at a time.',
    (iterator) => {
      if (isInstance(javaClass('java.util.Iterator'), iterator)) return iteratorSeq(iterator);
      throw castError(iterator, 'java.util.Iterator');
    },
  ),
];

export const PULLING_INTERNALS = [
  native(
    'only-iterable?',
    '[coll]',
    "Whether coll is a Java Iterable that is not one of Clojure's collections.",
    (coll) =>
      isObj(coll) && coll.conj === undefined && isInstance(javaClass('java.lang.Iterable'), coll),
    PURE,
  ),
  native(
    'fifo-onto',
    '[fifo tail]',
    'A seq of its items as one chunk, and then tail.',
    (fifo, tail) => new ChunkedCons((fifo as Fifo).items, 0, (tail as Seq | null) ?? EMPTY_LIST),
    PURE,
  ),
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
