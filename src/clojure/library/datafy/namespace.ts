import type { Library } from '../../runtime/library-image';

export default {
  natives: [],
  sources: ['datafy.clj'],
  requires: ['clojure.core.protocols'],
} satisfies Library;
