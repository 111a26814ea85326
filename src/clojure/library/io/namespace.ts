import { JavaFile } from '../../data/file';
import { illegalArgument, javaError, nullPointer } from '../../data/throwable';
import { isTruthy, type Value } from '../../data/value';
import { classOf } from '../../host/class-of';
import { files } from '../../runtime/file-system';
import type { Library } from '../../runtime/library-image';
import { native, PURE, type Native } from '../../runtime/native';
import { CharReader } from '../../runtime/readers';
import {
  InputStream,
  openInput,
  openOutput,
  openReader,
  openWriter,
  OutputStream,
} from '../../runtime/streams';
import { Writer } from '../../runtime/writers';
import { bytesIn, charsIn } from '../../text/arrays';
import { decode, encode } from '../../text/bytes';
import { shared } from '../../threads/waiting';
import { streamOptions } from '../core/text/input-output';

const className = (value: Value): string => (value === null ? 'nil' : classOf(value).name);

function coerce(value: Value): JavaFile | null {
  if (value === null || value instanceof JavaFile) return value;
  if (typeof value === 'string') return new JavaFile(value);
  throw illegalArgument(
    `No implementation of method: :as-file of protocol: #'clojure.java.io/Coercions found for class: ${className(value)}`,
  );
}

function required(file: JavaFile | null): JavaFile {
  if (file === null) throw nullPointer();
  return file;
}

function relativePath(value: Value): string {
  const { path, isAbsolute } = required(coerce(value));
  if (isAbsolute) throw illegalArgument(`${path} is not a relative path`);
  return path;
}

const fileAt = ([first, ...names]: Value[]): JavaFile | null =>
  names
    .map(relativePath)
    .reduce((parent, name) => parent?.child(name) ?? new JavaFile(name), coerce(first));

function deleteFile([path, silently = null]: Value[]): Value {
  const file = required(coerce(path));
  if (shared(() => files().delete(file))) return true;
  if (isTruthy(silently)) return silently;
  throw javaError('java.io.IOException', `Couldn't delete ${file.path}`);
}

function makeParents(parts: Value[]): Value {
  const { parent } = required(fileAt(parts));
  return parent && shared(() => files().makeDirectories(parent));
}

/** Unlike the other functions here, it takes a string as the text itself and not as a name. */
function copy([from, to, ...options]: Value[]): Value {
  const { encoding } = streamOptions(options);
  const binary = from instanceof JavaFile || from instanceof InputStream || bytesIn(from) !== null;
  const text = typeof from === 'string' ? from : charsIn(from);
  const writable = to instanceof Writer || to instanceof OutputStream || to instanceof JavaFile;
  if (!writable || !(binary || text !== null || from instanceof CharReader))
    throw illegalArgument(
      `No method in multimethod 'do-copy' for dispatch value: [${className(from)} ${className(to)}]`,
    );
  return shared(() => {
    const content =
      text ?? (binary ? openInput(from) : openReader(from)).source.open.take(Infinity);
    if (to instanceof Writer) to.write(binary ? decode(content, encoding) : content);
    else openOutput(to, false).write(binary ? content : encode(content, encoding));
    return null;
  });
}

const opening = (
  name: string,
  doc: string,
  open: (value: Value, options: ReturnType<typeof streamOptions>) => Value,
): Native =>
  native(name, '[x & opts]', doc, {
    rest([value, ...pairs]) {
      const options = streamOptions(pairs);
      return shared(() => open(value, options));
    },
  });

export default {
  natives: [
    opening(
      'reader',
      'A BufferedReader of a file, a stream or another reader.',
      (x, { encoding }) => openReader(x, encoding),
    ),
    opening(
      'writer',
      'A BufferedWriter to a file, a stream or another writer. With :append true, it adds to the file.',
      (x, { append, encoding }) => openWriter(x, append, encoding),
    ),
    opening('input-stream', 'A stream of the bytes in a file or a byte array.', (x) =>
      openInput(x),
    ),
    opening('output-stream', 'A stream that writes bytes to a file.', (x, { append }) =>
      openOutput(x, append),
    ),
    native(
      'file',
      '[arg] [parent child] [parent child & more]',
      'The java.io.File at a path, which may be given in parts.',
      { rest: fileAt },
      PURE,
    ),
    native('as-file', '[x]', 'A path or a file, as a java.io.File.', coerce, PURE),
    native(
      'as-relative-path',
      '[x]',
      'The path of x, which must not be absolute.',
      relativePath,
      PURE,
    ),
    native(
      'delete-file',
      '[f & silently]',
      'Deletes a file. If that fails it throws, unless silently is true.',
      { rest: deleteFile },
    ),
    native('make-parents', '[f & more]', 'Makes the directories that a file would be in.', {
      rest: makeParents,
    }),
    native(
      'copy',
      '[input output & opts]',
      'Copies a string, an array, a file, a reader or a stream to a file, a writer or a stream.',
      { rest: copy },
    ),
    native(
      'resource',
      '[n] [n loader]',
      'A file on the class path. A program here has no class path, so it gives nil.',
      () => null,
      PURE,
    ),
  ],
  sources: [],
} satisfies Library;
