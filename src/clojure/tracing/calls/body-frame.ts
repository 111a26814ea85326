import type { Binding, Invocation } from '../../../trace/calls/events';
import { isSeq, type Value } from '../../data/value';
import type { Slots, WatchedBody } from '../../machine/place';
import { preview } from '../preview';

/** A local's value is previewed only if a step shows it, or when the thread leaves the stack. */
class Local {
  private text: string | null = null;

  constructor(
    readonly name: string,
    private value: Value | undefined,
  ) {}

  /** More of a seq may be realized by the next step. */
  get changes(): boolean {
    return this.value !== undefined && isSeq(this.value);
  }

  get binding(): Binding {
    if (this.value !== undefined && (this.text === null || this.changes))
      this.text = preview(this.value);
    return [this.name, this.text!];
  }

  release(): void {
    if (typeof this.value !== 'object' && typeof this.value !== 'function') return;
    this.text = this.binding[1];
    this.value = undefined;
  }
}

const NONE: Local[] = [];

/** A function or another body in the user's code that has not returned. */
export class BodyFrame {
  readonly type = 'body';
  private captured: (Local | null)[];
  private slots: (Local | null)[] = [];
  /** Whether it has run since it last let go of its values. */
  holding = true;
  private bindings = 0;
  /** With detail, for a function. */
  call: Invocation | null = null;

  constructor(
    readonly body: WatchedBody,
    /** How many of the thread's calls and cells lie outside it. */
    readonly depth: number,
    captured: readonly Value[],
    args: readonly Value[],
  ) {
    this.captured =
      captured.length === 0 ? NONE : body.captured.map((name, i) => new Local(name, captured[i]));
    this.bind({ first: 0, names: body.params }, args);
  }

  get locals(): Binding[] {
    return [...this.captured, ...this.slots].flatMap((local) => (local ? [local.binding] : []));
  }

  /** A number that stays the same only while `locals` does. */
  get stamp(): number {
    const changes = (local: Local | null): boolean => local?.changes ?? false;
    return this.slots.some(changes) || this.captured.some(changes) ? NaN : this.bindings;
  }

  /** The own name of the function that the local `name` holds, if it has one. */
  functionIn(name: string): string | null {
    const local = [...this.captured, ...this.slots].findLast((one) => one?.name === name);
    return /^#fn (?!fn$)(.+)/.exec(local?.binding[1] ?? '')?.[1] ?? null;
  }

  has(name: string): boolean {
    return this.body.captured.includes(name) || this.slots.some((local) => local?.name === name);
  }

  bind({ first, names }: Slots, values: readonly Value[]): void {
    const { slots } = this;
    while (slots.length > first) slots.pop();
    for (let i = 0; i < names.length; i++) {
      const name = names[i];
      slots.push(name === null ? null : new Local(name, values[i]));
    }
    this.holding = true;
    this.bindings++;
  }

  /** For a body that has returned and will not be shown again. A link may still lead to it. */
  forget(): void {
    this.captured = this.slots = NONE;
  }

  /** Keeps only previews, so that no head of a lazy seq is retained. */
  release(): void {
    for (const local of [...this.captured, ...this.slots]) local?.release();
    this.holding = false;
    this.bindings++;
  }
}
