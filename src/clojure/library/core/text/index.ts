import type { Library } from '../../../runtime/library-image';
import { STRINGS } from './strings';

export default {
  natives: [...STRINGS],
  sources: [],
} satisfies Library;
