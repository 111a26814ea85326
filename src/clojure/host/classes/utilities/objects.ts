import { javaEquals, javaHashCode } from '../../../data/equality';
import type { Value } from '../../../data/value';
import { str } from '../../../runtime/print-settings';
import { varargs } from '../../../text/arrays';
import type { ClassSpec } from '../../class-table';
import { required } from '../object';

export const OBJECTS: ClassSpec = {
  statics: {
    equals: javaEquals,
    hashCode: javaHashCode,
    hash: (values) =>
      varargs(values).reduce<number>(
        (sum, each) => (Math.imul(31, sum) + javaHashCode(each)) | 0,
        1,
      ),
    requireNonNullElse: (value, otherwise) => value ?? required(otherwise, 'defaultObj'),
    isNull: (value) => value === null,
    nonNull: (value) => value !== null,
    requireNonNull: [(value: Value): Value => required(value, null), required],
    toString: [
      (value: Value): Value => (value === null ? 'null' : str(value)),
      (value: Value, otherwise: Value): Value => (value === null ? otherwise : str(value)),
    ],
  },
};
