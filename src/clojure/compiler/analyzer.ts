import { AbstractMap } from '../data/abstract-map';
import { metaOf } from '../data/access';
import { EMPTY_MAP, mapOf, pairsOf } from '../data/array-map';
import { EMPTY_LIST, List } from '../data/list';
import { keyword, Keyword, Sym } from '../data/names';
import { toArray } from '../data/seq';
import { AbstractSet, EMPTY_SET, setOf } from '../data/set';
import { illegalArgument, runtimeError, wrongType } from '../data/throwable';
import { isObj, isSeq, type Seq, type Value } from '../data/value';
import { AbstractVector, EMPTY_VECTOR, vectorOf } from '../data/vector';
import { unknownName } from '../explaining/unknown-name';
import { JavaClass } from '../host/java-class';
import { printed, toText } from '../print/printer';
import { resolveNamespace } from '../runtime/resolve';
import { runtime } from '../runtime/runtime';
import type { Var } from '../runtime/var';
import type { Expr, Unit } from './ast';
import { withBoxes } from './boxing';
import { UnitBuilder } from './builder';
import { inlined } from './inlining';
import { macroexpand1, resolveInCode } from './macroexpand';
import { operatorNotes } from './nil-operator';
import { inExpansion, locate, nested } from './places';
import { besideDoubles, variantFor } from './primitive-doubles';
import { findLocal, operand, type Scope } from './scope';
import { SPECIAL_FORMS } from './special-forms';
import { classOrNull, memberAsValue } from './special-forms/interop';
import { syntaxError } from './syntax-error';
import { quietness } from './watching';

function constantMap(pairs: Value[]): Value {
  const map = mapOf(pairs);
  if (2 * map.count() < pairs.length) throw illegalArgument('Duplicate constant keys in map');
  return map;
}

/** Every empty literal of one kind is the same object. */
const EMPTY = { 'make-vector': EMPTY_VECTOR, 'make-map': EMPTY_MAP, 'make-set': EMPTY_SET };

const UNPRINTABLE = /^(java\.lang\.Object|clojure\.lang\.(Atom|Ref|Agent|Delay|Volatile))$/;

/** The JVM keeps the constants of a function as text. It compiles no lone form, and no plain `def`. */
function checkEmbeddable(form: Value, { depth, owner }: Scope): void {
  if (isObj(form) && depth > 1 && owner.includes('/') && UNPRINTABLE.test(form.javaClass.name))
    throw runtimeError(`Can't embed object in code, maybe print-dup not defined: ${toText(form)}`);
}

/** Expands macros and resolves names. It calls macros, so it runs inside a restartable native. */
class Analyzer extends UnitBuilder {
  analyze(form: Value, outer: Scope): Expr {
    let scope = locate(form, outer);
    try {
      for (let expansion; (expansion = macroexpand1(form, scope, true)) !== form;) {
        form = expansion;
        scope = locate(form, inExpansion(scope));
      }
      if (form instanceof Sym) return this.name(form, scope);
      if (!isSeq(form)) return this.data(form, nested(scope));
      if (form.seq() !== null) return this.list(form, nested(scope));
      return this.constant(form instanceof List ? form : EMPTY_LIST);
    } catch (thrown) {
      throw syntaxError(thrown, scope);
    }
  }

  private name(name: Sym, scope: Scope): Expr {
    const local = findLocal(scope, name);
    if (local?.value.op === 'local') this.nameLocal(local.value.id, local.name, scope);
    if (local !== null) return local.value;
    const found = resolveInCode(name);
    if (found instanceof JavaClass) return this.constant(found);
    if (found !== null) {
      if (found.isMacro)
        throw runtimeError(`Can't take value of a macro: ${found.toText()}`).because({
          kind: 'macro-as-value',
          name: name.fullName,
        });
      if (found.isConstant) return this.constant(found.load().root);
      return { op: 'var', index: this.intern(found), read: found.isDynamic ? 'dynamic' : 'root' };
    }
    if (name.ns !== null && resolveNamespace(name.ns, runtime().currentNamespace) !== null)
      throw runtimeError(`No such var: ${name.fullName}`).because(unknownName(name, scope.locals));
    const owner = classOrNull(new Sym(null, name.ns ?? name.name));
    if (owner !== null) return memberAsValue(this, owner, name.name, scope);
    throw runtimeError(
      name.ns === null
        ? `Unable to resolve symbol: ${name.name} in this context`
        : `No such namespace: ${name.ns}`,
    ).because(unknownName(name, scope.locals));
  }

