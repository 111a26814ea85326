import type { Place, Slots, WatchedBody } from '../machine/place';
import { Var } from '../runtime/var';
import type { Expr, FnExpr, Unit } from './ast';
import { operatorSource } from './nil-operator';
import type { Exit, Statement } from './statements';

/** JavaScript that has no effect and cannot throw. */
export interface Operand {
  readonly code: string;
  readonly uses: readonly number[];
}

/** What lowering needs from the emitter of the whole unit. */
export interface Linker {
  readonly unit: Unit;
  readonly traced: boolean;
  /** The generated name by which emitted code reaches `value`. */
  link(value: unknown): string;
  temporary(): number;
  closure(fn: FnExpr): Operand;
  /** `clears`: whether the body drops each captured local at its last use. */
  lazyCell(body: Expr, clears: boolean, place: Place | null): Operand;
}

/** Where a value goes: into a local, nowhere (null) or back to the caller. */
type Destination = number | null | 'return';

interface LoopHead {
  readonly label: number;
  readonly params: readonly number[];
  /** The slot of the first of them, in a watched body. */
  readonly first: number;
  /** False for the head of the function itself. */
  readonly inner: boolean;
  recurred: boolean;
}

/** Expressions whose evaluation nobody can notice. */
const INERT = new Set<Expr['op']>(['literal', 'constant', 'local', 'var', 'fn']);

export const local = (id: number): Operand => ({ code: `v${id}`, uses: [id] });
const fixed = (code: string): Operand => ({ code, uses: [] });
const codes = (operands: readonly Operand[]): string => operands.map(({ code }) => code).join(',');

/** A statement that calls `method` of the `BodyObserver`. */
export function telling(
  method: string,
  args: readonly string[],
  uses: readonly number[],
): Statement {
  const code = `$cpu.observer?.bodies.${method}(${args.join(',')})`;
  return { kind: 'assign', target: null, code, uses };
}

/** Turns the body of one function into statements. */
class Lowering {
  private out: Statement[] = [];
  private head: LoopHead | null = null;
  /** How many branches and loops are open. The JVM clears no locals of a lazy cell inside one. */
  private nesting = 0;
  /** The locals that this body binds, as against those that it captures. */
  private readonly own = new Set<number>();

  /** How many slots of a watched body are in scope. */
  private slots: number;

  constructor(
    private readonly linker: Linker,
    private readonly watched: WatchedBody | null,
  ) {
    this.slots = watched?.params.length ?? 0;
  }

  block(fill: () => void): Statement[] {
    const outer = this.out;
    const inner = (this.out = []);
    fill();
    this.out = outer;
    return inner;
  }

  /** `body` as the target of `recur`. Without one it needs no loop. */
  loop(params: readonly number[], body: Expr, to: Destination): void {
    for (const id of params) this.own.add(id);
    const outer = this.head;
    const head = (this.head = {
      label: this.linker.temporary(),
      params,
      first: this.slots - params.length,
      inner: outer !== null,
      recurred: false as boolean,
    });
    const statements = this.block(() => this.into(body, to));
    this.head = outer;
    if (!head.recurred) this.out.push(...statements);
    else
      this.out.push({
        kind: 'loop',
        label: head.label,
        body: [...statements, { kind: 'break', label: head.label }],
      });
  }

  private nested(fill: () => void): void {
    this.nesting++;
    fill();
    this.nesting--;
  }

  /** Tells the observer that the locals `ids` now fill the slots from `first` on. */
  private report(
    method: 'bind' | 'recur',
    first: number,
    ids: readonly number[],
    ...more: unknown[]
  ): void {
    if (this.watched === null) return;
    const { linker } = this;
    const slots: Slots = { first, names: ids.map((id) => linker.unit.names?.get(id) ?? null) };
    const args = [
      linker.link(slots),
      `[${codes(ids.map(local))}]`,
      ...more.map((value) => linker.link(value)),
    ];
    this.out.push(telling(method, args, ids));
  }

