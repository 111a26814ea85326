/** `deftype*` and `reify*`. */
import { get, metaOf } from '../../data/access';
import { keyword, Sym } from '../../data/names';
import { toArray } from '../../data/seq';
import { cast, illegalArgument } from '../../data/throwable';
import { isTruthy, type Value } from '../../data/value';
import { AbstractVector } from '../../data/vector';
import { munge } from '../../host/class-of';
import { once } from '../../machine/restart';
import { toText } from '../../print/printer';
import { runtime } from '../../runtime/runtime';
import { declareType, defineType, type FieldSpec, type TypeSpec } from '../../types/define-type';
import type { Binding, Expr } from '../ast';
import type { SpecialForm, UnitBuilder } from '../builder';
import { locate } from '../places';
import { bind, type Scope } from '../scope';
import { functionSite } from '../watching';
import { bindFields } from './fields';
import { classNamed } from './interop';

const PRIMITIVES = new Set(['long', 'int', 'short', 'byte', 'double', 'float', 'char']);

const asSymbol = (form: Value): Sym => cast(form, Sym, 'clojure.lang.Symbol');
const flag = (name: Sym, key: string): Value => get(metaOf(name), keyword(key));

interface Method {
  readonly form: Value;
  readonly name: string;
  readonly params: Sym[];
  readonly body: Value[];
}

function parseMethod(form: Value): Method {
  const [head = null, vector = null, ...body] = toArray(form);
  const { name } = asSymbol(head);
  const params = toArray(cast(vector, AbstractVector, 'clojure.lang.IPersistentVector'));
  if (params.length === 0)
    throw illegalArgument(`Must supply at least one argument for 'this' in: ${name}`);
  return { form, name, params: params.map(asSymbol), body };
}

function parseField(form: Value): FieldSpec {
  const name = asSymbol(form);
  const tag = toText(flag(name, 'tag'));
  return {
    name: name.name,
    mutable: ['volatile-mutable', 'unsynchronized-mutable'].some((key) =>
      isTruthy(flag(name, key)),
    ),
    primitive: PRIMITIVES.has(tag) ? tag : undefined,
  };
}

function interfaceNames(forms: Value): string[] {
  return toArray(forms).map((form) => {
    const type = classNamed(form);
    if (type.isInterface || type.name === 'java.lang.Object') return type.name;
    throw illegalArgument(`only interfaces are supported, had: ${type.name}`);
  });
}

const headsOf = (methods: readonly Method[]): TypeSpec['methods'] =>
  methods.map(({ name, params }) => [name, params.length - 1]);

/** A method is a function of the instance and its arguments, whose `recur` takes only the latter. */
function methodFn(
  unit: UnitBuilder,
  method: Method,
  fields: readonly FieldSpec[],
  outer: Scope,
): Expr {
  const name = `${outer.owner}/${method.name}`;
  const ids = method.params.map(() => unit.newLocal());
  const self: Expr = { op: 'local', id: ids[0] };
  let scope = bindFields(unit, fields, self, {
    ...locate(method.form, outer),
    owner: name,
    within: method.name,
    defining: undefined,
    recur: ids.length - 1,
  });
  scope = bind(scope, method.params[0], self);
  const bindings = ids.slice(1).map((param, i): Binding => {
    const id = unit.newLocal();
    scope = bind(scope, method.params[i + 1], { op: 'local', id });
    return [id, { op: 'local', id: param }];
  });
  ids.forEach((id, i) => unit.nameLocal(id, method.params[i], scope));
  const site = functionSite(toArray(method.form)[1], method.name, scope);
  const body: Expr = { op: 'loop', bindings, body: unit.body(method.body, scope) };
  return { op: 'fn', name, arities: [{ params: ids, body, site }] };
}

/**
 * `(deftype* step Name [fields] [interfaces] methods...)`. The step `:type` or `:record` makes the
 * class, and `:methods` gives it its code. They are apart because a bundled namespace finds the
 * classes that a form names before it runs that form.
 */
const deftype: SpecialForm = (
  unit,
  [step = null, name = null, written = null, interfaces = null, ...forms],
  scope,
) => {
  const fields = toArray(written).map(parseField);
  const methods = forms.map(parseMethod);
  const ns = runtime().currentNamespace.name;
  if (step === keyword('methods')) {
    const inside = { ...scope, owner: `${ns}/${toText(name)}` };
    const fns = methods.map((method) => methodFn(unit, method, fields, inside));
    return unit.internal('implement-type', [unit.constant(classNamed(name)), ...fns], scope);
  }
  const spec: TypeSpec = {
    name: `${ns.replaceAll('-', '_')}.${asSymbol(name).name}`,
    kind: step === keyword('record') ? 'record' : 'type',
    interfaces: interfaceNames(interfaces),
    fields,
    methods: headsOf(methods),
  };
  if (spec.kind === 'record' && fields.some((field) => field.mutable)) {
    throw illegalArgument(
      ':volatile-mutable or :unsynchronized-mutable not supported for record fields',
    );
  }
  const type = once(() => declareType(ns, spec));
  if (!unit.library) return unit.constant(type);
  return unit.internal(
    'declare-type',
    [ns, JSON.stringify(spec)].map((text) => unit.constant(text)),
    scope,
  );
};

/** `(reify* [interfaces] methods...)`. A bundled namespace makes the class when it is first needed. */
const reify: SpecialForm = (unit, [interfaces = null, ...forms], scope, form) => {
  const methods = forms.map(parseMethod);
  const owner = once(() => `${scope.owner}/reify--${runtime().next('id')}`);
  const spec: TypeSpec = {
    name: owner.split('/').map(munge).join('$'),
    kind: 'reify',
    interfaces: interfaceNames(interfaces),
    fields: [],
    methods: headsOf(methods),
  };
  once(() => defineType(spec));
  const known = [spec.name, unit.library ? JSON.stringify(spec) : null, metaOf(form)];
  const fns = methods.map((method) => methodFn(unit, method, [], { ...scope, owner }));
  return unit.internal(
    'make-reified',
    [...known.map((value) => unit.constant(value)), ...fns],
    scope,
  );
};

export const TYPE_FORMS = { 'deftype*': deftype, 'reify*': reify };
