import { Obj, type Value } from '../data/value';
import { javaClass, type JavaClass } from '../host/java-class';
import { Reference } from './reference';
import { changing, reading } from './waiting';

export class Atom extends Reference {
  constructor(private value: Value) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.Atom');
  }

  deref(): Value {
    return reading(this, () => this.value);
  }

  override inspect(): { status: 'ready'; value: Value } {
    return { status: 'ready', value: this.value };
  }

  compareAndSet(expected: Value, value: Value): boolean {
    this.validate(value);
    const swapped = changing(this, () => {
      if (this.value !== expected) return false;
      this.value = value;
      return true;
    });
    if (swapped) this.notifyWatches(expected, value);
    return swapped;
  }

  /** Returns the value that it replaced. */
  reset(value: Value): Value {
    this.validate(value);
    const old = changing(this, () => {
      const replaced = this.value;
      this.value = value;
      return replaced;
    });
    this.notifyWatches(old, value);
    return old;
  }
}

export class Volatile extends Obj {
  constructor(public value: Value) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.Volatile');
  }

  override deref(): Value {
    return reading(this, () => this.value);
  }

  override inspect(): { status: 'ready'; value: Value } {
    return { status: 'ready', value: this.value };
  }
}
