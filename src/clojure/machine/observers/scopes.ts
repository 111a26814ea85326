import type { Obj, Value } from '../../data/value';
import type { ScopeType } from '../../../trace/scopes/events';
import type { JavaClass } from '../../host/java-class';
import type { Place } from '../place';

/** A `try` in the user's code, as the compiler found it. */
export interface Guard {
  readonly place: Place;
  readonly catches: readonly JavaClass[];
  readonly hasCleanup: boolean;
  /** The local that its `finally` closes. */
  readonly resource: string | null;
}

/** Forms whose effect lasts until they return. All of these concern the running thread. */
export interface ScopeObserver {
  varsSet(type: 'binding' | 'with-redefs', values: readonly (readonly [Obj, Value])[]): void;
  tryStart(guard: Guard, resource: Value): void;
  transactionStart(): void;
  /** The innermost scope of that type ends. `with-open` is a `try`, and `finally` is what follows its body. */
  end(type: Exclude<ScopeType, 'with-open'> | 'finally'): void;
  /** The program reads a var that some scope has set. */
  varRead(read: Obj, value: Value): void;
}
