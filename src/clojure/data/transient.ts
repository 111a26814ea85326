/**
 * Collections under construction. Each change is made after the last thing that may suspend, so a
 * native may make one change; for more, see `stepwise`.
 */
import { checkLookupArity, lookUpIn } from '../machine/call';
import { stepwise } from '../machine/stepwise';
import { pairsToAdd, type AbstractMap } from './abstract-map';
import { javaError, type Throwable } from './throwable';
import { Obj, type Value } from './value';
import { MapEntry } from './vector';

export function usedAfterPersistent(): Throwable {
  return javaError('java.lang.IllegalAccessError', 'Transient used after persistent! call');
}

export abstract class Transient extends Obj {
  /** `conj!`. */
  abstract add(item: Value): Transient;
  abstract persistent(): Obj;

  override invoke(...args: Value[]): Value {
    checkLookupArity(this, args);
    return lookUpIn(this, args[0], args[1] ?? null);
  }
}

export abstract class TransientMap extends Transient {
  private open = true;

  protected abstract readonly size: number;
  protected abstract freeze(): AbstractMap;
  abstract override lookup<Missing>(key: Value, notFound: Missing): Value | Missing;
  abstract put(key: Value, value: Value): TransientMap;
  abstract remove(key: Value): TransientMap;

  protected checkOpen(): void {
    if (!this.open) throw usedAfterPersistent();
  }

  override count(): number {
    this.checkOpen();
    return this.size;
  }

  override contains(key: Value): boolean {
    return this.lookup(key, undefined) !== undefined;
  }

  override entryAt(key: Value): Value {
    const value = this.lookup(key, undefined);
    return value === undefined ? null : new MapEntry(key, value);
  }

  add(item: Value): TransientMap {
    this.checkOpen();
    const pairs = pairsToAdd(item);
    return pairs.length === 2 ? this.put(pairs[0], pairs[1]) : putAll(this, pairs);
  }

  persistent(): AbstractMap {
    this.checkOpen();
    this.open = false;
    return this.freeze();
  }
}

function putAll(map: TransientMap, pairs: readonly Value[]): TransientMap {
  for (let i = 0; i < pairs.length; i += 2) map = stepwise(() => map.put(pairs[i], pairs[i + 1]));
  return map;
}
