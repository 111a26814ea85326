import { unsupported } from '../../data/throwable';
import { readInstant } from '../../reader/context';
import type { Library } from '../../runtime/library-image';
import { native, PURE, type Native } from '../../runtime/native';

const lacking = (name: string, type: string): Native =>
  native(name, '[cs]', `Throws: Realized has no ${type}.`, () => {
    throw unsupported(
      `${name} makes a ${type}, which Realized does not have. Use read-instant-date.`,
    );
  });

export default {
  natives: [
    native(
      'read-instant-date',
      '[cs]',
      'The java.util.Date that an RFC 3339 timestamp spells, as #inst reads it. All but the year may be left out.',
      readInstant,
      PURE,
    ),
    lacking('read-instant-calendar', 'Calendar'),
    lacking('read-instant-timestamp', 'Timestamp'),
  ],
  sources: [],
} satisfies Library;
