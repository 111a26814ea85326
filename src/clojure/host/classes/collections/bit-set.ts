/** `java.util.BitSet`, which prime sieves use. */
import { checkLength } from '../../../data/array';
import { cast, indexOutOfBounds, javaError } from '../../../data/throwable';
import { isTruthy, Obj, type Value } from '../../../data/value';
import { toIndex } from '../../../numbers/arithmetic';
import type { ClassSpec } from '../../class-table';
import { javaClass, type JavaClass } from '../../java-class';
import { overloads } from './arguments';

class BitSet extends Obj {
  /** A byte for each bit. Those past the end are clear. */
  bits = new Uint8Array(0);

  get javaClass(): JavaClass {
    return javaClass('java.util.BitSet');
  }

  get length(): number {
    return this.bits.lastIndexOf(1) + 1;
  }

  /** Gives each bit from `start` up to `end` what `change` makes of it. */
  update(start: number, end: number, change: (bit: number, index: number) => number): null {
    if (end > this.bits.length) {
      checkLength(end >> 3);
      const grown = new Uint8Array(Math.max(end, 2 * this.bits.length));
      grown.set(this.bits);
      this.bits = grown;
    }
    for (let i = start; i < end; i++) this.bits[i] = change(this.bits[i], i);
    return null;
  }

  override equiv(other: Value): boolean {
    return other instanceof BitSet && other.toText() === this.toText();
  }

  /** Java's: each 64-bit word times its position from 1, all combined by xor. */
  override hashCode(): number {
    let code = 1234n;
    for (let start = 0; start < this.bits.length; start += 64) {
      const word = this.bits
        .subarray(start, start + 64)
        .reduceRight((sum, bit) => 2n * sum + BigInt(bit), 0n);
      code ^= word * BigInt(start / 64 + 1);
    }
    return Number(BigInt.asIntN(32, (code >> 32n) ^ code));
  }

  override toText(): string {
    const indexes: number[] = [];
    this.bits.forEach((bit, index) => bit && indexes.push(index));
    return `{${indexes.join(', ')}}`;
  }
}

function checked(position: Value, name = 'bitIndex'): number {
  const index = toIndex(position);
  if (index < 0) throw indexOutOfBounds(`${name} < 0: ${index}`);
  return index;
}

function changeOne(self: BitSet, position: Value, change: (bit: number) => number): null {
  const index = checked(position);
  return self.update(index, index + 1, change);
}

function changeRange(self: BitSet, from: Value, to: Value, change: (bit: number) => number): null {
  const [start, end] = [checked(from, 'fromIndex'), checked(to, 'toIndex')];
  if (start > end) throw indexOutOfBounds(`fromIndex: ${start} > toIndex: ${end}`);
  return self.update(start, end, change);
}

const combining =
  (combine: (mine: number, theirs: number) => number) => (self: BitSet, value: Value) => {
    const other = cast(value, BitSet, 'java.util.BitSet');
    const end = Math.max(self.length, other.length);
    return self.update(0, end, (bit, index) => combine(bit, other.bits[index] ?? 0));
  };

const BIT_SET: ClassSpec<BitSet> = {
  construct: overloads(
    () => new BitSet(),
    (size) => {
      if (toIndex(size) >= 0) return new BitSet();
      throw javaError('java.lang.NegativeArraySizeException', `nbits < 0: ${toIndex(size)}`);
    },
  ),
  methods: {
    get: (self, index) => self.bits[checked(index)] === 1,
    set: overloads(
      (self, index) => changeOne(self, index, () => 1),
      (self, from, to) =>
        typeof to === 'boolean'
          ? changeOne(self, from, () => Number(to))
          : changeRange(self, from, to, () => 1),
      (self, from, to, on) => changeRange(self, from, to, () => Number(isTruthy(on))),
    ),
    clear: overloads(
      (self) => self.update(0, self.length, () => 0),
      (self, index) => changeOne(self, index, () => 0),
      (self, from, to) => changeRange(self, from, to, () => 0),
    ),
    flip: overloads(
      (self, index) => changeOne(self, index, (bit) => 1 - bit),
      (self, from, to) => changeRange(self, from, to, (bit) => 1 - bit),
    ),
    nextSetBit: (self, from) => self.bits.indexOf(1, checked(from, 'fromIndex')),
    nextClearBit(self, from) {
      const found = self.bits.indexOf(0, checked(from, 'fromIndex'));
      return found < 0 ? Math.max(self.bits.length, toIndex(from)) : found;
    },
    cardinality: (self) => self.bits.reduce((sum, bit) => sum + bit, 0),
    length: (self) => self.length,
    isEmpty: (self) => self.length === 0,
    clone: (self) => Object.assign(new BitSet(), { bits: self.bits.slice() }),
    and: combining((mine, theirs) => mine & theirs),
    or: combining((mine, theirs) => mine | theirs),
    xor: combining((mine, theirs) => mine ^ theirs),
    andNot: combining((mine, theirs) => mine & ~theirs),
  },
};

export const BIT_SET_CLASSES: Record<string, ClassSpec> = { 'java.util.BitSet': BIT_SET };
