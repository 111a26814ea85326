import type { Local } from '../../compiler/scope';
import { count } from '../../data/access';
import { mapOf } from '../../data/array-map';
import { LazySeq } from '../../data/lazy-seq';
import { EMPTY_LIST } from '../../data/list';
import { keyword, Keyword, Sym, symbol, type Named } from '../../data/names';
import { cons, first, next, rest, seq } from '../../data/seq';
import { asString, cast } from '../../data/throwable';
import { isTruthy, type Value } from '../../data/value';
import { asFn } from '../../machine/call';
import { callBack } from '../../machine/restart';
import { SPECIAL_SYMBOLS } from '../../reader/syntax-quote';
import type { Namespace } from '../../runtime/namespace';
import { runtime } from '../../runtime/runtime';
import { Unbound, UnnamedVar, type Var } from '../../runtime/var';
import { Delay } from '../../threads/pending';
import { munge } from '../class-of';
import { callMethod, type ClassSpec } from '../class-table';
import { demunge } from '../demunge';

function setDynamic(self: Var, dynamic: Value): Var {
  self.isDynamic = isTruthy(dynamic);
  return self;
}

function unnamedVar(root?: Value): Var {
  const made = new UnnamedVar(runtime().currentNamespace, symbol('--unnamed--'));
  if (root !== undefined) made.bindRoot(root);
  return made;
}

const VAR: ClassSpec<Var> = {
  statics: { create: [(): Value => unnamedVar(), (root: Value): Value => unnamedVar(root)] },
  methods: {
    setMacro(self) {
      self.resetMeta(self.getMeta()?.assoc(keyword('macro'), true) ?? null);
      return null;
    },
    setDynamic: [(self: Var): Value => setDynamic(self, true), setDynamic],
    isMacro: (self) => self.isMacro,
    isDynamic: (self) => self.isDynamic,
    isPublic: (self) => !self.isPrivate,
    isBound: (self) => self.hasRoot || self.box !== undefined,
    hasRoot: (self) => self.hasRoot,
    get: (self) => self.deref(),
    set: (self, value) => self.set(value),
    getRawRoot: (self) => self.load().root,
    bindRoot(self, value) {
      self.changeRoot(value);
      return null;
    },
    unbindRoot(self) {
      self.bindRoot(new Unbound(self));
      return null;
    },
    toSymbol: (self) => new Sym(self.ns.name, self.symbol.name),
  },
  instanceFields: { ns: (self) => self.ns, sym: (self) => self.symbol },
};

const nameOf = (self: Namespace): Sym => symbol(self.name);

const NAMESPACE: ClassSpec<Namespace> = {
  methods: {
    getName: nameOf,
    findInternedVar: (self, name) =>
      self.findInterned(cast(name, Sym, 'clojure.lang.Symbol').fullName),
  },
  instanceFields: { name: nameOf },
};

const NAMED: ClassSpec<Named> = {
  methods: { getName: (self) => self.name, getNamespace: (self) => self.ns },
};

const optional = (ns: Value): string | null => (ns === null ? null : asString(ns));

const KEYWORD: ClassSpec<Keyword> = {
  statics: {
    intern: [
      (name: Value): Value => keyword(name instanceof Sym ? name.fullName : asString(name)),
      (ns: Value, name: Value): Value => Keyword.of(optional(ns), asString(name)),
    ],
  },
  instanceFields: { sym: (self) => new Sym(self.ns, self.name) },
};

/** The helpers that hand-written collection types borrow. Each does what a core function does. */
const RT: ClassSpec = {
  statics: {
    nextID: () => runtime().next('id'),
    count: (coll) => callBack(count, coll),
    seq,
    first,
    next,
    more: rest,
    cons,
    iter: (coll) => callMethod('iterator', seq(coll) ?? EMPTY_LIST, []),
  },
};

export const CLOJURE_CLASSES: Record<string, ClassSpec> = {
  'clojure.lang.Var': VAR,
  'clojure.lang.Namespace': NAMESPACE,
  'clojure.lang.Named': NAMED,
  'clojure.lang.Keyword': KEYWORD,
  'clojure.lang.Symbol': {
    statics: {
      intern: [
        (name: Value): Value => symbol(asString(name)),
        (ns: Value, name: Value): Value => new Sym(optional(ns), asString(name)),
      ],
    },
  },
  'clojure.lang.Compiler': {
    statics: { munge: (name) => munge(asString(name)), demunge: (name) => demunge(asString(name)) },
    fields: { specials: () => mapOf([...SPECIAL_SYMBOLS].flatMap((name) => [symbol(name), null])) },
  },
  'clojure.lang.Compiler$LocalBinding': { instanceFields: { sym: (self: Local) => self.name } },
  'clojure.lang.RT': RT,
  'clojure.lang.LazySeq': { construct: (body: Value) => new LazySeq(() => asFn(body)(), null) },
  'clojure.lang.Delay': {
    construct: (body: Value) => new Delay(`delay ${runtime().next('delay')}`, body),
  },
};
