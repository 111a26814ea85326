import type { Library } from '../../../runtime/library-image';
import { ARITHMETIC } from './arithmetic';
import { BITS } from './bits';
import { NUMBER_TYPES } from './number-types';

export default {
  natives: [...ARITHMETIC, ...BITS, ...NUMBER_TYPES],
  sources: [],
} satisfies Library;
