/** `java.io`'s readers and input streams. */
import { JavaArray } from '../../../data/array';
import { asString, cast, illegalArgument, indexOutOfBounds } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { toIndex } from '../../../numbers/arithmetic';
import { asReader, CharReader, Input } from '../../../runtime/readers';
import { asInputStream, openInput, type InputStream } from '../../../runtime/streams';
import { byteArray, bytesOf, charsOf } from '../../../text/arrays';
import { changing, shared } from '../../../threads/waiting';
import { classTable, type ClassSpec } from '../../class-table';
import { toFile } from './file';
import { encodingOf } from './locale';

type Source = CharReader | InputStream;

/** Does `operation` in its turn among the threads. One that has no result gives nil. */
const using = (self: Source, operation: (input: Input) => Value | void): Value =>
  changing(self.source, () => operation(self.source.open) ?? null);

/** What readers and input streams share. `itemsOf` makes the items of a buffer of class `buffer`. */
function sourceMethods(buffer: string, itemsOf: (text: string) => Value[]) {
  function fill(self: Source, target: Value, offset: Value, most?: Value): Value {
    const { items } = cast(target, JavaArray, buffer);
    const [from, count] = [toIndex(offset), toIndex(most ?? items.length)];
    if (from < 0 || count < 0 || from + count > items.length) throw indexOutOfBounds();
    return using(self, (input) => {
      if (count > 0 && input.atEnd) return -1;
      const taken = itemsOf(input.take(count));
      taken.forEach((item, i) => (items[from + i] = item));
      return taken.length;
    });
  }
  return {
    read: [
      (self: Source) => using(self, (input) => (input.atEnd ? -1 : input.take(1).charCodeAt(0))),
      (self: Source, target: Value) => fill(self, target, 0),
      fill,
    ],
    skip: (self: Source, count: Value) =>
      using(self, (input) => input.take(Math.max(toIndex(count), 0)).length),
    mark: (self: Source, _limit: Value) =>
      using(self, (input) => void (input.marked = input.offset)),
    reset: (self: Source) => using(self, (input) => void (input.offset = input.marked)),
    close: (self: Source) =>
      changing(self.source, () => {
        self.source.closed = true;
        return null;
      }),
  };
}

const readLine = (self: CharReader): Value => using(self, (input) => input.takeLine());

const linesRead = ({ source }: CharReader): number =>
  source.text.slice(0, source.offset).match(/\r\n?|\n/g)?.length ?? 0;

function wrapping(name: string): ClassSpec['construct'] {
  const wrap = (inner: Value): Value => new CharReader(name, asReader(inner).source);
  return [
    wrap,
    (inner, size) => {
      if (toIndex(size) <= 0) throw illegalArgument('Buffer size <= 0');
      return wrap(inner);
    },
  ];
}

function decoding(name: string, open: (value: Value) => InputStream): ClassSpec {
  const make = (value: Value, charset: Value): Value =>
    shared(() => new CharReader(name, open(value).decoded(encodingOf(charset))));
  return { construct: [(value) => make(value, 'UTF-8'), make] };
}

const openFile = (file: Value): InputStream => openInput(toFile(file), 'java.io.FileInputStream');

export const READER_CLASSES = classTable({
  'java.io.Reader': {
    methods: {
      ...sourceMethods('[C', charsOf),
      // A reader of a string is ready even at its end, and so is one that wraps it.
      ready: (self: CharReader) => using(self, (input) => input.alwaysReady || !input.atEnd),
    },
  },
  'java.io.StringReader': {
    construct: (text) => new CharReader('java.io.StringReader', new Input(asString(text), true)),
  },
  'java.io.BufferedReader': {
    construct: wrapping('java.io.BufferedReader'),
    methods: { readLine },
  },
  'java.io.LineNumberReader': {
    construct: wrapping('java.io.LineNumberReader'),
    methods: { getLineNumber: linesRead },
  },
  'java.io.PushbackReader': {
    construct: wrapping('java.io.PushbackReader'),
    methods: {
      unread: (self: CharReader, code) =>
        using(self, (input) => input.putBack(String.fromCharCode(toIndex(code)))),
    },
  },
  'clojure.lang.LineNumberingPushbackReader': {
    construct: wrapping('clojure.lang.LineNumberingPushbackReader'),
    methods: { readLine, getLineNumber: (self: CharReader) => linesRead(self) + 1 },
  },
  'java.io.InputStreamReader': decoding('java.io.InputStreamReader', asInputStream),
  'java.io.FileReader': decoding('java.io.FileReader', openFile),
  'java.io.InputStream': {
    methods: {
      ...sourceMethods('[B', bytesOf),
      available: (self: InputStream) => using(self, ({ text, offset }) => text.length - offset),
      readAllBytes: (self: InputStream) => using(self, (input) => byteArray(input.take(Infinity))),
    },
  },
  'java.io.FileInputStream': { construct: (file) => shared(() => openFile(file)) },
  'java.io.BufferedInputStream': { construct: (inner) => openInput(asInputStream(inner)) },
  'java.io.ByteArrayInputStream': {
    construct: (bytes) => openInput(cast(bytes, JavaArray, '[B'), 'java.io.ByteArrayInputStream'),
  },
});
