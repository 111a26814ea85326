import { javaClass, type JavaClass } from '../host/java-class';
import { Obj, type Value } from './value';

/** The wrapper that ends a reduction early. */
export class Reduced extends Obj {
  constructor(readonly value: Value) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.Reduced');
  }

  override deref(): Value {
    return this.value;
  }

  override inspect(): { status: 'ready'; value: Value } {
    return { status: 'ready', value: this.value };
  }
}
