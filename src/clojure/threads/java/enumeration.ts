import { arrayOf } from '../../data/array';
import { asString, castError, illegalArgument } from '../../data/throwable';
import { Obj, type Value } from '../../data/value';
import type { ClassSpec } from '../../host/class-table';
import { javaClass, type JavaClass } from '../../host/java-class';

export class EnumConstant extends Obj {
  constructor(
    private readonly type: Enumeration,
    readonly name: string,
    readonly ordinal: number,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass(this.type.className);
  }

  override compareTo(other: Value): number {
    return this.ordinal - this.type.cast(other).ordinal;
  }

  override toText(): string {
    return this.name;
  }
}

/** A Java `enum`. */
export class Enumeration {
  readonly constants: readonly EnumConstant[];

  constructor(
    readonly className: string,
    names: readonly string[],
  ) {
    this.constants = names.map((name, ordinal) => new EnumConstant(this, name, ordinal));
  }

  named(name: string): EnumConstant {
    const found = this.constants.find((constant) => constant.name === name);
    if (found !== undefined) return found;
    throw illegalArgument(`No enum constant ${this.className.replace('$', '.')}.${name}`);
  }

  cast(value: Value): EnumConstant {
    if (value instanceof EnumConstant && this.constants.includes(value)) return value;
    throw castError(value, this.className);
  }

  spec(methods: ClassSpec<EnumConstant>['methods'] = {}): ClassSpec<EnumConstant> {
    return {
      fields: Object.fromEntries(this.constants.map((constant) => [constant.name, () => constant])),
      statics: {
        values: () => arrayOf(this.className, [...this.constants]),
        valueOf: (name: Value) => this.named(asString(name)),
      },
      methods: { name: (self) => self.name, ordinal: (self) => self.ordinal, ...methods },
    };
  }
}
