import { mapOf } from '../../../data/array-map';
import { get } from '../../../data/access';
import { asFile } from '../../../data/file';
import { keyword } from '../../../data/names';
import { castError } from '../../../data/throwable';
import { isTruthy, type Value } from '../../../data/value';
import { isInstance } from '../../../host/class-of';
import { paired } from '../../../host/classes/collections/arguments';
import { encodingOf } from '../../../host/classes/strings/locale';
import { javaClass } from '../../../host/java-class';
import { native, PURE } from '../../../runtime/native';
import { str } from '../../../runtime/print-settings';
import { asReader } from '../../../runtime/readers';
import { runtime } from '../../../runtime/runtime';
import { openReader, openWriter } from '../../../runtime/streams';
import type { Encoding } from '../../../text/bytes';
import { changing, shared } from '../../../threads/waiting';

/** Reads the keys and values that may follow a file's name, such as `:append true`. */
export function streamOptions(pairs: Value[]): { append: boolean; encoding: Encoding } {
  const options = mapOf(paired(pairs));
  return {
    append: isTruthy(get(options, keyword('append'))),
    encoding: encodingOf(get(options, keyword('encoding')) ?? 'UTF-8'),
  };
}

function nextLine(reader: Value): Value {
  if (!isInstance(javaClass('java.io.BufferedReader'), reader))
    throw castError(reader, 'java.io.BufferedReader');
  const { source } = asReader(reader);
  return changing(source, () => source.open.takeLine());
}

function readLine(): Value {
  const reader = runtime().coreVar('*in*').deref();
  const numbering = isInstance(javaClass('clojure.lang.LineNumberingPushbackReader'), reader);
  return nextLine(numbering ? openReader(reader) : reader);
}

function slurp([source, ...options]: Value[]): Value {
  const { encoding } = streamOptions(options);
  return shared(() => {
    const input = openReader(source, encoding).source.open;
    input.closed = true;
    return input.take(Infinity);
  });
}

function spit([target, content, ...options]: Value[]): Value {
  const { append, encoding } = streamOptions(options);
  const text = str(content);
  return shared(() => {
    const writer = openWriter(target, append, encoding);
    writer.write(text);
    writer.close();
    return null;
  });
}

export const INPUT_OUTPUT = [
  native('read-line', '[]', 'The next line of *in*, or nil at its end.', readLine),
  native(
    'slurp',
    '[f & opts]',
    'All the text of a file or a reader. Files live in memory, and each run starts with none.',
    { rest: slurp },
  ),
  native(
    'spit',
    '[f content & options]',
    'Writes (str content) to a file, which lasts until the run ends. With :append true, it adds to the file.',
    { rest: spit },
  ),
];

export const INPUT_OUTPUT_INTERNALS = [
  native('next-line', '[reader]', 'The next line of a BufferedReader, or nil.', nextLine),
  native('as-java-file', '[x]', 'x, which must be a java.io.File.', asFile, PURE),
];
