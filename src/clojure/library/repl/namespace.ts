import type { Library } from '../../runtime/library-image';

export default {
  natives: [],
  sources: ['special-forms.clj', 'documentation.clj', 'stack-traces.clj'],
} satisfies Library;
