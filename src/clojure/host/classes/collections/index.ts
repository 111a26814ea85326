import { declareClasses, type ClassSpec } from '../../class-table';
import { ARRAY_CLASSES, arraycopy } from './arrays';
import { BIT_SET_CLASSES } from './bit-set';
import { ITERABLE_CLASSES } from './iterables';
import { LIST_CLASSES } from './lists';
import { MAP_CLASSES } from './maps';
import { PERSISTENT_CLASSES } from './persistent';
import { SET_CLASSES } from './sets';
import { STATIC_CLASSES } from './statics';
import { TREE_MAP_CLASSES } from './tree-maps';

declareClasses({ 'java.lang.System': { statics: { arraycopy } } });

export const COLLECTION_CLASSES: Record<string, ClassSpec> = {
  ...ARRAY_CLASSES,
  ...BIT_SET_CLASSES,
  ...ITERABLE_CLASSES,
  ...LIST_CLASSES,
  ...MAP_CLASSES,
  ...PERSISTENT_CLASSES,
  ...SET_CLASSES,
  ...STATIC_CLASSES,
  ...TREE_MAP_CLASSES,
};
