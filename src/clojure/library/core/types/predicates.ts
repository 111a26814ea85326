import { Char } from '../../../data/char';
import { Keyword, Named, Sym } from '../../../data/names';
import { AbstractMap } from '../../../data/abstract-map';
import { metaOf } from '../../../data/access';
import { keyword } from '../../../data/names';
import { AbstractSet } from '../../../data/set';
import { cast } from '../../../data/throwable';
import { isObj, isSeq, type Value } from '../../../data/value';
import { AbstractVector } from '../../../data/vector';
import { classOf, isInstance } from '../../../host/class-of';
import { JavaClass, javaClass } from '../../../host/java-class';
import { native, PURE, PURE_INLINE, type Native } from '../../../runtime/native';

const test = (name: string, what: string, holds: (x: Value) => boolean): Native =>
  native(name, '[x]', `Whether x ${what}.`, holds, PURE);
const implementing = (name: string) => (x: Value) => isInstance(javaClass(name), x);
const classOrNil = (x: Value): Value => (x === null ? null : classOf(x));

export const PREDICATES = [
  native('nil?', '[x]', 'Whether x is nil.', (x) => x === null, PURE_INLINE),
  test('some?', 'is anything but nil', (x) => x !== null),
  test('any?', 'is anything at all: always true', () => true),
  test('true?', 'is true itself', (x) => x === true),
  test('false?', 'is false itself', (x) => x === false),
  test('boolean?', 'is true or false', (x) => typeof x === 'boolean'),
  test('string?', 'is a string', (x) => typeof x === 'string'),
  test('char?', 'is a character', (x) => x instanceof Char),
  test('keyword?', 'is a keyword', (x) => x instanceof Keyword),
  test('symbol?', 'is a symbol', (x) => x instanceof Sym),
  test('ident?', 'is a keyword or a symbol', (x) => x instanceof Named),
  test('fn?', 'is a function, and not merely callable', (x) => typeof x === 'function'),
  test(
    'ifn?',
    'can be called, as functions, keywords, maps, sets and vectors can',
    implementing('clojure.lang.IFn'),
  ),
  test('seq?', 'is a seq. It realizes nothing', isSeq),
  test('vector?', 'is a vector', (x) => x instanceof AbstractVector),
  test('map?', 'is a map', (x) => x instanceof AbstractMap),
  test('set?', 'is a set', (x) => x instanceof AbstractSet),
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
  native('class', '[x]', 'The class of x, or nil for nil.', classOrNil, PURE),
  native(
    'type',
    '[x]',
    'The :type in the metadata of x, or else its class.',
    (x) => metaOf(x)?.lookup(keyword('type'), null) ?? classOrNil(x),
  ),
  native(
    'instance?',
    '[c x]',
    'Whether x is of class c or one that extends it.',
    (type, x) => isInstance(cast(type, JavaClass, 'java.lang.Class'), x),
    PURE,
  ),
];
