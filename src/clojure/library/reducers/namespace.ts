import type { Library } from '../../runtime/library-image';

export default {
  natives: [],
  sources: ['folding.clj', 'recipes.clj'],
  requires: ['clojure.core.protocols'],
} satisfies Library;