  private list(form: Seq, scope: Scope): Expr {
    const [head, ...operands] = toArray(form);
    if (head === null)
      throw illegalArgument(`Can't call nil, form: ${printed(form)}`).because(
        wrongType(null, 'clojure.lang.IFn'),
      );
    const special = head instanceof Sym ? SPECIAL_FORMS.get(head.fullName) : undefined;
    if (special === undefined) return this.call(head, operands, scope);
    try {
      return special(this, operands, scope, form);
    } catch (thrown) {
      throw syntaxError(thrown, scope, head as Sym);
    }
  }

  private call(head: Value, operands: Value[], scope: Scope): Expr {
    let fn = this.analyze(head, operand(scope));
    const callee = fn.op === 'var' && fn.read === 'root' ? (this.constants[fn.index] as Var) : null;
    const replacement = callee && inlined(callee, operands);
    if (replacement) return this.analyze(replacement.form, inExpansion(scope));
    const args = this.operands(operands, scope);
    if (head instanceof Keyword && (args.length === 1 || args.length === 2)) {
      return this.native(runtime().coreVar('get'), [args[0], fn, ...args.slice(1)], scope);
    }
    if (fn.op === 'var' && callee !== null) {
      const { native } = callee;
      const bound = this.library || native?.options.inline || callee.ns === runtime().internal;
      const variant = native?.entry(args.length) && variantFor(this, callee, operands, args);
      if (variant && (bound || variant !== callee))
        return this.native(
          variant,
          this.library ? args : besideDoubles(this, callee, args, scope),
          scope,
        );
      if (this.library) fn = { ...fn, read: 'linked' };
      else if (callee.getMeta()?.lookup(keyword('protocol'), null) && args.length > 0)
        fn = this.internal('protocol-callee', [this.constant(callee), fn], scope);
    }
    return {
      op: 'call',
      fn,
      args,
      at: this.at(scope),
      quiet: quietness(head, scope),
      ...operatorNotes(head, fn),
    };
  }

  /** A collection evaluates its items and its metadata; anything else stands for itself. */
  private data(form: Value, scope: Scope): Expr {
    let built: Expr;
    checkEmbeddable(form, scope);
    if (isObj(form) && !form.javaClass.name.startsWith('clojure.lang.')) return this.constant(form);
    if (form instanceof AbstractVector)
      built = this.collection('make-vector', toArray(form), vectorOf, scope);
    else if (form instanceof AbstractMap)
      built = this.collection('make-map', pairsOf(form), constantMap, scope);
    else if (form instanceof AbstractSet)
      built = this.collection('make-set', toArray(form), setOf, scope);
    else return this.constant(form);
    const meta = metaOf(form);
    return meta === null ? built : this.withMeta(built, meta, scope);
  }

  private collection(
    maker: keyof typeof EMPTY,
    forms: Value[],
    make: (items: Value[]) => Value,
    scope: Scope,
  ): Expr {
    if (forms.length === 0) return this.constant(EMPTY[maker]);
    const items = this.operands(forms, scope);
    const values = items.map((item) => this.knownValue(item));
    if (values.includes(undefined)) return this.internal(maker, items, scope);
    return this.constant(make(values as Value[]));
  }
}

/** `library` is true for the bundled namespaces, whose calls are linked directly. */
export function analyzeUnit(form: Value, scope: Scope, library = false): Unit {
  const analyzer = new Analyzer(library);
  const expr = analyzer.analyze(form, scope);
  return analyzer.finish(library ? expr : withBoxes(analyzer, expr));
}
