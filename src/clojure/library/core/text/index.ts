import type { Library } from '../../../runtime/library-image';
import { INPUT_OUTPUT, INPUT_OUTPUT_INTERNALS } from './input-output';
import { INST } from './inst';
import { DEFAULT_DATA_READERS, READING, READING_INTERNALS } from './reading';
import { REGEX } from './regex';
import { STRINGS } from './strings';
import { TAGGED_VALUES } from './tagged-values';

export default {
  natives: [...STRINGS, ...REGEX, ...INPUT_OUTPUT, ...READING, ...TAGGED_VALUES],
  internals: [...INPUT_OUTPUT_INTERNALS, ...READING_INTERNALS],
  values: [...INST, DEFAULT_DATA_READERS],
  sources: ['inst.clj', 'strings.clj', 'input-output.clj', 'reading.clj'],
} satisfies Library;
