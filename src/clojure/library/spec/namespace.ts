import { symbol } from '../../data/names';
import { Obj, type MapLike, type Value } from '../../data/value';
import { generatedClass, type JavaClass } from '../../host/java-class';
import type { Library } from '../../runtime/library-image';
import { native, PURE } from '../../runtime/native';

const SPEC_CLASS = generatedClass('clojure.spec.alpha$spec', 'java.lang.Object');

/** An opaque value whose fields, which `registry.clj` lists, are read with keywords. */
class Spec extends Obj {
  constructor(readonly fields: MapLike) {
    super();
  }

  get javaClass(): JavaClass {
    return SPEC_CLASS;
  }

  override lookup<Missing>(key: Value, notFound: Missing): Value | Missing {
    return this.fields.lookup(key, notFound);
  }
}

function definedName(fn: Value): Value {
  const name = typeof fn === 'function' ? (fn.info?.name ?? '') : '';
  return /^[^/]+\/[^/]+$/.test(name) && !/--\d+$/.test(name) ? symbol(name) : null;
}

export default {
  natives: [],
  internals: [
    native(
      'spec-object',
      '[fields]',
      'A spec with the given fields.',
      (fields) => new Spec(fields as MapLike),
      PURE,
    ),
    native(
      'spec-fields',
      '[x]',
      'The fields of a spec; nil for anything else.',
      (x) => (x instanceof Spec ? x.fields : null),
      PURE,
    ),
    native(
      'defined-name',
      '[f]',
      'The symbol of the defn that made a function; nil if none did.',
      definedName,
      PURE,
    ),
  ],
  sources: [
    'registry.clj',
    'checking.clj',
    'combining.clj',
    'maps.clj',
    'collections.clj',
    'matching.clj',
    'sequences.clj',
    'functions.clj',
  ],
  requires: ['clojure.walk'],
} satisfies Library;
