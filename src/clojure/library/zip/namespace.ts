import type { Library } from '../../runtime/library-image';

export default { natives: [], sources: ['zip.clj'] } satisfies Library;
