/** The constants that methods on text take: locales (English ones only), charsets and normal forms. */
import { stringHashCode } from '../../../data/murmur3';
import { asString, castError, javaError } from '../../../data/throwable';
import { Obj, type Value } from '../../../data/value';
import { encodingNamed, type Encoding } from '../../../text/bytes';
import { asText } from '../../../text/strings';
import { isInstance } from '../../class-of';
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
    return stringHashCode(this.name);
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

const NORMAL_FORM = 'java.text.Normalizer$Form';

function normalize(text: Value, form: Value): string {
  if (!isInstance(javaClass(NORMAL_FORM), form)) throw castError(form, NORMAL_FORM);
  return asText(text).normalize((form as Constant).name);
}

export const LOCALE_CLASSES: Record<string, ClassSpec> = {
  [NORMAL_FORM]: {
    fields: Object.fromEntries(
      ['NFC', 'NFD', 'NFKC', 'NFKD'].map((name) => [name, () => new Constant(NORMAL_FORM, name)]),
    ),
  },
  'java.text.Normalizer': { statics: { normalize } },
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