  private bindings(
    { op, bindings, body }: Extract<Expr, { op: 'let' | 'loop' }>,
    to: Destination,
  ): void {
    for (const [id] of bindings) this.own.add(id);
    const outer = this.slots;
    for (const [id, init] of bindings) {
      this.into(init, id);
      if (op === 'loop' || this.linker.unit.names?.has(id)) this.report('bind', this.slots++, [id]);
    }
    const ids = bindings.map(([id]) => id);
    if (op === 'let') this.into(body, to);
    else this.nested(() => this.loop(ids, body, to));
    if (to !== 'return' && this.slots > outer) this.report('bind', outer, []);
    this.slots = outer;
  }

  private place(at: number | undefined): Place | null {
    return at === undefined ? null : this.linker.unit.places[at];
  }

  private value(expr: Expr): Operand {
    const { linker } = this;
    if (expr.op === 'literal') return fixed(`(${expr.value})`);
    if (expr.op === 'constant') return fixed(linker.link(linker.unit.constants[expr.index]));
    if (expr.op === 'local') return local(expr.id);
    if (expr.op === 'var' && expr.read === 'linked')
      return fixed(`${linker.link(linker.unit.constants[expr.index])}.linked`);
    const temporary = linker.temporary();
    this.into(expr, temporary);
    return local(temporary);
  }

  private deliver({ code, uses }: Operand, to: Destination): void {
    if (to === 'return' && this.watched !== null) {
      const result = this.linker.temporary();
      this.deliver({ code, uses }, result);
      this.out.push(telling('end', [this.linker.link(this.watched), `v${result}`], [result]), {
        kind: 'return',
        ...local(result),
      });
    } else if (to === 'return') this.out.push({ kind: 'return', code, uses });
    else if (to !== null) this.out.push({ kind: 'assign', target: to, code, uses });
  }

  private into(expr: Expr, to: Destination): void {
    const { linker } = this;
    switch (expr.op) {
      case 'literal':
      case 'constant':
      case 'local':
        return this.deliver(this.value(expr), to);
      case 'var': {
        const name = linker.link(linker.unit.constants[expr.index]);
        return this.deliver(
          fixed(`${name}.${expr.read === 'dynamic' ? 'deref()' : expr.read}`),
          to,
        );
      }
      case 'fn':
        return this.deliver(linker.closure(expr), to);
      case 'lazy':
        return this.invoke(
          linker.lazyCell(expr.body, this.nesting === 0, this.place(expr.at)),
          [],
          { place: this.place(expr.at), suspends: false, traced: true },
          to,
        );
      case 'do':
        return expr.body.forEach((step, i) =>
          this.into(step, i === expr.body.length - 1 ? to : null),
        );
      case 'if': {
        const { code, uses } = this.value(expr.test);
        const [then, otherwise] = [expr.then, expr.otherwise].map((arm) =>
          this.block(() => this.nested(() => this.into(arm, to))),
        );
        this.out.push({
          kind: 'if',
          test: `${code}!==false&&${code}!==null`,
          uses,
          then,
          otherwise,
        });
        return;
      }
      case 'let':
      case 'loop':
        return this.bindings(expr, to);
      case 'recur':
        return this.recur(expr.args, this.place(expr.at));
      case 'call':
        return this.call(expr, to);
      case 'native':
        return this.native(expr, to);
    }
  }

  private recur(args: readonly Expr[], place: Place | null): void {
    const head = this.head!;
    head.recurred = true;
    const temporaries = args.map((arg) => {
      const temporary = this.linker.temporary();
      this.into(arg, temporary);
      return temporary;
    });
    temporaries.forEach((temporary, i) => this.deliver(local(temporary), head.params[i]));
    this.report('recur', head.first, head.params, place, head.inner);
    this.out.push(
      { kind: 'poll', entry: false, exit: { place, suspends: true } },
      { kind: 'continue', label: head.label },
    );
  }

