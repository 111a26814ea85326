import { javaClass, type JavaClass } from '../host/java-class';
import { cast, illegalArgument, numberFormatError } from './throwable';
import { Obj, type Value } from './value';

export class Uuid extends Obj {
  /** Its two halves, as signed longs. */
  readonly high: bigint;
  readonly low: bigint;

  constructor(high: bigint, low: bigint) {
    super();
    this.high = BigInt.asIntN(64, high);
    this.low = BigInt.asIntN(64, low);
  }

  get javaClass(): JavaClass {
    return javaClass('java.util.UUID');
  }

  override equiv(other: Value): boolean {
    return other instanceof Uuid && other.high === this.high && other.low === this.low;
  }

  override hashCode(): number {
    const both = this.high ^ this.low;
    return Number(BigInt.asIntN(32, (both >> 32n) ^ both));
  }

  override compareTo(other: Value): number {
    const { high, low } = cast(other, Uuid, 'java.util.UUID');
    return Math.sign(Number(this.high - high || this.low - low));
  }

  override toText(): string {
    return [this.high, this.low]
      .map((half) => BigInt.asUintN(64, half).toString(16).padStart(16, '0'))
      .join('')
      .replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  }

  override printTo(printer: { write(text: string): void }): void {
    printer.write(`#uuid "${this.toText()}"`);
  }
}

function parseField(field: string, bits: number): bigint {
  if (/^\+?$/.test(field)) throw numberFormatError(field && `Error at index 1 in: "${field}"`);
  const valid = /^\+?[\da-f]*/i.exec(field)![0];
  const value = BigInt(`0x0${valid.replace('+', '')}`);
  if (valid === field && value < 2n ** 63n) return BigInt.asUintN(bits, value);
  const index = valid === field ? Math.min(field.length - 1, 16) : valid.length;
  throw numberFormatError(`Error at index ${index} in: "${field}"`);
}

/** As lenient as Java's: any five hexadecimal numbers will do. */
export function parseUuid(text: string): Uuid {
  if (text.length > 36) throw illegalArgument('UUID string too large');
  const fields = text.split('-');
  if (fields.length !== 5) throw illegalArgument(`Invalid UUID string: ${text}`);
  const all = [32, 16, 16, 16, 48].reduce(
    (sum, bits, i) => (sum << BigInt(bits)) | parseField(fields[i], bits),
    0n,
  );
  return new Uuid(all >> 64n, all);
}

/** The SplitMix64 generator's output at a position. */
function scrambled(position: number): bigint {
  let bits = BigInt.asUintN(64, BigInt(position) * 0x9e3779b97f4a7c15n);
  bits = BigInt.asUintN(64, (bits ^ (bits >> 30n)) * 0xbf58476d1ce4e5b9n);
  bits = BigInt.asUintN(64, (bits ^ (bits >> 27n)) * 0x94d049bb133111ebn);
  return bits ^ (bits >> 31n);
}

/** The `serial`th of a fixed series of version 4 UUIDs. */
export function numberedUuid(serial: number): Uuid {
  const high = (scrambled(2 * serial) & ~0xf000n) | 0x4000n;
  return new Uuid(high, (scrambled(2 * serial + 1) >> 2n) | (1n << 63n));
}
