import { LazySeq } from '../data/lazy-seq';
import { arityError } from '../data/throwable';
import type { FnInfo, Value } from '../data/value';
import { restFrom } from '../machine/apply';
import { asFn } from '../machine/call';
import { cpu } from '../machine/cpu';
import type { BodySite, Place, WatchedBody } from '../machine/place';
import { Var } from '../runtime/var';
import type { Arity, Expr, FnExpr, Unit } from './ast';
import { annotateLiveness } from './liveness';
import { lower, telling, type Linker, type Operand } from './lower';
import { rememberBody } from './mentions';
import { ENV, Routine, type Code } from './routine';
import type { Statement } from './statements';

const SUPPORT = {
  $cpu: cpu,
  $asFn: asFn,
  $arityError: arityError,
  $restFrom: restFrom,
  $LazySeq: LazySeq,
};
/** Temporaries are numbered from here, above any local of the analyzer's. */
const FIRST_TEMPORARY = 1_000_000;

const names = (ids: Iterable<number>): string[] => Array.from(ids, (id) => `v${id}`);

/**
 * Makes JavaScript of one unit. The text holds nothing that a user wrote: every string, name and
 * other constant is reached through a table, `K`, as `k0`, `k1` and so on.
 */
class Emitter implements Linker {
  private readonly linked: unknown[] = [];
  private readonly indexes = new Map<unknown, number>();
  /** Each closure is made by a top-level function, so it holds on to its own captures only. */
  private readonly definitions = new Map<number, string>();
  private temporaries = FIRST_TEMPORARY;

  constructor(
    public unit: Unit,
    readonly traced: boolean,
  ) {}

  link(value: unknown): string {
    if (!this.indexes.has(value)) this.indexes.set(value, this.linked.push(value) - 1);
    return `k${this.indexes.get(value)}`;
  }

  temporary(): number {
    return this.temporaries++;
  }

  /** An empty place in the table. */
  reserve(): number {
    return this.linked.push(null) - 1;
  }

  private define(code: string): string {
    const index = this.reserve();
    this.definitions.set(index, code);
    return `k${index}`;
  }

  /** Code that evaluates `expression`, along with any definitions that no earlier code has. */
  build(expression: string): Code {
    const defined = Array.from(
      this.definitions,
      ([index, code]) => `const k${index}=K[${index}]=${code};\n`,
    );
    const code = `${defined.join('')}return ${expression}`;
    const used = new Set(Array.from(code.matchAll(/\bk(\d+)\b/g), (match) => Number(match[1])));
    const fetched = [...used]
      .filter((index) => !this.definitions.has(index))
      .map((index) => `const k${index}=K[${index}];`);
    this.definitions.clear();
    const source = `'use strict';const {${Object.keys(SUPPORT).join(',')}}=S;${fetched.join('')}\n${code}`;
    const made = new Function('S', 'K', source);
    return (table) => made(SUPPORT, table);
  }

  /** Lowers a body. In the user's traced code, it also reports its start, its locals and its end. */
  private lowered(
    { params, body, site }: Arity,
    free = false,
  ): { statements: Statement[]; captured: ReadonlySet<number>; watched: WatchedBody | null } {
    const { places, names: written } = this.unit;
    const shown: string[] = [];
    const watched =
      this.traced && places.length > 0
        ? {
            site: site ?? null,
            captured: shown,
            params: params.map((id) => written?.get(id) ?? null),
          }
        : null;
    const statements = lower(this, params, body, watched, free);
    const captured = new Set(
      [...annotateLiveness(statements)].filter((id) => !params.includes(id)),
    );
    if (watched !== null) {
      const ids = [...captured].filter((id) => written?.has(id)).sort((a, b) => a - b);
      shown.push(...ids.map((id) => written!.get(id)!));
      const lists = [ids, params].map((list) => `[${names(list).join(',')}]`);
      statements.unshift(telling('start', [this.link(watched), ...lists], []));
    }
    return { statements, captured, watched };
  }

