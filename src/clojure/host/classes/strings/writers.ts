/** `java.io`'s writers and output streams. */
import { classTable } from '../../class-table';
import { asString, nullPointer } from '../../../data/throwable';
import { isTruthy, type Value } from '../../../data/value';
import { Char } from '../../../data/char';
import { toIndex } from '../../../numbers/arithmetic';
import { isFixedInteger } from '../../../numbers/boxed';
import {
  asOutputStream,
  ByteArrayOutputStream,
  openOutput,
  openWriter,
  type OutputStream,
} from '../../../runtime/streams';
import {
  asWriter,
  BufferedWriter,
  PrintWriter,
  StringWriter,
  Writer,
} from '../../../runtime/writers';
import { byteArray, bytesIn, charsIn, varargs } from '../../../text/arrays';
import { decode } from '../../../text/bytes';
import { format } from '../../../text/format/format';
import { isCharSequence, substring } from '../../../text/strings';
import { shared } from '../../../threads/waiting';
import { noOverload, valueOf } from './members';
import { toFile } from './file';
import { encodingOf } from './locale';

type Sink = Writer | OutputStream;

/** Does `effect` in its turn among the threads. */
function inTurn(effect: () => void): null {
  shared(effect);
  return null;
}

const write = (self: Sink, text: string): null => inTurn(() => self.write(text));

/** The overloads of `write`: for one unit by its code, for what `unitsOf` knows, and for part of that. */
function writing(largest: number, unitsOf: (value: Value) => string | null) {
  function all(self: Sink, value: Value, count: number): string {
    if (value === null) throw nullPointer();
    const units = unitsOf(value);
    if (units === null) throw noOverload('write', self.javaClass.name, count);
    return units;
  }
  return [
    (self: Sink, value: Value) =>
      write(
        self,
        isFixedInteger(value) ? String.fromCharCode(toIndex(value) & largest) : all(self, value, 1),
      ),
    (self: Sink, value: Value, from: Value, count: Value) =>
      write(self, substring(all(self, value, 3), toIndex(from), toIndex(from) + toIndex(count))),
  ];
}

function append(self: Writer, value: Value, from?: Value, to?: Value): Value {
  if (value !== null && !(value instanceof Char) && !isCharSequence(value))
    throw noOverload('append', self.javaClass.name);
  const text = valueOf(value);
  write(self, substring(text, toIndex(from ?? 0), toIndex(to ?? text.length)));
  return self;
}

function printLine(self: PrintWriter, text: string): null {
  return inTurn(() => {
    self.write(text);
    if (self.flushesLines) self.flush();
  });
}

function printFormatted(self: PrintWriter, template: Value, args: Value): Value {
  printLine(self, format(asString(template), varargs(args)));
  return self;
}

const printWriter = (target: Value, flushesLines: Value): Value =>
  shared(
    () =>
      new PrintWriter(
        target instanceof Writer ? target : openWriter(target, false),
        flushesLines === true,
      ),
  );

const fileStream = (file: Value, appending: Value): OutputStream =>
  shared(() => openOutput(toFile(file), isTruthy(appending), 'java.io.FileOutputStream'));

const fileWriter = (file: Value, appending: Value): Value =>
  fileStream(file, appending === true).writer('java.io.FileWriter');

const streamWriter = (stream: Value, charset: Value): Value =>
  stream instanceof Writer
    ? new BufferedWriter(stream, 'java.io.OutputStreamWriter')
    : asOutputStream(stream).writer('java.io.OutputStreamWriter', encodingOf(charset));

const close = (self: Sink): null => inTurn(() => self.close());

export const WRITER_CLASSES = classTable({
  'java.io.Writer': {
    methods: {
      write: writing(0xffff, (value) => (typeof value === 'string' ? value : charsIn(value))),
      append: [(self: Writer, value: Value) => append(self, value), append],
      flush: (self: Writer) => inTurn(() => self.flush()),
      close,
    },
  },
  'java.io.StringWriter': {
    construct: [() => new StringWriter(), (_capacity) => new StringWriter()],
    methods: { getBuffer: (self: StringWriter) => self.buffer },
  },
  'java.io.BufferedWriter': {
    construct: [
      (inner) => new BufferedWriter(asWriter(inner)),
      (inner, _size) => new BufferedWriter(asWriter(inner)),
    ],
    methods: { newLine: (self: Writer) => write(self, '\n') },
  },
  'java.io.PrintWriter': {
    construct: [(target) => printWriter(target, false), printWriter],
    methods: {
      print: (self: Writer, value) => write(self, valueOf(value)),
      println: [
        (self: PrintWriter) => printLine(self, '\n'),
        (self: PrintWriter, value) => printLine(self, `${valueOf(value)}\n`),
      ],
      printf: printFormatted,
      format: printFormatted,
    },
  },
  'java.io.FileWriter': { construct: [(file) => fileWriter(file, false), fileWriter] },
  'java.io.OutputStreamWriter': {
    construct: [(stream) => streamWriter(stream, 'UTF-8'), streamWriter],
  },
  'java.io.OutputStream': {
    methods: { write: writing(0xff, bytesIn), flush: (_self) => null, close },
  },
  'java.io.FileOutputStream': { construct: [(file) => fileStream(file, false), fileStream] },
  'java.io.BufferedOutputStream': {
    construct: (inner) => openOutput(asOutputStream(inner), false),
  },
  'java.io.ByteArrayOutputStream': {
    construct: [() => new ByteArrayOutputStream(), (_size) => new ByteArrayOutputStream()],
    methods: {
      toByteArray: (self: ByteArrayOutputStream) => byteArray(self.bytes),
      size: (self: ByteArrayOutputStream) => self.bytes.length,
      toString: (self: ByteArrayOutputStream, charset: Value) =>
        decode(self.bytes, encodingOf(charset)),
    },
  },
});
