import type { Library } from '../../runtime/library-image';

export default { natives: [], sources: ['set.clj'] } satisfies Library;
