import { unboxed } from '../../../data/boxed-boolean';
import { Char } from '../../../data/char';
import { Keyword, Named, Sym } from '../../../data/names';
import { isObj, isSeq, type Value } from '../../../data/value';
import { isInstance } from '../../../host/class-of';
import { JavaClass, javaClass } from '../../../host/java-class';
import { native, PURE, PURE_INLINE, type Native } from '../../../runtime/native';

const test = (name: string, what: string, holds: (x: Value) => boolean): Native =>
  native(name, '[x]', `Whether x ${what}.`, holds, PURE);

function implementing(name: string): (x: Value) => boolean {
  let type: JavaClass | undefined;
  return (x) => isInstance((type ??= javaClass(name)), x);
}

function byNamespace(kind: string, what: string, type: abstract new (...args: never[]) => Named) {
  return [
    test(
      `simple-${kind}?`,
      `is ${what} with no namespace`,
      (x) => x instanceof type && x.ns === null,
    ),
    test(
      `qualified-${kind}?`,
      `is ${what} with a namespace`,
      (x) => x instanceof type && x.ns !== null,
    ),
  ];
}

export const PREDICATES = [
  native('nil?', '[x]', 'Whether x is nil.', (x) => x === null, PURE_INLINE),
  test('some?', 'is anything but nil', (x) => x !== null),
  test('any?', 'is anything at all: always true', () => true),
  test('true?', 'is true itself', (x) => x === true),
  test('false?', 'is false itself', (x) => x === false),
  test('boolean?', 'is true or false', (x) => typeof unboxed(x) === 'boolean'),
  test('string?', 'is a string', (x) => typeof x === 'string'),
  test('char?', 'is a character', (x) => x instanceof Char),
  test('keyword?', 'is a keyword', (x) => x instanceof Keyword),
  test('symbol?', 'is a symbol', (x) => x instanceof Sym),
  test('ident?', 'is a keyword or a symbol', (x) => x instanceof Named),
  test('fn?', 'is a function, and not merely callable', implementing('clojure.lang.Fn')),
  test(
    'ifn?',
    'can be called, as functions, keywords, maps, sets and vectors can',
    implementing('clojure.lang.IFn'),
  ),
  test('seq?', 'is a seq. It realizes nothing', isSeq),
  test('vector?', 'is a vector', implementing('clojure.lang.IPersistentVector')),
  test('map?', 'is a map', implementing('clojure.lang.IPersistentMap')),
  test('set?', 'is a set', implementing('clojure.lang.IPersistentSet')),
  test(
    'list?',
    'is a list. A lazy seq or a cons is not',
    implementing('clojure.lang.IPersistentList'),
  ),
  test(
    'coll?',
    'is a persistent collection or a seq',
    implementing('clojure.lang.IPersistentCollection'),
  ),
  test(
    'sequential?',
    'has its items in an order that counts for equality',
    (x) => isObj(x) && x.sequential,
  ),
  test('associative?', 'supports assoc', implementing('clojure.lang.Associative')),
  test('counted?', 'knows its count without walking', implementing('clojure.lang.Counted')),
  test('map-entry?', 'is an entry of a map', implementing('java.util.Map$Entry')),
  test(
    'seqable?',
    'supports seq',
    (x) => x === null || typeof x === 'string' || (isObj(x) && x.seq !== undefined),
  ),
  test('class?', 'is a class', (x) => x instanceof JavaClass),
  test('uri?', 'is a java.net.URI', implementing('java.net.URI')),
  test('record?', 'is an instance of a defrecord', implementing('clojure.lang.IRecord')),
  ...byNamespace('keyword', 'a keyword', Keyword),
  ...byNamespace('symbol', 'a symbol', Sym),
  ...byNamespace('ident', 'a keyword or a symbol', Named),
];
