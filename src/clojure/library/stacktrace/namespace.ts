import type { Library } from '../../runtime/library-image';

export default { natives: [], sources: ['stacktrace.clj'] } satisfies Library;
