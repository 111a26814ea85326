import type { Library } from '../../../runtime/library-image';
import { EVALUATION, EVALUATION_INTERNALS } from './evaluation';
import { EXCEPTIONS } from './exceptions';
import { NAMES } from './names';
import { NAMESPACES, NAMESPACE_INTERNALS } from './namespaces';
import { VARS } from './vars';

export default {
  natives: [...EVALUATION, ...EXCEPTIONS, ...NAMES, ...NAMESPACES, ...VARS],
  internals: [...EVALUATION_INTERNALS, ...NAMESPACE_INTERNALS],
  sources: ['threading.clj', 'functions.clj', 'vars.clj', 'namespaces.clj'],
} satisfies Library;
