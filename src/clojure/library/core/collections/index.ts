import type { Library } from '../../../runtime/library-image';
import { COLLECTIONS } from './collections';
import { COMPARISON } from './comparison';

export default {
  natives: [...COLLECTIONS, ...COMPARISON],
  sources: ['collections.clj'],
} satisfies Library;
