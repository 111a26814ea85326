import { metaOf } from '../../../data/access';
import { keyword } from '../../../data/names';
import { notNil } from '../../../data/nil';
import { arraySeq } from '../../../data/seq';
import { setOf } from '../../../data/set';
import { isTruthy, type Value } from '../../../data/value';
import { classOf, isInstance } from '../../../host/class-of';
import { asClass, castTo } from '../../../host/classes/object/class';
import { native, PURE } from '../../../runtime/native';

const classOrNil = (x: Value): Value => (x === null ? null : classOf(x));

/** Clojure's `type`. */
function typeOf(x: Value): Value {
  const declared = metaOf(x)?.lookup(keyword('type'), null) ?? null;
  return isTruthy(declared) ? declared : classOrNil(x);
}

function supers(type: Value): Value {
  const all = isTruthy(type) ? [...asClass(type).ancestry].slice(1) : [];
  return all.length === 0 ? null : setOf(all);
}

export const CLASS_FUNCTIONS = [
  native('class', '[x]', 'The class of x, or nil for nil.', classOrNil, PURE),
  native('type', '[x]', 'The :type in the metadata of x, or else its class.', typeOf),
  native(
    'instance?',
    '[c x]',
    'Whether x is of class c or one that extends it.',
    (type, x) => isInstance(asClass(notNil(type, 'java.lang.Class.isInstance(Object)', 'c')), x),
    PURE,
  ),
  native(
    'cast',
    '[c x]',
    'Returns x if it is nil or an instance of c, and throws otherwise.',
    (type, x) => castTo(asClass(notNil(type, 'java.lang.Class.cast(Object)', 'c')), x),
    PURE,
  ),
  native(
    'bases',
    '[c]',
    'A seq of the class that c extends and the interfaces that it names, or nil.',
    (type) => (isTruthy(type) ? arraySeq(asClass(type).bases) : null),
    PURE,
  ),
  native(
    'supers',
    '[class]',
    'The set of all that a class extends or implements, at any distance, or nil.',
    supers,
  ),
];
