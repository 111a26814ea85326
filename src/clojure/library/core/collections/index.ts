import type { Library } from '../../../runtime/library-image';
import { ARRAY_INTERNALS, ARRAYS } from './arrays';
import { CAST_INTERNALS } from './casts';
import { COLLECTIONS } from './collections';
import { COMPARISON } from './comparison';
import { SORTED } from './sorted';
import { STRUCT_INTERNALS, STRUCTS } from './structs';
import { TRANSIENT_INTERNALS, TRANSIENTS } from './transients';

export default {
  natives: [...COLLECTIONS, ...COMPARISON, ...SORTED, ...TRANSIENTS, ...ARRAYS, ...STRUCTS],
  internals: [...CAST_INTERNALS, ...TRANSIENT_INTERNALS, ...ARRAY_INTERNALS, ...STRUCT_INTERNALS],
  sources: ['collections.clj', 'sorted.clj', 'arrays.clj'],
} satisfies Library;
