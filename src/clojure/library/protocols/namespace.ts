import type { Library } from '../../runtime/library-image';

export default { natives: [], sources: ['protocols.clj'] } satisfies Library;
