import type { Library } from '../../../runtime/library-image';
import { BINDING_INTERNALS, BINDING_MACROS } from './binding-macros';
import { CASE } from './case';
import { DEFINING_MACROS } from './defining-macros';
import { PRIMITIVES } from './primitives';

export default {
  natives: [...BINDING_MACROS, ...DEFINING_MACROS, CASE],
  internals: [...BINDING_INTERNALS, ...PRIMITIVES],
  sources: ['bootstrap.clj', 'conditionals.clj'],
} satisfies Library;
