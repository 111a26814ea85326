import type { Library } from '../../../runtime/library-image';
import { CHUNKS, TRACE_HOOKS } from './chunks';
import { SEQS, SEQ_INTERNALS } from './seqs';

export default {
  natives: [...CHUNKS, ...SEQS],
  internals: [...TRACE_HOOKS, ...SEQ_INTERNALS],
  sources: [
    'reducing.clj',
    'mapping.clj',
    'slicing.clj',
    'grouping.clj',
    'generating.clj',
    'comprehensions.clj',
    'transducers.clj',
  ],
} satisfies Library;
