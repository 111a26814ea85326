import { javaEquals, javaHashCode } from '../../../data/equality';
import { textOf } from '../../../data/java/collection';
import { cast, javaError } from '../../../data/throwable';
import { isTruthy, Obj, type Value } from '../../../data/value';
import type { ClassSpec } from '../../class-table';
import { javaClass, type JavaClass } from '../../java-class';
import { functional } from '../collections/arguments';
import { required } from '../object';

class Optional extends Obj {
  constructor(readonly value: Value) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('java.util.Optional');
  }

  override equiv(other: Value): boolean {
    return other instanceof Optional && javaEquals(this.value, other.value);
  }

  override hashCode(): number {
    return javaHashCode(this.value);
  }

  override toText(): string {
    return this.value === null ? 'Optional.empty' : `Optional[${textOf(this.value)}]`;
  }
}

const EMPTY = new Optional(null);
const ofNullable = (value: Value): Value => (value === null ? EMPTY : new Optional(value));

function get({ value }: Optional): Value {
  if (value === null) throw javaError('java.util.NoSuchElementException', 'No value present');
  return value;
}

/** What `target`, which is of a functional interface, makes of the value. Nil if there is none. */
function applied({ value }: Optional, target: Value, type: string, method: string): Value {
  const call = functional(target, type, method);
  return value === null ? null : call(value);
}

const mapped = (self: Optional, mapper: Value): Value =>
  applied(self, mapper, 'java.util.function.Function', 'apply');

export const OPTIONAL: ClassSpec<Optional> = {
  statics: { empty: () => EMPTY, of: (value) => ofNullable(required(value, null)), ofNullable },
  methods: {
    get,
    orElseThrow: get,
    isPresent: (self) => self.value !== null,
    isEmpty: (self) => self.value === null,
    orElse: (self, otherwise) => self.value ?? otherwise,
    orElseGet(self, supplier) {
      const supply = functional(supplier, 'java.util.function.Supplier', 'get');
      return self.value ?? supply();
    },
    map: (self, mapper) => ofNullable(mapped(self, mapper)),
    flatMap: (self, mapper) => cast(mapped(self, mapper) ?? EMPTY, Optional, 'java.util.Optional'),
    filter: (self, test) =>
      isTruthy(applied(self, test, 'java.util.function.Predicate', 'test')) ? self : EMPTY,
    ifPresent(self, action) {
      applied(self, action, 'java.util.function.Consumer', 'accept');
      return null;
    },
  },
};
