import { EMPTY_LIST } from '../../data/list';
import { EMPTY_VECTOR } from '../../data/vector';
import type { ClassSpec } from '../class-table';

export const COLLECTION_CLASSES: Record<string, ClassSpec> = {
  'clojure.lang.PersistentList': { fields: { EMPTY: () => EMPTY_LIST } },
  'clojure.lang.PersistentVector': { fields: { EMPTY: () => EMPTY_VECTOR } },
};
