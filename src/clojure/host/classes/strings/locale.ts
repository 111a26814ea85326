/** The constants that methods on text take: a locale, of which only English is here, and a charset. */
import { asString, javaError } from '../../../data/throwable';
import { Obj, type Value } from '../../../data/value';
import { encodingNamed, type Encoding } from '../../../text/bytes';
import type { ClassSpec } from '../../class-table';
import { javaClass, type JavaClass } from '../../java-class';

class Constant extends Obj {
  constructor(
    private readonly className: string,
    readonly name: string,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass(this.className);
  }

  override equiv(other: Value): boolean {
    return other instanceof Constant && other.name === this.name;
  }

  override hashCode(): number {
    return this.name.length;
  }

  override toText(): string {
    return this.name;
  }
}

const locale = (name: string) => (): Value => new Constant('java.util.Locale', name);
const charset = (name: Encoding) => (): Value => new Constant('java.nio.charset.Charset', name);

/** The encoding that a charset, or its name, stands for. */
export const encodingOf = (value: Value): Encoding =>
  encodingNamed(value instanceof Constant ? value.name : asString(value));

function charsetNamed(name: string): Value {
  try {
    return charset(encodingNamed(name))();
  } catch {
    throw javaError('java.nio.charset.UnsupportedCharsetException', name);
  }
}

export const LOCALE_CLASSES: Record<string, ClassSpec> = {
  'java.util.Locale': {
    fields: { ROOT: locale(''), ENGLISH: locale('en'), US: locale('en_US'), UK: locale('en_GB') },
    statics: { getDefault: locale('en_US') },
  },
  'java.nio.charset.StandardCharsets': {
    fields: {
      UTF_8: charset('UTF-8'),
      ISO_8859_1: charset('ISO-8859-1'),
      US_ASCII: charset('US-ASCII'),
    },
  },
  'java.nio.charset.Charset': {
    statics: { forName: (name) => charsetNamed(asString(name)), defaultCharset: charset('UTF-8') },
    methods: { name: (self: Constant) => self.name },
  },
};