  /** The body of one arity, given the JavaScript parameters `a0`, `a1`... Adds to `captures`. */
  private arity(arity: Arity, captures: Set<number>): string {
    const { params, variadic } = arity;
    const { statements, captured, watched } = this.lowered(arity);
    for (const id of captured) captures.add(id);
    const argument = (i: number): string =>
      variadic && i === params.length - 1 ? `$restFrom.apply(${i},arguments)` : `a${i}`;
    return new Routine(statements, false, this, watched).source(
      new Map(params.map((id, i) => [`v${id}`, argument(i)])),
    );
  }

  closure({ name, self, arities }: FnExpr): Operand {
    const captured = new Set<number>();
    const variadic = arities.find((arity) => arity.variadic);
    const counts = arities.flatMap((arity) => (arity === variadic ? [] : arity.params.length));
    const info: FnInfo = { name, counts, required: variadic && variadic.params.length - 1 };
    if (this.traced) rememberBody(info, arities, this.unit);
    const cases = arities
      .filter((arity) => arity !== variadic)
      .map((arity) => `if(n===${arity.params.length}){${this.arity(arity, captured)}}`);
    if (variadic) cases.push(`if(n>=${info.required}){${this.arity(variadic, captured)}}`);
    if (self !== undefined) captured.delete(self);
    const length = Math.max(
      0,
      ...arities.map(({ params, variadic }) => params.length - (variadic ? 1 : 0)),
    );
    const parameters = Array.from({ length }, (_, i) => `a${i}`).join(',');
    const [own, shared, captures] = [
      self === undefined ? 'fn' : `v${self}`,
      this.link(info),
      names(captured).join(','),
    ];
    const fn = `function(${parameters}){const n=arguments.length;${cases.join('')}throw $arityError(${shared}.name,n,${shared})}`;
    const maker = this.define(
      `function(${captures}){const ${own}=${fn};${own}.info=${shared};return ${own}}`,
    );
    return { code: `${maker}(${captures})`, uses: [...captured] };
  }

  lazyCell(body: Expr, clears: boolean, place: Place | null): Operand {
    const site: BodySite = { kind: 'block', name: null, place, params: null };
    const { statements, captured, watched } = this.lowered({ params: [], body, site });
    if (clears) annotateLiveness(statements, captured);
    const inputs = new Map(names(captured).map((name) => [name, `${ENV}.${name}`]));
    const thunk = this.define(
      `function(${ENV}){${new Routine(statements, true, this, watched).source(inputs)}}`,
    );
    return { code: `new $LazySeq(${thunk},{${names(captured).join(',')}})`, uses: [...captured] };
  }

  main(free: boolean): Template {
    const { statements, watched } = this.lowered({ params: [], body: this.unit.expr }, free);
    const code = this.build(
      `function(){${new Routine(statements, false, this, watched).source(new Map())}}`,
    );
    const slots = this.unit.constants.map((constant) => this.indexes.get(constant));
    // The emitter lives on with its routines, and must not keep one run's vars alive.
    for (const slot of slots) {
      if (slot === undefined) continue;
      this.indexes.delete(this.linked[slot]);
      this.linked[slot] = null;
    }
    this.unit = { ...this.unit, constants: [] };
    return (constants) => {
      const table = [...this.linked];
      constants.forEach((constant, i) => {
        const slot = slots[i];
        if (slot !== undefined) table[slot] = constant instanceof Var ? constant.load() : constant;
      });
      return code(table) as () => Value;
    };
  }
}

/** A unit as JavaScript. Given any run's constants, it gives a resumable function that evaluates it. */
export type Template = (constants: readonly Value[]) => () => Value;

/** `free` is for a unit that is only a `fn` or a constant: it then takes no step and cannot suspend. */
export function template(unit: Unit, free: boolean): Template {
  return new Emitter(unit, false).main(free);
}

/** A resumable function that evaluates `unit`. */
export function emit(unit: Unit, traced = false): () => Value {
  return new Emitter(unit, traced).main(false)(unit.constants);
}
