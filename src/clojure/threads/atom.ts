import { Obj, type Value } from '../data/value';
import { javaClass, type JavaClass } from '../host/java-class';
import { cpu } from '../machine/cpu';
import type { Change } from '../machine/observers/state';
import { Reference } from './reference';
import { changing, confirming, reading } from './waiting';

export type Cell = Atom | Volatile;

function read(cell: Cell, toSwap: boolean): Value {
  return reading(cell, () => {
    cpu.observer?.state.cells.read(cell, toSwap);
    return cell.value;
  });
}

/** Returns the value that it replaced. */
function store(cell: Cell, value: Value, how: Change): Value {
  const old = cell.value;
  cell.value = value;
  cpu.observer?.state.cells.changed(cell, old, how);
  return old;
}

export class Atom extends Reference {
  /** A tracer that gives it a card puts its number or its name here. */
  label = 'an atom';

  constructor(public value: Value) {
    super();
    cpu.observer?.state.cells.made(this);
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.Atom');
  }

  deref(): Value {
    return read(this, false);
  }

  /** Begins one attempt of `swap!`. */
  readToSwap(): Value {
    return read(this, true);
  }

  override inspect(): { status: 'ready'; value: Value } {
    return { status: 'ready', value: this.value };
  }

  compareAndSet(expected: Value, value: Value, how: Change): boolean {
    this.validate(value);
    const swapped = (how === 'swap!' ? confirming : changing)(this, () => {
      const unchanged = this.value === expected;
      if (unchanged) store(this, value, how);
      else cpu.observer?.state.cells.missed(this, expected, value, how);
      return unchanged;
    });
    if (swapped) this.notifyWatches(expected, value);
    return swapped;
  }

  /** Returns the value that it replaced. */
  reset(value: Value): Value {
    this.validate(value);
    const old = changing(this, () => store(this, value, 'reset!'));
    this.notifyWatches(old, value);
    return old;
  }
}

export class Volatile extends Obj {
  label = 'a volatile';

  constructor(public value: Value) {
    super();
    cpu.observer?.state.cells.made(this);
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.Volatile');
  }

  override deref(): Value {
    return read(this, false);
  }

  reset(value: Value): Value {
    changing(this, () => store(this, value, 'vreset!'));
    return value;
  }

  override inspect(): { status: 'ready'; value: Value } {
    return { status: 'ready', value: this.value };
  }
}
