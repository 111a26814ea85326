import type { Library } from '../../runtime/library-image';

export default { natives: [], sources: ['data.clj'] } satisfies Library;