  /** Code that calls the native of `callee` without going through the var; null if it has none. */
  private direct(callee: Var, args: readonly Operand[]): string | null {
    const entry = callee.native?.entry(args.length);
    if (!entry) return null;
    return `${this.linker.link(entry.call)}(${entry.takesArray ? `[${codes(args)}]` : codes(args)})`;
  }

  private native(expr: Extract<Expr, { op: 'native' }>, to: Destination): void {
    const callee = this.linker.unit.constants[expr.index] as Var;
    const args = expr.args.map((arg) => this.value(arg));
    const { suspends, inline } = callee.native!.options;
    const arithmetic = suspends === 'never' && inline === true;
    const exit = {
      place: this.place(expr.at),
      suspends: suspends !== 'never',
      traced: !arithmetic,
    };
    this.invoke(fixed(this.direct(callee, args)!), args, exit, to);
  }

  private call(expr: Extract<Expr, { op: 'call' }>, to: Destination): void {
    const { linker } = this;
    const fn = this.value(expr.fn);
    const place = this.place(expr.at);
    // The JVM casts the operator before it evaluates the operands.
    if (place !== null && expr.args.some(({ op }) => !INERT.has(op))) {
      const code = `typeof ${fn.code}==='function'||$asFn(${fn.code})`;
      this.invoke({ code, uses: fn.uses }, [], { place, suspends: false }, null);
    }
    const args = expr.args.map((arg) => this.value(arg));
    if (expr.quiet === 'splices') {
      const code = `$cpu.observer?.macros.splicing([${codes(args)}])`;
      this.out.push({ kind: 'assign', target: null, code, uses: args.flatMap((arg) => arg.uses) });
    }
    const neverNil = expr.fn.op === 'var' && expr.fn.read === 'linked';
    const source = neverNil ? '' : `,${linker.link(operatorSource(expr, linker.unit, this.own))}`;
    let code = `$asFn(${fn.code}${source})(${codes(args)})`;
    const callee = expr.fn.op === 'var' ? linker.unit.constants[expr.fn.index] : null;
    const direct = callee instanceof Var ? this.direct(callee, args) : null;
    if (direct !== null) code = `${fn.code}===${linker.link(callee)}.linked?${direct}:${code}`;
    this.invoke({ code, uses: fn.uses }, args, { place, suspends: true, traced: !expr.quiet }, to);
  }

  private invoke(call: Operand, args: readonly Operand[], exit: Exit, to: Destination): void {
    const uses = [...call.uses, ...args.flatMap((arg) => arg.uses)];
    const traced = this.linker.traced && exit.traced === true && exit.place !== null;
    const target =
      typeof to === 'number' || (to === null && !traced) ? to : this.linker.temporary();
    const place = traced ? this.linker.link(exit.place) : '';
    const code = traced
      ? `($cpu.observer?.calls.enter(${place},[${codes(args)}]),${call.code})`
      : call.code;
    this.out.push({ kind: 'assign', target, code, uses, exit: { ...exit, traced } });
    if (traced)
      this.out.push({
        kind: 'assign',
        target: null,
        code: `$cpu.observer?.calls.leave(${place},v${target})`,
        uses: [target!],
      });
    if (to === 'return') this.deliver(local(target!), to);
  }
}

/** The statements of a function, which begin by spending a step unless it is `free`. */
export function lower(
  linker: Linker,
  params: readonly number[],
  body: Expr,
  watched: WatchedBody | null,
  free = false,
): Statement[] {
  const lowering = new Lowering(linker, watched);
  const statements = lowering.block(() => lowering.loop(params, body, 'return'));
  if (free)
    return [{ kind: 'assign', target: null, code: '$cpu.depth++', uses: [] }, ...statements];
  return [{ kind: 'poll', entry: true, exit: { place: null, suspends: true } }, ...statements];
}
