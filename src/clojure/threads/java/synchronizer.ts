import { identityHash, Obj } from '../../data/value';
import { javaClass, type JavaClass } from '../../host/java-class';
import { runtime } from '../../runtime/runtime';
import type { Face, Stateful } from '../stateful';

/** `queue 1`, `queue 2` and so on. */
export const nextLabel = (noun: string): string => `${noun} ${runtime().next(`label ${noun}`)}`;

export const addressOf = (object: Obj, className = object.javaClass.name): string =>
  `${className}@${identityHash(object).toString(16)}`;

/** The `toString` that most of `java.util.concurrent` has. */
export const described = (object: Obj, state: string, className?: string): string =>
  `${addressOf(object, className)}[${state}]`;

/** An object of `java.util.concurrent` that has a card. */
export abstract class Synchronizer extends Obj implements Stateful {
  constructor(
    readonly className: string,
    readonly label: string,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass(this.className);
  }

  abstract face(): Face;
}
