import { declareClasses } from '../../../host/class-table';
import type { Library } from '../../../runtime/library-image';
import { CLASS_FUNCTIONS } from './classes';
import { MULTI_FN, MULTIMETHOD_INTERNALS, MULTIMETHODS } from './multimethods';
import { PREDICATES } from './predicates';
import { PRINTING } from './printing';

declareClasses({ 'clojure.lang.MultiFn': MULTI_FN });

export default {
  natives: [...PREDICATES, ...CLASS_FUNCTIONS, ...MULTIMETHODS, ...PRINTING],
  internals: [...MULTIMETHOD_INTERNALS],
  sources: ['multimethods.clj', 'printing.clj'],
} satisfies Library;
