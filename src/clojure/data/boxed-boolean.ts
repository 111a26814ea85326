import { javaClass, type JavaClass } from '../host/java-class';
import { castError } from './throwable';
import { Obj, type Value } from './value';

/** What `(Boolean. false)` makes: equal to false, but not false itself, and so truthy. */
export class BoxedBoolean extends Obj {
  constructor(readonly value: boolean) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('java.lang.Boolean');
  }

  override equiv(other: Value): boolean {
    return unboxed(other) === this.value;
  }

  override hashCode(): number {
    return this.value ? 1231 : 1237;
  }

  override compareTo(other: Value): number {
    return Number(this.value) - Number(asBoolean(other));
  }

  override toText(): string {
    return String(this.value);
  }

  override printTo(printer: { write(text: string): void }): void {
    printer.write(this.toText());
  }
}

export const unboxed = (value: Value): Value =>
  value instanceof BoxedBoolean ? value.value : value;

export function asBoolean(value: Value): boolean {
  const plain = unboxed(value);
  if (typeof plain === 'boolean') return plain;
  throw castError(value, 'java.lang.Boolean');
}
