import { EMPTY_MAP, keywordMap } from '../../data/array-map';
import { notNil } from '../../data/nil';
import { asString } from '../../data/throwable';
import { isTruthy, type Value } from '../../data/value';
import { detachedContext } from '../../reader/context';
import type { Library } from '../../runtime/library-image';
import { native } from '../../runtime/native';
import { applyDataReader, coreSetting } from '../../runtime/reading-context';
import { option, readFromStream, readFromString, type Reading } from '../core/text/read-from';

function readingWith(options: Value): Reading {
  notNil(options, 'clojure.lang.IPersistentMap.containsKey(Object)', 'opts');
  const [readers = null, otherwise = null] = [
    option(options, 'readers'),
    option(options, 'default'),
  ];
  return {
    context: {
      ...detachedContext(),
      readTagged: (tag, form) => applyDataReader(tag, form, readers, otherwise),
    },
    options: { dialect: 'edn' },
    eof: option(options, 'eof'),
  };
}

const read = (options: Value, stream: Value): Value =>
  readFromStream(stream, readingWith(options))[0];

const readString = (options: Value, text: Value): Value =>
  isTruthy(text) ? readFromString(asString(text), readingWith(options)) : null;

export default {
  natives: [
    native(
      'read',
      '[] [stream] [opts stream]',
      'The next edn value of a PushbackReader, or of *in*. It takes the options of read-string.',
      {
        0: () => read(EMPTY_MAP, coreSetting('*in*')),
        1: (stream) => read(EMPTY_MAP, stream),
        2: read,
      },
    ),
    native(
      'read-string',
      '[s] [opts s]',
      'The first edn value in s. It runs no code but the :readers (a map by tag) and the :default that it is given. :eof is the value of an empty text.',
      { 1: (text) => readString(keywordMap({ eof: null }), text), 2: readString },
    ),
  ],
  sources: [],
} satisfies Library;
