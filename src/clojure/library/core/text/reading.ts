import { arrayMapOf } from '../../../data/array-map';
import { keyword, symbol } from '../../../data/names';
import { notNil } from '../../../data/nil';
import { toArray } from '../../../data/seq';
import { asString, castError, runtimeError } from '../../../data/throwable';
import { isTruthy, type Value } from '../../../data/value';
import { vectorOf } from '../../../data/vector';
import { isInstance } from '../../../host/class-of';
import { javaClass } from '../../../host/java-class';
import { readInstant, readUuid } from '../../../reader/context';
import type { LazyValue } from '../../../runtime/library-image';
import { native, PURE, type Implementation } from '../../../runtime/native';
import { coreSetting, READING_CONTEXT } from '../../../runtime/reading-context';
import { runtime } from '../../../runtime/runtime';
import { trim } from '../../../text/strings';
import {
  NUMBERING_READER,
  option,
  readFromStream,
  readFromString,
  type Reading,
} from './read-from';

function readingWith(options: Value): Reading {
  if (coreSetting('*read-eval*') === keyword('unknown'))
    throw runtimeError('Reading disallowed - *read-eval* bound to :unknown');
  const mode = option(options, 'read-cond');
  const eof = option(options, 'eof');
  return {
    context: READING_CONTEXT,
    options: {
      conditionals: mode === keyword('preserve') ? 'preserve' : mode === keyword('allow'),
      features: toArray(option(options, 'features') ?? null),
      keepsTags: isTruthy(coreSetting('*suppress-read*')),
    },
    eof: eof === keyword('eofthrow') ? undefined : eof,
  };
}

const STREAM_ARGLISTS =
  '[] [stream] [stream eof-error? eof-value] [stream eof-error? eof-value recursive?] [opts stream]';

function streamArities(read: (stream: Value, reading: Reading) => Value): Implementation {
  const positional = (stream: Value, strict: Value, eof: Value): Value =>
    read(stream, { ...readingWith(null), eof: isTruthy(strict) ? undefined : eof });
  return {
    0: () => positional(coreSetting('*in*'), true, null),
    1: (stream) => positional(stream, true, null),
    2: (options, stream) => read(stream, readingWith(options)),
    3: positional,
    4: positional,
  };
}

function readWithText(stream: Value, reading: Reading): Value {
  if (!isInstance(javaClass(NUMBERING_READER), stream)) throw castError(stream, NUMBERING_READER);
  const [form, text] = readFromStream(stream, reading);
  return vectorOf([form, trim(text, (code) => code <= 0x20)]);
}

const readText = (options: Value, text: Value): Value =>
  readFromString(asString(notNil(text, 'String.length()', 's')), readingWith(options));

export const READING = [
  native(
    'read-string',
    '[s] [opts s]',
    'The first form in s, unevaluated. The options are :eof, :read-cond and :features. #= can run code, so read data with clojure.edn.',
    { 1: (text) => readText(null, text), 2: readText },
  ),
  native(
    'read',
    STREAM_ARGLISTS,
    'The next form of a PushbackReader, or of *in*. It takes the options of read-string.',
    streamArities((stream, reading) => readFromStream(stream, reading)[0]),
  ),
  native(
    'read+string',
    STREAM_ARGLISTS,
    'Like read, but gives a vector of the form and its text. It needs a LineNumberingPushbackReader.',
    streamArities(readWithText),
  ),
];

export const DEFAULT_DATA_READERS: LazyValue = {
  name: 'default-data-readers',
  doc: 'The functions that read #inst and #uuid.',
  make() {
    const { internal } = runtime();
    const [uuid, inst] = [internal.intern('read-uuid'), internal.intern('read-instant')];
    return arrayMapOf([symbol('uuid'), uuid, symbol('inst'), inst]);
  },
};

export const READING_INTERNALS = [
  native('read-instant', '[s]', 'The date that an RFC 3339 timestamp spells.', readInstant, PURE),
  native('read-uuid', '[s]', 'The UUID that a string spells.', readUuid, PURE),
];
