import { cast, nullPointer } from '../../../data/throwable';
import { Obj, type Value } from '../../../data/value';
import { asText } from '../../../text/strings';
import type { ClassSpec } from '../../class-table';
import { javaClass, type JavaClass } from '../../java-class';

const NAME = 'java.util.StringJoiner';

class StringJoiner extends Obj {
  readonly parts: string[] = [];
  whenEmpty: string | null = null;

  constructor(
    readonly delimiter: string,
    private readonly prefix: string,
    private readonly suffix: string,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass(NAME);
  }

  override toText(): string {
    if (this.parts.length === 0 && this.whenEmpty !== null) return this.whenEmpty;
    return this.prefix + this.parts.join(this.delimiter) + this.suffix;
  }
}

function required(value: Value, what: string): string {
  if (value === null) throw nullPointer(`The ${what} must not be null`);
  return asText(value);
}

const construct = (delimiter: Value, prefix: Value, suffix: Value): Value =>
  new StringJoiner(
    required(delimiter, 'delimiter'),
    required(prefix, 'prefix'),
    required(suffix, 'suffix'),
  );

export const STRING_JOINER: ClassSpec<StringJoiner> = {
  construct: [(delimiter: Value): Value => construct(delimiter, '', ''), construct],
  methods: {
    add(self, part) {
      self.parts.push(part === null ? 'null' : asText(part));
      return self;
    },
    merge(self, other) {
      const { parts, delimiter } = cast(other, StringJoiner, NAME);
      if (parts.length > 0) self.parts.push(parts.join(delimiter));
      return self;
    },
    setEmptyValue(self, text) {
      self.whenEmpty = required(text, 'empty value');
      return self;
    },
    length: (self) => self.toText().length,
  },
};
