import type { Running, Work } from '../../../trace/findings/clues';
import type { Harm, ScopeType } from '../../../trace/scopes/events';
import type { Throwable } from '../../data/throwable';
import { isObj, type Obj, type Value } from '../../data/value';
import type { Guard, ScopeObserver } from '../../machine/observers/scopes';
import type { Place } from '../../machine/place';
import { isCollection } from '../../print/printer';
import type { Var } from '../../runtime/var';
import { Ref } from '../../threads/ref';
import type { Thread } from '../../threads/thread';
import type { EventLog } from '../event-log';
import type { Call, Doings } from '../findings/doing';
import { preview } from '../preview';
import type { Open, Scope, Tie } from './scope';

/** How many of the scopes around it a work remembers, innermost first. */
const REMEMBERED = 6;
/** Functions that set vars for their caller. Any other does so for its own use. */
const SETTERS = new Set(['with-bindings*', 'with-redefs-fn', 'push-thread-bindings']);
/** Macros whose scopes are their own business. */
const QUIET = new Set('is are testing deftest ns go go-loop thread alt! alt!! locking'.split(' '));
const NONE: readonly never[] = [];

/** Records scopes in which something lazy or deferred is made, and what that does once they end. */
export class ScopeRecorder implements ScopeObserver {
  /** Each thread's open scopes, outermost first. */
  private stacks = new WeakMap<Thread, Open[]>();
  private readonly around = new WeakMap<Work, readonly Scope[]>();
  private readonly ties = new WeakMap<Running, readonly Tie[]>();
  /** Calls that were given a resource, and the works that such calls made. */
  private readonly handling = new WeakMap<Call | Work, Scope>();
  /** A future that escaped work starts is that work's fault. */
  private readonly starters = new WeakMap<Work, Work>();
  private readonly tokens = new WeakMap<object, symbol>();
  private count = 0;
  private resources = 0;

  constructor(
    private readonly log: EventLog,
    private readonly doings: Doings,
  ) {}

  varsSet(type: 'binding' | 'with-redefs', values: readonly (readonly [Obj, Value])[]): void {
    const place = this.doings.of().calls.at(-1)?.place;
    const known = place && (place.expanded || SETTERS.has(place.operator ?? ''));
    if (!known || values.length === 0) return this.open(type, null);
    for (const [set] of values) (set as Var).reportReads();
    this.open(type, place, {
      names: values.map(([set]) => (set as Var).symbol.name),
      values: values.map(([, value]) => preview(value)),
      vars: new Map(values.map(([set, value]) => [set, this.tokenOf(value)])),
    });
  }

  tryStart(guard: Guard, resource: Value): void {
    const { place, catches } = guard;
    if (guard.resource === null || catches.length > 0 || !isObj(resource)) {
      return this.open('try', place, { guard, names: catches.map((type) => type.simpleName) });
    }
    this.resources++;
    this.open('with-open', place, {
      guard,
      names: [guard.resource.replace(/__\d+.*/, '')],
      parts: new WeakSet([resource]),
    });
  }

  transactionStart(): void {
    this.open('dosync', this.doings.of().calls.at(-1)?.place ?? null);
  }

  private open(
    type: ScopeType,
    place: Place | null,
    fields: Partial<
      Pick<Scope, 'vars' | 'guard' | 'parts'> & Record<'names' | 'values', string[]>
    > = {},
  ): void {
    const { names = NONE, values = NONE, vars = new Map(), guard = null, parts = null } = fields;
    const label = place?.operator ?? type;
    const scope: Scope | null =
      place === null || QUIET.has(label)
        ? null
        : {
            face: { id: this.count++, type, label, range: place.range, names, values },
            vars,
            guard,
            parts,
            cleaned: null,
            used: false,
            ended: false,
            told: 'nothing',
          };
    if (guard?.hasCleanup) this.stack.push({ type: 'finally', scope: null, after: scope });
    this.stack.push({ type: type === 'with-open' ? 'try' : type, scope });
  }

  end(type: ScopeType | 'finally'): void {
    const { stack } = this;
    const at = stack.findLastIndex((open) => open.type === type);
    const scope = at < 0 ? null : stack.splice(at, 1)[0].scope;
    if (scope === null) return;
    scope.ended = true;
    if (scope.told !== 'nothing')
      this.log.add({ kind: 'scope-close', scope: scope.face }, scope.face.range);
  }

  /** The scopes that are open now will end unseen. */
  forgetOpen(): void {
    this.stacks = new WeakMap();
  }

  private get stack(): Open[] {
    const { current } = this.log.scheduler;
    let stack = this.stacks.get(current);
    if (stack === undefined) this.stacks.set(current, (stack = []));
    return stack;
  }

  private get running(): readonly Tie[] {
    if (this.count === 0) return NONE;
    const { running } = this.doings.of();
    return (running && this.ties.get(running)) ?? NONE;
  }

  /** The open scopes that matter to a work of that type. A future is given its maker's bindings. */
  private openFor(type: string): Scope[] {
    if (type === 'promise') return [];
    return this.stack
      .slice(-2 * REMEMBERED)
      .flatMap(({ scope }) => scope ?? [])
      .slice(-REMEMBERED)
      .filter(({ face }) => type !== 'future' || face.type.startsWith('with-'));
  }

  /** Something of that type is about to be made, so the scopes around it are now worth a step. */
  announce(type: string): void {
    for (const scope of this.count === 0 ? NONE : this.openFor(type)) {
      if (scope.told !== 'nothing') continue;
      scope.told = 'open';
      const { face } = scope;
      this.log.add({ kind: 'scope-open', scope: face }, face.range);
    }
  }

