import { declareClasses } from '../../../host/class-table';
import type { Library } from '../../../runtime/library-image';
import { CLASS_FUNCTIONS } from './classes';
import { TYPE_INTERNALS } from './deftypes';
import { MULTI_FN, MULTIMETHOD_INTERNALS, MULTIMETHODS } from './multimethods';
import { PREDICATES } from './predicates';
import { PRINT_METHOD_INTERNALS } from './print-methods';
import { PRINTING, PRINTING_INTERNALS } from './printing';
import { PROTOCOL_INTERNALS, PROTOCOLS } from './protocols';
import { PROXIES } from './proxies';

declareClasses({ 'clojure.lang.MultiFn': MULTI_FN });

export default {
  natives: [
    ...PREDICATES,
    ...CLASS_FUNCTIONS,
    ...MULTIMETHODS,
    ...PROTOCOLS,
    ...PROXIES,
    ...PRINTING,
  ],
  internals: [
    ...MULTIMETHOD_INTERNALS,
    ...PROTOCOL_INTERNALS,
    ...TYPE_INTERNALS,
    ...PRINTING_INTERNALS,
    ...PRINT_METHOD_INTERNALS,
  ],
  sources: ['multimethods.clj', 'printing.clj', 'protocols.clj', 'deftypes.clj', 'proxies.clj'],
} satisfies Library;
