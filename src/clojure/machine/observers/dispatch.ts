import type { Value } from '../../data/value';
import type { JavaClass } from '../../host/java-class';
import type { DispatchRules, MethodChoice } from '../../types/method-choice';

/** A choice, with the rules under which it was made. */
export type Ruling = MethodChoice & { readonly rules: DispatchRules };

export interface DispatchObserver {
  methodChosen(name: string, dispatchValue: Value, ruling: Ruling): void;
  /** The function `name` of `protocol` meets a class for the first time. */
  protocolChosen(protocol: Value, name: string, type: JavaClass | null): void;
}
