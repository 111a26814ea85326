import type { ClassSpec } from '../class-table';
import { CLOJURE_CLASSES } from './clojure';
import { COLLECTION_CLASSES } from './collections';
import { EXCEPTION_CLASSES } from './exceptions';
import { NUMBER_CLASSES } from './numbers';
import { OBJECT_CLASSES } from './object';
import { STRING_CLASSES } from './strings';
import { SYSTEM_CLASSES } from './system';
import { THREAD_CLASSES } from './threads';

export const CLASSES: Readonly<Record<string, ClassSpec>> = {
  ...CLOJURE_CLASSES,
  ...COLLECTION_CLASSES,
  ...EXCEPTION_CLASSES,
  ...NUMBER_CLASSES,
  ...OBJECT_CLASSES,
  ...STRING_CLASSES,
  ...SYSTEM_CLASSES,
  ...THREAD_CLASSES,
};
