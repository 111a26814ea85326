import { unsupported } from '../../data/throwable';
import type { Library } from '../../runtime/library-image';
import { native, type Native } from '../../runtime/native';

/** They resolve, so that a spec which names a generator can still be used for checking. */
const NAMES = `any any-printable bind boolean bytes cat char char-alpha char-alphanumeric char-ascii
  choose delay double double* elements fmap for-all* frequency gen-for-name gen-for-pred generate
  hash-map int keyword keyword-ns large-integer large-integer* list map not-empty one-of quick-check
  ratio return sample set shuffle simple-type simple-type-printable string string-alphanumeric
  string-ascii such-that symbol symbol-ns tuple uuid vector vector-distinct`;

const refusal = (name: string): Native =>
  native(name, '[& args]', 'Throws: Realized has no generators.', {
    rest() {
      throw unsupported(
        `gen/${name} needs generated values, and Realized does not have spec's generators (test.check).`,
      );
    },
  });

export default { natives: NAMES.split(/\s+/).map(refusal), sources: [] } satisfies Library;
