import type { SpecialForm } from '../builder';
import { BINDING_FORMS } from './bindings';
import { caseForm } from './case';
import { CONTROL_FORMS } from './control';
import { assigningFields, readingFields } from './fields';
import { fnForm } from './fn';
import { INTEROP_FORMS } from './interop';
import { PARKING_FORMS } from './parking';
import { TYPE_FORMS } from './types';
import { VAR_FORMS } from './vars';

export const SPECIAL_FORMS: ReadonlyMap<string, SpecialForm> = new Map(
  Object.entries({
    ...BINDING_FORMS,
    ...CONTROL_FORMS,
    ...INTEROP_FORMS,
    ...PARKING_FORMS,
    ...TYPE_FORMS,
    ...VAR_FORMS,
    'case*': caseForm,
    'fn*': fnForm,
    '.': readingFields(INTEROP_FORMS['.']),
    'set!': assigningFields(VAR_FORMS['set!']),
  }),
);
