import { LazySeq } from '../../data/lazy-seq';
import type { Value } from '../../data/value';
import { asFn } from '../../machine/call';
import { runtime } from '../../runtime/runtime';
import type { Var } from '../../runtime/var';
import { Delay } from '../../threads/pending';
import type { ClassSpec } from '../class-table';

const VAR: ClassSpec<Var> = {
  methods: {
    setMacro(self) {
      self.isMacro = true;
      return null;
    },
    isMacro: (self) => self.isMacro,
    isDynamic: (self) => self.isDynamic,
    hasRoot: (self) => self.hasRoot,
    getRawRoot: (self) => self.load().root,
  },
};

export const CLOJURE_CLASSES: Record<string, ClassSpec> = {
  'clojure.lang.Var': VAR,
  'clojure.lang.LazySeq': { construct: (body: Value) => new LazySeq(() => asFn(body)(), null) },
  'clojure.lang.Delay': {
    construct: (body: Value) => new Delay(`delay ${runtime().next('delay')}`, body),
  },
};
