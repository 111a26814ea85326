import { conj } from '../data/access';
import { EMPTY_HASH_MAP } from '../data/hash-map';
import { Keyword } from '../data/names';
import { EMPTY_SET } from '../data/set';
import { illegalArgument, illegalState } from '../data/throwable';
import { Obj, type MapLike, type Value } from '../data/value';
import { javaClass, JavaClass } from '../host/java-class';
import { asFn, lookUpIn } from '../machine/call';
import { cpu, savingThen } from '../machine/cpu';
import type { Ruling } from '../machine/observers/dispatch';
import { offTheRecord, once, restartable } from '../machine/restart';
import { toText } from '../print/printer';
import { Var } from '../runtime/var';
import { shared } from '../threads/waiting';
import { chooseMethod, prefers, type DispatchRules } from './method-choice';

export type Tables = Pick<DispatchRules, 'methods' | 'preferences'>;

const NO_TABLES: Tables = { methods: EMPTY_HASH_MAP, preferences: EMPTY_HASH_MAP };

/** The choices made so far under one set of rules. */
interface Choices {
  readonly rules: DispatchRules;
  /** For dispatch values that are equal only when identical, which need no hashing. */
  readonly byIdentity: Map<Value, Ruling>;
  /** For the others, an index into `rulings`. */
  byValue: MapLike;
  readonly rulings: Ruling[];
}

const shown = (value: Value): string => (value === null ? 'null' : toText(value));

const isInterned = (value: Value): boolean =>
  typeof value !== 'object' ||
  value === null ||
  value instanceof Keyword ||
  value instanceof JavaClass;

function call(target: Value, args: Value[]): Value {
  const fn = asFn(target);
  return args.length === 1 ? fn(args[0]) : args.length === 2 ? fn(args[0], args[1]) : fn(...args);
}

const calling = (args: Value[]) => (method: Value) => call(method, args);

export class MultiFn extends Obj {
  private choices: Choices | null = null;
  private current: Tables | null = null;
  /** Whether it has anything but the tables that it began with. */
  changed = false;

  constructor(
    readonly name: string,
    readonly dispatchFn: Value,
    readonly fallback: Value,
    /** A var or another reference that holds the hierarchy. */
    readonly hierarchy: Obj,
    /** Makes the first tables when they are needed. It may not suspend. */
    private readonly initial: () => Tables = () => NO_TABLES,
  ) {
    super();
    // This fails now, rather than at the first call, for what is no function.
    asFn(dispatchFn);
  }

  get javaClass(): JavaClass {
    return javaClass('clojure.lang.MultiFn');
  }

  get tables(): Tables {
    return (this.current ??= this.initial());
  }

  override invoke(...args: Value[]): Value {
    const { dispatchFn } = this;
    let dispatchValue: Value;
    try {
      dispatchValue =
        args.length === 1 && dispatchFn instanceof Keyword
          ? lookUpIn(args[0], dispatchFn)
          : call(dispatchFn, args);
    } catch (thrown) {
      throw savingThen(thrown, this.afterDispatch(args));
    }
    return this.callMethod(dispatchValue, args);
  }

  private afterDispatch(args: Value[]): (dispatchValue: Value) => Value {
    return (dispatchValue) => this.callMethod(dispatchValue, args);
  }

  private callMethod(dispatchValue: Value, args: Value[]): Value {
    const { choices, hierarchy } = this;
    const known =
      choices !== null && hierarchy instanceof Var && choices.rules.hierarchy === hierarchy.deref()
        ? choices.byIdentity.get(dispatchValue)
        : undefined;
    let method: Value;
    try {
      if (known !== undefined && 'method' in known) {
        cpu.observer?.dispatch.methodChosen(this.name, dispatchValue, known);
        method = known.method;
      } else method = resumableMethodFor(this, dispatchValue);
    } catch (thrown) {
      throw savingThen(thrown, calling(args));
    }
    return call(method, args);
  }

  private currentChoices(): Choices {
    const hierarchy = this.hierarchy.deref!();
    return once(() => {
      if (this.choices === null || this.choices.rules.hierarchy !== hierarchy) {
        const rules = { ...this.tables, hierarchy, fallback: this.fallback };
        this.choices = { rules, byIdentity: new Map(), byValue: EMPTY_HASH_MAP, rulings: [] };
      }
      return this.choices;
    });
  }

  private rule(dispatchValue: Value): Ruling {
    let ruling: Ruling | undefined;
    offTheRecord(() => {
      const choices = this.currentChoices();
      const { rules, byIdentity, rulings } = choices;
      const interned = isInterned(dispatchValue);
      const byValue = once(() => choices.byValue);
      ruling = interned
        ? once(() => byIdentity.get(dispatchValue))
        : rulings[byValue.lookup(dispatchValue, -1) as number];
      if (ruling !== undefined) return null;
      const made = (ruling = { ...chooseMethod(rules, dispatchValue), rules });
      if (!('method' in made)) return null;
      if (interned) byIdentity.set(dispatchValue, made);
      else
        choices.byValue = byValue.assoc(
          dispatchValue,
          once(() => rulings.push(made) - 1),
        );
      return null;
    });
    return ruling!;
  }

  private methodOf(ruling: Ruling, dispatchValue: Value): Value {
    if (ruling.outcome === 'no-match') return null;
    if (ruling.outcome !== 'ambiguous') return ruling.method;
    throw illegalArgument(
      `Multiple methods in multimethod '${this.name}' match dispatch value: ${shown(dispatchValue)} -> ${ruling.rivals.map(shown).join(' and ')}, and neither is preferred`,
    );
  }

  /** Clojure's `get-method`. */
  findMethod(dispatchValue: Value): Value {
    return this.methodOf(this.rule(dispatchValue), dispatchValue);
  }

  /** The method for a call. */
  methodFor(dispatchValue: Value): Value {
    const ruling = this.rule(dispatchValue);
    once(() => cpu.observer?.dispatch.methodChosen(this.name, dispatchValue, ruling));
    const method = this.methodOf(ruling, dispatchValue);
    if (method !== null) return method;
    throw illegalArgument(
      `No method in multimethod '${this.name}' for dispatch value: ${shown(dispatchValue)}`,
    ).because({
      kind: 'no-method',
      name: this.name,
      value: dispatchValue,
      methods: this.tables.methods,
    });
  }

  /** Hashing a key may suspend the thread, so a change is made again if another got in first. */
  private change(update: (old: Tables) => Partial<Tables>): this {
    for (;;) {
      const old = shared(() => this.tables);
      const tables = { ...old, ...update(old) };
      const done = once(() => {
        if (this.tables !== old) return false;
        this.current = tables;
        this.changed = true;
        this.choices = null;
        return true;
      });
      if (done) return this;
    }
  }

  addMethod(key: Value, method: Value): this {
    return this.change(({ methods }) => ({ methods: methods.assoc(key, method) }));
  }

  removeMethod(key: Value): this {
    return this.change(({ methods }) => ({ methods: methods.dissoc(key) }));
  }

  reset(): this {
    return this.change(() => NO_TABLES);
  }

  prefer(x: Value, y: Value): this {
    if (prefers(this.currentChoices().rules, y, x)) {
      throw illegalState(
        `Preference conflict in multimethod '${this.name}': ${shown(y)} is already preferred to ${shown(x)}`,
      );
    }
    return this.change(({ preferences }) => ({
      preferences: preferences.assoc(x, conj(preferences.lookup(x, EMPTY_SET), y)),
    }));
  }
}

const resumableMethodFor = restartable((multi: MultiFn, value: Value) => multi.methodFor(value));
