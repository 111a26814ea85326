import type { Library } from '../../../runtime/library-image';
import { CHUNKS, TRACE_HOOKS } from './chunks';
import { MARKERS } from './markers';
import { PULLING, PULLING_INTERNALS } from './pulling';
import { SEQS, SEQ_INTERNALS } from './seqs';
import { STAGE_HOOKS } from './stages';

export default {
  natives: [...CHUNKS, ...SEQS, ...PULLING],
  internals: [...MARKERS, ...TRACE_HOOKS, ...STAGE_HOOKS, ...SEQ_INTERNALS, ...PULLING_INTERNALS],
  sources: [
    'reducing.clj',
    'mapping.clj',
    'slicing.clj',
    'grouping.clj',
    'generating.clj',
    'comprehensions.clj',
    'transducers.clj',
    'pulling.clj',
    'applying.clj',
  ],
} satisfies Library;
