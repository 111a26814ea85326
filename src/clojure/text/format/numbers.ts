/** The conversions of numbers in `format`. */
import { refuseFlags, type Specifier } from './specifier';

/** A number without its sign: `0.digits` times ten to the power `point`. Zero has no digits. */
interface Decimal {
  readonly digits: string;
  readonly point: number;
}

function parseDecimal(text: string): Decimal {
  const [, whole, fraction = '', exponent = '0'] = /(\d+)(?:\.(\d*))?(?:e(.+))?/i.exec(text)!;
  const digits = (whole + fraction).replace(/^0+/, '');
  return { digits, point: digits === '' ? 1 : digits.length - fraction.length + Number(exponent) };
}

/** Rounds half up, and from the shortest decimal digits: 1.005 becomes 1.01, as on the JVM. */
function rounded({ digits, point }: Decimal, keep: number): Decimal {
  if (keep < 0) return { digits: '', point: 1 };
  const kept = digits.slice(0, keep);
  if (keep >= digits.length || digits[keep] < '5') return { digits: kept, point };
  const raised = String(BigInt(kept) + 1n);
  return { digits: raised, point: point + raised.length - kept.length };
}

const grouped = (digits: string, flags: string): string =>
  flags.includes(',') ? digits.replace(/\B(?=(\d{3})+$)/g, ',') : digits;

const withFraction = (whole: string, fraction: string, flags: string): string =>
  fraction !== '' || flags.includes('#') ? `${whole}.${fraction}` : whole;

function plain(number: Decimal, places: number, flags: string): string {
  const { digits, point } = rounded(number, number.point + places);
  const width = Math.max(point, 1);
  const all = ('0'.repeat(width - point) + digits).padEnd(width + places, '0');
  return withFraction(grouped(all.slice(0, width), flags), all.slice(width, width + places), flags);
}

function scientific(number: Decimal, places: number, flags: string): string {
  const { digits, point } = rounded(number, places + 1);
  const all = digits.padEnd(places + 1, '0');
  const exponent = `${point < 1 ? '-' : '+'}${String(Math.abs(point - 1)).padStart(2, '0')}`;
  return `${withFraction(all[0], all.slice(1, places + 1), flags)}e${exponent}`;
}

/** Puts the sign and `prefix` before `digits`, and zeros between them if those are asked for. */
function signed(
  negative: boolean,
  digits: string,
  { flags, width }: Specifier,
  prefix = '',
): string {
  const bracketed = negative && flags.includes('(');
  const before = (bracketed ? '(' : negative ? '-' : (/[+ ]/.exec(flags)?.[0] ?? '')) + prefix;
  const after = bracketed ? ')' : '';
  const room = flags.includes('0') ? (width ?? 0) - before.length - after.length : 0;
  return before + digits.padStart(room, '0') + after;
}

/** `bits` is the size of the integer's type, and null for a `BigInteger`. */
export function formatInteger(integer: bigint, bits: number | null, specifier: Specifier): string {
  const { conversion, flags } = specifier;
  const size = integer < 0n ? -integer : integer;
  if (conversion === 'd') return signed(integer < 0n, grouped(String(size), flags), specifier);
  const [radix, mark] = conversion === 'o' ? [8, '0'] : [16, '0x'];
  const prefix = flags.includes('#') ? mark : '';
  if (bits === null) return signed(integer < 0n, size.toString(radix), specifier, prefix);
  refuseFlags(specifier, '( +');
  return signed(false, BigInt.asUintN(bits, integer).toString(radix), specifier, prefix);
}

/** `text` spells a finite number in decimal. */
export function formatDecimal(text: string, specifier: Specifier): string {
  const { conversion, flags } = specifier;
  const number = parseDecimal(text);
  const precision = specifier.precision ?? 6;
  let digits: string;
  if (conversion === 'f') digits = plain(number, precision, flags);
  else if (number.digits === '' && text !== '0' && text !== '-0') {
    // A BigDecimal zero shows its scale as the exponent.
    const point = parseDecimal(text.replace(/0(?=E|$)/, '1')).point;
    const places = conversion === 'e' ? precision : (precision || 1) - 1;
    digits = scientific({ digits: '', point }, places, flags);
  } else if (conversion === 'e') digits = scientific(number, precision, flags);
  else {
    const significant = precision || 1;
    const { point } = rounded(number, significant);
    digits =
      point < -3 || point > significant
        ? scientific(number, significant - 1, flags)
        : plain(number, significant - point, flags);
  }
  return signed(text.startsWith('-'), digits, specifier);
}

function hexadecimal(size: number, precision: number | null): string {
  const places = precision === null ? 13 : precision || 1;
  const bits = new DataView(new ArrayBuffer(8));
  bits.setFloat64(0, size);
  if (places < 13) {
    const unit = 1n << BigInt(52 - 4 * places);
    const exact = bits.getBigUint64(0);
    const toEven = exact + unit / 2n - 1n + ((exact / unit) & 1n);
    bits.setBigUint64(0, toEven - (toEven % unit));
  }
  const hex = bits.getBigUint64(0).toString(16).padStart(16, '0');
  const biased = parseInt(hex.slice(0, 3), 16);
  const fraction = hex
    .slice(3)
    .replace(/0+$/, '')
    .padEnd(precision === null ? 1 : places, '0');
  return `${biased === 0 ? 0 : 1}.${fraction}p${size === 0 ? 0 : Math.max(biased, 1) - 1023}`;
}

export function formatDouble(number: number, specifier: Specifier): string {
  if (Number.isNaN(number)) return 'NaN';
  const negative = number < 0 || Object.is(number, -0);
  const size = Math.abs(number);
  if (size === Infinity) return signed(negative, 'Infinity', { ...specifier, width: null });
  if (specifier.conversion === 'a')
    return signed(negative, hexadecimal(size, specifier.precision), specifier, '0x');
  return formatDecimal(`${negative ? '-' : ''}${size}`, specifier);
}
