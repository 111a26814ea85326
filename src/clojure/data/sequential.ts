import { equiv, hash, implementing, javaEquals, javaHashCode, type Sameness } from './equality';
import { mixCollectionHash } from './murmur3';
import { isObj, Obj, type Seq, type Value } from './value';

/** Lists, vectors and seqs: equal when their items are, whatever their class. */
export abstract class Sequential extends Obj {
  abstract override seq(): Seq | null;

  override get sequential(): boolean {
    return true;
  }

  override equiv(other: Value): boolean {
    return this.matches(other, equiv);
  }

  override equals(other: Value): boolean {
    return this.matches(other, javaEquals);
  }

  /** At each step it moves along itself first, and then along `other`. */
  protected matches(other: Value, same: Sameness): boolean {
    if (!isObj(other) || !(other.sequential || implementing(other, 'java.util.List'))) return false;
    if (this.count && other.count && this.count() !== other.count()) return false;
    let mine = this.seq();
    let theirs = other.seq?.() ?? null;
    for (; mine !== null; mine = mine.next(), theirs = theirs.next()) {
      if (theirs === null || !same(mine.first(), theirs.first())) return false;
    }
    return theirs === null;
  }

  override hasheq(): number {
    return orderedHash(this.seq());
  }

  override hashCode(): number {
    let code = 1;
    for (let cell = this.seq(); cell !== null; cell = cell.next()) {
      code = (Math.imul(code, 31) + javaHashCode(cell.first())) | 0;
    }
    return code;
  }
}

export function orderedHash(cell: Seq | null): number {
  let basis = 1;
  let count = 0;
  for (; cell !== null; cell = cell.next(), count++) {
    basis = (Math.imul(basis, 31) + hash(cell.first())) | 0;
  }
  return mixCollectionHash(basis, count);
}
