import type { Library } from '../../../runtime/library-image';
import { PREDICATES } from './predicates';
import { PRINTING } from './printing';

export default {
  natives: [...PREDICATES, ...PRINTING],
  sources: ['printing.clj'],
} satisfies Library;
