/** Java's `String.format`, in English and in UTC. */
import { unboxed } from '../../data/boxed-boolean';
import { Char } from '../../data/char';
import { JavaDate } from '../../data/date';
import { javaHashCode } from '../../data/equality';
import { javaError } from '../../data/throwable';
import { isTruthy, type Value } from '../../data/value';
import { classOf } from '../../host/class-of';
import { toDouble } from '../../numbers/tower';
import { str } from '../../runtime/print-settings';
import { isCodePoint } from '../characters';
import { formatDate } from './dates';
import { formatDecimal, formatDouble, formatInteger } from './numbers';
import { parseTemplate, refuseFlags, type Specifier } from './specifier';

/** Clojure's own BigInt and Ratio are absent: Java's formatter does not know them. */
const INTEGER_BITS = new Map([
  ['java.lang.Long', 64],
  ['java.lang.Integer', 32],
  ['java.lang.Short', 16],
  ['java.lang.Byte', 8],
  ['java.math.BigInteger', null],
]);

function formatCodePoint(code: number): string {
  if (isCodePoint(code)) return String.fromCodePoint(code);
  throw javaError(
    'java.util.IllegalFormatCodePointException',
    `Code point = 0x${(code >>> 0).toString(16)}`,
  );
}

/** Null if the conversion does not apply to values of that class. */
function convertTyped(value: Value, type: string, specifier: Specifier): string | null {
  const { conversion, letter } = specifier;
  const bits = INTEGER_BITS.get(type);
  if (conversion === 'c') {
    if (value instanceof Char) return value.toText();
    return bits && bits < 64 ? formatCodePoint(toDouble(value)) : null;
  }
  if (conversion === 't') {
    if (value instanceof JavaDate) return formatDate(letter, Number(value.time));
    return bits === 64 ? formatDate(letter, toDouble(value)) : null;
  }
  if ('dox'.includes(conversion))
    return bits === undefined ? null : formatInteger(BigInt(str(value)), bits, specifier);
  if (type === 'java.lang.Double' || type === 'java.lang.Float')
    return formatDouble(toDouble(value), specifier);
  return type === 'java.math.BigDecimal' && conversion !== 'a'
    ? formatDecimal(str(value), specifier)
    : null;
}

function convert(value: Value, specifier: Specifier): string {
  const { conversion, precision, letter } = specifier;
  const cut = (text: string): string => text.slice(0, precision ?? undefined);
  if (conversion === 's') refuseFlags(specifier, '#');
  if (conversion === 'b') return cut(String(isTruthy(unboxed(value))));
  if (value === null) return cut('null');
  if (conversion === 's') return cut(str(value));
  if (conversion === 'h') return cut((javaHashCode(value) >>> 0).toString(16));
  const type = classOf(value).name;
  const text = convertTyped(value, type, specifier);
  if (text !== null) return text;
  throw javaError(
    'java.util.IllegalFormatConversionException',
    `${conversion === 't' ? letter : conversion} != ${type}`,
  );
}

export function format(template: string, args: readonly Value[]): string {
  let inTurn = 0;
  let last = -1;

  function fill(specifier: Specifier): string {
    const { conversion, flags, index, upperCase } = specifier;
    if (conversion === 'n') return '\n';
    if (conversion === '%') return '%';
    if (!flags.includes('<')) last = index === null ? inTurn++ : index - 1;
    if (last < 0 || last >= args.length)
      throw javaError(
        'java.util.MissingFormatArgumentException',
        `Format specifier '${specifier.text}'`,
      );
    const text = convert(args[last], specifier);
    return upperCase ? text.toUpperCase() : text;
  }

  return parseTemplate(template)
    .map((piece) => {
      if (typeof piece === 'string') return piece;
      const width = piece.width ?? 0;
      return piece.flags.includes('-') ? fill(piece).padEnd(width) : fill(piece).padStart(width);
    })
    .join('');
}