  /** What escaped work makes has escaped too. */
  made(work: Work): void {
    if (this.count === 0) return;
    const inherited = this.running.map(({ scope }) => scope);
    const scopes = [...new Set([...this.openFor(work.type).reverse(), ...inherited])];
    if (scopes.length > 0) this.around.set(work, scopes.slice(0, REMEMBERED));
    const late = this.running.find(({ scope }) => scope.ended);
    if (late && work.type === 'future') this.starters.set(work, late.work);
    const call = this.doings.of().calls.at(-1);
    const handled = call && this.handling.get(call);
    if (handled) this.handling.set(work, handled);
  }

  began(running: Running, thread: Thread): void {
    if (this.count === 0) return;
    const { work, outer } = running;
    const scopes = this.around.get(work) ?? NONE;
    const before = (outer && this.ties.get(outer)) ?? NONE;
    if (scopes.length === 0) return void (before.length > 0 && this.ties.set(running, before));
    const boxes = thread.bindings?.boxes;
    const blamed = this.starters.get(work) ?? work;
    const own = scopes.map((scope): Tie => ({
      work: blamed,
      scope,
      boxes,
      scopesBefore: this.count,
    }));
    const others = before.filter(({ scope }) => !scopes.includes(scope));
    this.ties.set(running, [...own, ...others].slice(0, 2 * REMEMBERED));
    if (work.type === 'future') return;
    for (const { scope } of own) {
      if (!scope.ended) continue;
      this.escape(work, scope, null);
      if (this.handling.get(work) === scope) this.escape(work, scope, closed(scope));
      else if (scope.parts !== null && !scope.used && (work.job?.own || work.job?.effects.length))
        this.escape(work, scope, { type: 'after-cleanup' });
    }
  }

  varRead(read: Obj, value: Value): void {
    const tie = this.running.find(({ scope }) => scope.vars.has(read));
    if (!tie?.scope.ended || tie.scope.vars.get(read) === this.tokenOf(value)) return;
    const { work, scope } = tie;
    // The work may have set the var itself, as `bound-fn` and `with-out-str` do.
    if (this.log.scheduler.current.bindings?.boxes.get(read) !== tie.boxes?.get(read)) return;
    const isOwn = (inner: Scope | null): boolean =>
      inner !== null && inner.face.id >= tie.scopesBefore && inner.vars.has(read);
    if (scope.told === 'harm' || this.stack.some((open) => isOwn(open.scope))) return;
    const at = [...scope.vars.keys()].indexOf(read);
    const [name, inside, now] = [scope.face.names[at], scope.face.values[at], preview(value)];
    if (inside !== now || /^#|…/.test(now))
      this.escape(work, scope, { type: 'var', name, inside, now });
  }

  called(args: readonly Value[]): void {
    const given = ({ parts }: Scope): boolean =>
      parts !== null && args.some((arg) => parts.has(arg as object));
    for (const { work, scope } of this.running) {
      if (!scope.ended) continue;
      if (given(scope)) this.escape(work, scope, closed(scope));
      if (scope.face.type === 'dosync' && args.some((arg) => arg instanceof Ref))
        this.escape(work, scope, { type: 'ref' });
    }
    if (this.resources === 0) return;
    for (const { scope } of this.stack.slice(-REMEMBERED)) {
      if (scope === null || !given(scope)) continue;
      scope.used = true;
      this.handling.set(this.doings.of().calls.at(-1)!, scope);
    }
  }

  /** A wrapper, or a `partial`, stands for the resource that it was made from. */
  returned(call: Call, result: Value): void {
    const parts = this.resources === 0 ? null : this.handling.get(call)?.parts;
    const wraps = isObj(result) && /.\.$|^(new|reader|writer)$/.test(call.place.operator ?? '');
    if (typeof result === 'function' || (wraps && !isCollection(result))) parts?.add(result);
  }

  stateChanged(cell: Obj): void {
    const scope = this.count === 0 ? null : this.stack.at(-1)?.after;
    if (scope?.ended) (scope.cleaned ??= new WeakSet()).add(cell);
  }

  stateRead(cell: Obj): void {
    for (const { work, scope } of this.running) {
      if (!scope.cleaned?.has(cell)) continue;
      this.escape(work, scope, scope.parts === null ? { type: 'cleaned' } : closed(scope));
    }
  }

  hadEffect(): void {
    for (const { work, scope } of this.running) {
      if (scope.ended && scope.face.type === 'try' && scope.guard?.hasCleanup)
        this.escape(work, scope, { type: 'after-cleanup' });
    }
  }

  threw(work: Work, thrown: Throwable): void {
    const error = preview(thrown);
    for (const scope of this.around.get(work) ?? NONE) {
      const { ended, guard, face } = scope;
      if (!ended) continue;
      if (guard?.catches.some((type) => thrown.javaClass.isSubclassOf(type)))
        return this.escape(work, scope, { type: 'uncaught', error });
      const related =
        face.type === 'with-open'
          ? /closed|IOException/i.test(error)
          : face.type === 'dosync'
            ? error.includes('No transaction')
            : guard?.catches.length === 0;
      if (related) this.escape(work, scope, { type: 'failed', error });
    }
  }

  /** A scope tells of its first escape, and of its first that does harm. */
  private escape(escaped: Work, scope: Scope, harm: Harm | null): void {
    if (scope.told !== 'open' && (harm === null || scope.told !== 'escape')) return;
    scope.told = harm === null ? 'escape' : 'harm';
    const { subject, type, fn, name, range } = escaped;
    const work = { subject, type, fn, name, range };
    this.log.add({ kind: 'scope-escape', scope: scope.face, work, harm });
  }

  private tokenOf(value: Value): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (!this.tokens.has(value)) this.tokens.set(value, Symbol());
    return this.tokens.get(value);
  }
}

const closed = ({ face }: Scope): Harm => ({ type: 'closed', name: face.names[0] });
