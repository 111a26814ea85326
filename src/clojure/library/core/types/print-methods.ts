/** The methods and preferences that `print-method` and `print-dup` begin with. */
import { EMPTY_HASH_MAP } from '../../../data/hash-map';
import { keyword } from '../../../data/names';
import { setOf } from '../../../data/set';
import { asString } from '../../../data/throwable';
import type { Fn, MapLike, Value } from '../../../data/value';
import { findJavaClass, javaClass } from '../../../host/java-class';
import { BUILT_IN_STYLES, classKey, printKey } from '../../../print/dispatch';
import type { Style } from '../../../print/style';
import { native, PURE } from '../../../runtime/native';
import { runtime } from '../../../runtime/runtime';
import { MultiFn, type Tables } from '../../../types/multimethod';
import { printerFor } from './printing';

const LITERALS = [
  'clojure.lang.BigInt',
  'clojure.lang.Keyword',
  'clojure.lang.Symbol',
  'clojure.lang.Var',
  'java.lang.Boolean',
  'java.lang.Character',
  'java.lang.Class',
  'java.lang.Double',
  'java.lang.Number',
  'java.lang.String',
  'java.math.BigDecimal',
  'java.util.Date',
  'java.util.UUID',
  'java.util.regex.Pattern',
];

interface Defaults {
  /** The classes that are printed in each style. */
  readonly styles: Partial<Record<Style, readonly string[]>>;
  /** Each class, and those that it is preferred to. */
  readonly preferences: Readonly<Record<string, readonly string[]>>;
}

const PRINT_METHOD: Defaults = {
  styles: {
    literal: [
      ...LITERALS,
      'clojure.core.Eduction',
      'clojure.lang.ReaderConditional',
      'clojure.lang.TaggedLiteral',
      'java.lang.Float',
      'java.lang.StackTraceElement',
    ],
    map: ['clojure.lang.IPersistentMap'],
    record: ['clojure.lang.IRecord'],
    vector: ['clojure.lang.IPersistentVector'],
    set: ['clojure.lang.IPersistentSet'],
    seq: ['clojure.lang.ISeq'],
    'java-collection': [
      'java.util.List',
      'java.util.Map',
      'java.util.RandomAccess',
      'java.util.Set',
    ],
    reference: ['clojure.lang.IDeref'],
    error: ['java.lang.Throwable'],
    object: ['java.lang.Object'],
  },
  preferences: {
    'clojure.lang.ISeq': ['java.util.Collection', 'clojure.lang.IPersistentCollection'],
    'clojure.lang.IPersistentCollection': [
      'java.util.Map',
      'java.util.Collection',
      'java.util.RandomAccess',
    ],
    'clojure.lang.IRecord': ['java.util.Map', 'clojure.lang.IPersistentMap'],
    'java.util.RandomAccess': ['java.util.List'],
  },
};

const PRINT_DUP: Defaults = {
  styles: {
    dup: [
      ...LITERALS,
      'clojure.lang.Fn',
      'clojure.lang.IPersistentCollection',
      'clojure.lang.IPersistentList',
      'clojure.lang.IPersistentMap',
      'clojure.lang.IRecord',
      'clojure.lang.ISeq',
      'clojure.lang.Namespace',
      'clojure.lang.PersistentHashMap',
      'clojure.lang.PersistentHashSet',
      'clojure.lang.PersistentVector',
      'clojure.lang.Ratio',
      'java.lang.Long',
      'java.util.Collection',
      'java.util.Map',
    ],
  },
  preferences: {
    'clojure.lang.ISeq': ['java.util.Collection', 'clojure.lang.IPersistentCollection'],
    'clojure.lang.IPersistentCollection': [
      'clojure.lang.Fn',
      'java.util.Map',
      'java.util.Collection',
    ],
    'clojure.lang.IRecord': [
      'java.util.Map',
      'clojure.lang.IPersistentMap',
      'clojure.lang.IPersistentCollection',
    ],
    'java.util.Collection': ['clojure.lang.Fn'],
    'java.util.Map': ['clojure.lang.Fn'],
  },
};

function builtInMethod(style: Style): Fn {
  const method = native(style, '[x writer]', '', (value, writer) => {
    printerFor(writer).printAs(style, value);
    return null;
  }).toFn(`clojure.core/print-${style}`);
  BUILT_IN_STYLES.set(method, style);
  return method;
}

function tablesOf({ styles, preferences }: Defaults): Tables {
  let methods: MapLike = EMPTY_HASH_MAP.assoc(null, builtInMethod('literal'));
  if (styles.dup === undefined)
    methods = methods.assoc(keyword('default'), builtInMethod('untyped'));
  for (const [style, names] of Object.entries(styles)) {
    const method = builtInMethod(style as Style);
    for (const type of names.map(findJavaClass))
      if (type !== null) methods = methods.assoc(type, method);
  }
  return {
    methods,
    preferences: Object.entries(preferences).reduce<MapLike>(
      (all, [name, losers]) => all.assoc(javaClass(name), setOf(losers.map(javaClass))),
      EMPTY_HASH_MAP,
    ),
  };
}

function printingMultimethod(given: Value): Value {
  const name = asString(given);
  const [key, defaults] = name === 'print-dup' ? [classKey, PRINT_DUP] : [printKey, PRINT_METHOD];
  const dispatch = native(name, '[x writer]', '', key).toFn(`clojure.core/${name}`);
  const hierarchy = runtime().coreVar('global-hierarchy');
  return new MultiFn(name, dispatch, keyword('default'), hierarchy, () => tablesOf(defaults));
}

export const PRINT_METHOD_INTERNALS = [
  native(
    'printing-multimethod',
    '[name]',
    'Makes print-method or print-dup.',
    printingMultimethod,
    PURE,
  ),
];
