import type { Library } from '../../../runtime/library-image';
import { PENDING } from './pending';
import { REFERENCES } from './references';

export default {
  natives: [...PENDING, ...REFERENCES],
  sources: ['references.clj', 'pending.clj'],
} satisfies Library;
