import { having } from '../../../data/access';
import { notNil } from '../../../data/nil';
import { asString, cast } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import type { ClassSpec } from '../../../host/class-table';
import { asFn } from '../../../machine/call';
import { native } from '../../../runtime/native';
import { runtime } from '../../../runtime/runtime';
import { isa } from '../../../types/hierarchy';
import { MultiFn } from '../../../types/multimethod';
import { shared } from '../../../threads/waiting';

const asMulti = (value: Value, method: string): MultiFn =>
  cast(notNil(value, `clojure.lang.MultiFn.${method}`, 'multifn'), MultiFn, 'clojure.lang.MultiFn');
const methodsOf = (multi: MultiFn): Value => shared(() => multi.tables.methods);
const preferencesOf = (multi: MultiFn): Value => shared(() => multi.tables.preferences);

export const MULTI_FN: ClassSpec<MultiFn> = {
  construct: (name, dispatch, fallback, hierarchy) =>
    new MultiFn(
      asString(name),
      dispatch,
      fallback,
      having(hierarchy, 'deref', 'clojure.lang.IRef'),
    ),
  methods: {
    addMethod(self, key, method) {
      // It is called only for the error that it throws at what is no function.
      asFn(method);
      return self.addMethod(key, method);
    },
    removeMethod: (self, key) => self.removeMethod(key),
    preferMethod: (self, x, y) => self.prefer(x, y),
    reset: (self) => self.reset(),
    getMethod: (self, key) => self.findMethod(key),
    getMethodTable: methodsOf,
    getPreferTable: preferencesOf,
  },
  instanceFields: {
    dispatchFn: (self) => self.dispatchFn,
    defaultDispatchVal: (self) => self.fallback,
    hierarchy: (self) => self.hierarchy,
  },
};

export const MULTIMETHODS = [
  native(
    'isa?',
    '[child parent] [h child parent]',
    'Whether child equals parent, was derived from it or is a class that extends it. Vectors are compared item by item.',
    {
      2: (child, parent) => isa(runtime().coreVar('global-hierarchy').deref(), child, parent),
      3: isa,
    },
  ),
  native('methods', '[multifn]', 'A map from dispatch value to method.', (multi) =>
    methodsOf(asMulti(multi, 'getMethodTable()')),
  ),
  native(
    'prefers',
    '[multifn]',
    'A map from dispatch value to the set of those that it is preferred to.',
    (multi) => preferencesOf(asMulti(multi, 'getPreferTable()')),
  ),
  native(
    'get-method',
    '[multifn dispatch-val]',
    'The method that this dispatch value would get, perhaps the default one, or nil.',
    (multi, key) => asMulti(multi, 'getMethod(Object)').findMethod(key),
  ),
  native(
    'remove-method',
    '[multifn dispatch-val]',
    'Takes away the method for one dispatch value, and returns the multimethod.',
    (multi, key) => asMulti(multi, 'removeMethod(Object)').removeMethod(key),
  ),
  native(
    'remove-all-methods',
    '[multifn]',
    'Takes away every method and preference, and returns the multimethod.',
    (multi) => asMulti(multi, 'reset()').reset(),
  ),
  native(
    'prefer-method',
    '[multifn dispatch-val-x dispatch-val-y]',
    'Settles a tie: where the methods for x and y both match, the one for x wins.',
    (multi, x, y) => asMulti(multi, 'preferMethod(Object, Object)').prefer(x, y),
  ),
];

export const MULTIMETHOD_INTERNALS = [
  native('add-method', '[multifn key method]', 'Does the work of defmethod.', (multi, key, fn) =>
    asMulti(multi, 'addMethod(Object, clojure.lang.IFn)').addMethod(key, fn),
  ),
];
