import { primitiveClass } from '../../../data/array-class';
import { javaHashCode } from '../../../data/equality';
import { asString, castError } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import type { ClassSpec } from '../../class-table';
import { noConstructor, noOverload } from './members';

const parse = (text: Value): boolean => text !== null && /^true$/i.test(asString(text));

function take(value: Value): boolean {
  if (typeof value === 'boolean') return value;
  throw castError(value, 'java.lang.Boolean');
}

function convert(value: Value, failure: () => unknown): boolean {
  if (typeof value === 'boolean') return value;
  if (typeof value === 'string' || value === null) return parse(value);
  throw failure();
}

const compare = (a: Value, b: Value): number => Number(take(a)) - Number(take(b));

export const BOOLEAN: ClassSpec<boolean> = {
  construct: (value) => convert(value, () => noConstructor('java.lang.Boolean')),
  fields: { TRUE: () => true, FALSE: () => false, TYPE: () => primitiveClass('boolean') },
  statics: {
    parseBoolean: parse,
    valueOf: (value: Value) => convert(value, () => noOverload('valueOf', 1)),
    toString: (value: Value) => String(take(value)),
    hashCode: (value) => javaHashCode(take(value)),
    compare,
    logicalAnd: (a, b) => [a, b].map(take).every(Boolean),
    logicalOr: (a, b) => [a, b].map(take).some(Boolean),
    logicalXor: (a, b) => take(a) !== take(b),
  },
  methods: { booleanValue: (self) => self, compareTo: compare },
};
