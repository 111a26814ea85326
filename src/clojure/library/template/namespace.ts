import type { Library } from '../../runtime/library-image';

export default {
  natives: [],
  sources: ['template.clj'],
  requires: ['clojure.walk'],
} satisfies Library;
