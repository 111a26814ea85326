import { classTable } from '../../class-table';
import { CALENDAR_CLASSES } from './calendar';
import { CODEC_CLASSES } from './codecs';
import { DECIMAL_FORMAT, NUMBER_FORMAT } from './number-format';
import { OBJECTS } from './objects';
import { OPTIONAL } from './optional';
import { SCANNER, TOKENIZER } from './scanner';

export default classTable({
  ...CALENDAR_CLASSES,
  ...CODEC_CLASSES,
  'java.util.Objects': OBJECTS,
  'java.util.Optional': OPTIONAL,
  'java.util.Scanner': SCANNER,
  'java.util.StringTokenizer': TOKENIZER,
  'java.text.DecimalFormat': DECIMAL_FORMAT,
  'java.text.NumberFormat': NUMBER_FORMAT,
});
