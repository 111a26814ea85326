import type { ClassSpec } from '../../class-table';
import { BUILDER_CLASSES } from './builder';
import { CHARACTER_CLASSES } from './character';
import { DATE_CLASSES } from './date';
import { FILE_CLASSES } from './file';
import { STRING_JOINER } from './joiner';
import { LOCALE_CLASSES } from './locale';
import { READER_CLASSES } from './readers';
import { REGEX_CLASSES } from './regex';
import { STRING_ITSELF } from './string';
import { UUID } from './uuid';
import { WRITER_CLASSES } from './writers';

export const STRING_CLASSES: Record<string, ClassSpec> = {
  ...STRING_ITSELF,
  'java.util.StringJoiner': STRING_JOINER,
  'java.util.UUID': UUID,
  ...BUILDER_CLASSES,
  ...CHARACTER_CLASSES,
  ...DATE_CLASSES,
  ...FILE_CLASSES,
  ...LOCALE_CLASSES,
  ...READER_CLASSES,
  ...REGEX_CLASSES,
  ...WRITER_CLASSES,
};
