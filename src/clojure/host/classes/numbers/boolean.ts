import { primitiveClass } from '../../../data/array-class';
import { asBoolean, BoxedBoolean, unboxed } from '../../../data/boxed-boolean';
import { javaHashCode } from '../../../data/equality';
import { asString } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import type { ClassSpec } from '../../class-table';
import { noConstructor, noOverload } from './members';

const parse = (text: Value): boolean => text !== null && /^true$/i.test(asString(text));

function convert(value: Value, failure: () => unknown): boolean {
  if (typeof unboxed(value) === 'boolean') return asBoolean(value);
  if (typeof value === 'string' || value === null) return parse(value);
  throw failure();
}

const compare = (a: Value, b: Value): number => Number(asBoolean(a)) - Number(asBoolean(b));

export const BOOLEAN: ClassSpec<Value> = {
  construct: (value) => new BoxedBoolean(convert(value, () => noConstructor('java.lang.Boolean'))),
  fields: { TRUE: () => true, FALSE: () => false, TYPE: () => primitiveClass('boolean') },
  statics: {
    parseBoolean: parse,
    valueOf: (value: Value) => convert(value, () => noOverload('valueOf', 1)),
    toString: (value: Value) => String(asBoolean(value)),
    hashCode: (value) => javaHashCode(asBoolean(value)),
    compare,
    logicalAnd: (a, b) => [a, b].map(asBoolean).every(Boolean),
    logicalOr: (a, b) => [a, b].map(asBoolean).some(Boolean),
    logicalXor: (a, b) => asBoolean(a) !== asBoolean(b),
  },
  methods: { booleanValue: asBoolean, compareTo: compare },
};
