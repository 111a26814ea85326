import type { Library } from '../../../runtime/library-image';
import { EVALUATION, EVALUATION_INTERNALS } from './evaluation';
import { EXCEPTION_INTERNALS, EXCEPTIONS } from './exceptions';
import { JVM_ONLY } from './jvm-only';
import { NAMES } from './names';
import { NAMESPACES, NAMESPACE_INTERNALS } from './namespaces';
import { REFERRING, REFERRING_INTERNALS } from './referring';
import { VAR_INTERNALS, VARS } from './vars';

export default {
  natives: [EVALUATION, EXCEPTIONS, JVM_ONLY, NAMES, NAMESPACES, REFERRING, VARS].flat(),
  internals: [
    EVALUATION_INTERNALS,
    EXCEPTION_INTERNALS,
    NAMESPACE_INTERNALS,
    REFERRING_INTERNALS,
    VAR_INTERNALS,
  ].flat(),
  sources: [
    'environment.clj',
    'threading.clj',
    'functions.clj',
    'vars.clj',
    'exceptions.clj',
    'namespaces.clj',
    'loading.clj',
  ],
} satisfies Library;
