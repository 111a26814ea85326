import type { Library } from '../../runtime/library-image';

export default {
  natives: [],
  sources: ['instrumenting.clj', 'checking.clj'],
  requires: ['clojure.spec.alpha'],
} satisfies Library;
