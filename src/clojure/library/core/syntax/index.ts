import type { Library } from '../../../runtime/library-image';
import { BINDING_INTERNALS, BINDING_MACROS } from './binding-macros';
import { DEFINING_MACROS } from './defining-macros';
import { PRIMITIVES } from './primitives';

export default {
  natives: [...BINDING_MACROS, ...DEFINING_MACROS],
  internals: [...BINDING_INTERNALS, ...PRIMITIVES],
  sources: ['bootstrap.clj', 'conditionals.clj'],
} satisfies Library;
