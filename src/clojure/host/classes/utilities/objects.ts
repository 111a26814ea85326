import { javaEquals, javaHashCode } from '../../../data/equality';
import type { Value } from '../../../data/value';
import { str } from '../../../runtime/print-settings';
import type { ClassSpec } from '../../class-table';
import { required } from '../object';

export const OBJECTS: ClassSpec = {
  statics: {
    equals: javaEquals,
    hashCode: javaHashCode,
    isNull: (value) => value === null,
    nonNull: (value) => value !== null,
    requireNonNull: [(value: Value): Value => required(value, null), required],
    toString: [
      (value: Value): Value => (value === null ? 'null' : str(value)),
      (value: Value, otherwise: Value): Value => (value === null ? otherwise : str(value)),
    ],
  },
};
