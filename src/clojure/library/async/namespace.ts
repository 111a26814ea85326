import type { Library } from '../../runtime/library-image';
import { MAKING } from './making';
import { OPERATING } from './operating';

export default {
  natives: OPERATING,
  internals: MAKING,
  sources: [
    'blocks.clj',
    'channels.clj',
    'choosing.clj',
    'collections.clj',
    'joining.clj',
    'broadcasting.clj',
    'pipelines.clj',
    'deprecated.clj',
  ],
  requires: ['clojure.core.async.impl.protocols'],
} satisfies Library;
