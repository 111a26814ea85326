import type { Library } from '../../runtime/library-image';

export default { natives: [], sources: ['walk.clj'] } satisfies Library;
