import { declareClasses } from '../../host/class-table';
import { CLASSES } from '../../host/classes';
import type { Library } from '../../runtime/library-image';
import { ARITHMETIC } from './arithmetic';
import { BINDING_MACROS } from './binding-macros';
import { BITS } from './bits';
import { CHUNKS, TRACE_HOOKS } from './chunks';
import { COLLECTIONS } from './collections';
import { COMPARISON } from './comparison';
import { DEFINING_MACROS } from './defining-macros';
import { EVALUATION, EVALUATION_INTERNALS } from './evaluation';
import { EXCEPTIONS } from './exceptions';
import { NAMES } from './names';
import { NAMESPACES, NAMESPACE_INTERNALS } from './namespaces';
import { NUMBER_TYPES } from './number-types';
import { PENDING } from './pending';
import { PREDICATES } from './predicates';
import { PRIMITIVES } from './primitives';
import { PRINTING } from './printing';
import { REFERENCES } from './references';
import { SEQS, SEQ_INTERNALS } from './seqs';
import { STRINGS } from './strings';
import { VARS } from './vars';

declareClasses(CLASSES);

export default {
  natives: [
    ...ARITHMETIC,
    ...BINDING_MACROS,
    ...BITS,
    ...CHUNKS,
    ...COLLECTIONS,
    ...COMPARISON,
    ...DEFINING_MACROS,
    ...EVALUATION,
    ...EXCEPTIONS,
    ...NAMES,
    ...NAMESPACES,
    ...NUMBER_TYPES,
    ...PENDING,
    ...PREDICATES,
    ...PRINTING,
    ...REFERENCES,
    ...SEQS,
    ...STRINGS,
    ...VARS,
  ],
  internals: [
    ...EVALUATION_INTERNALS,
    ...NAMESPACE_INTERNALS,
    ...PRIMITIVES,
    ...SEQ_INTERNALS,
    ...TRACE_HOOKS,
  ],
  sources: [
    'bootstrap.clj',
    'conditionals.clj',
    'reducing.clj',
    'mapping.clj',
    'slicing.clj',
    'grouping.clj',
    'generating.clj',
    'threading.clj',
    'comprehensions.clj',
    'transducers.clj',
    'functions.clj',
    'collections.clj',
    'vars.clj',
    'references.clj',
    'pending.clj',
    'printing.clj',
    'namespaces.clj',
  ],
} satisfies Library;
