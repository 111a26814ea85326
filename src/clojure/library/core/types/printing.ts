import { Keyword } from '../../../data/names';
import { castError } from '../../../data/throwable';
import { isObj, isTruthy, type Value } from '../../../data/value';
import { isInstance } from '../../../host/class-of';
import { callMethod } from '../../../host/class-table';
import { javaClass } from '../../../host/java-class';
import { once, restartable } from '../../../machine/restart';
import { withSetting } from '../../../print/dispatch';
import { Printer, type PrintSettings } from '../../../print/printer';
import { native, RESUMABLE, type Native } from '../../../runtime/native';
import { printSettings } from '../../../runtime/print-settings';
import { runtime } from '../../../runtime/runtime';
import { Writer } from '../../../runtime/writers';
import { changing } from '../../../threads/waiting';

const out = (): Value => runtime().coreVar('*out*').deref();

/** Calls `write` or `flush` on one of our writers, or on a proxy of one. */
function tell(writer: Value, method: 'write' | 'flush', ...args: string[]): null {
  if (writer instanceof Writer) once(() => writer[method](args[0]));
  else if (isInstance(javaClass('java.io.Writer'), writer)) callMethod(method, writer, args);
  else throw castError(writer, 'java.io.Writer');
  return null;
}

export function printerFor(writer: Value, settings: PrintSettings = printSettings()): Printer {
  return new Printer(settings, (text) => tell(writer, 'write', text), writer);
}

function awaitTurn(): void {
  const writer = out();
  changing(isObj(writer) ? writer : runtime(), () => null);
}

const printAll = restartable((values: Value[], readably: boolean, endsLine: boolean): null => {
  const settings = printSettings();
  const printer = printerFor(out(), readably ? settings : { ...settings, readably });
  // Only the call as a whole waits its turn, so lines from two threads do not mix.
  awaitTurn();
  values.forEach((value, i) => {
    if (i > 0) printer.write(' ');
    printer.print(value);
  });
  if (!endsLine) return null;
  printer.write('\n');
  return isTruthy(runtime().coreVar('*flush-on-newline*').deref())
    ? tell(printer.writer, 'flush')
    : null;
});

/** Whether printing `value` could run code of the program's, such as the body of a lazy seq. */
const mayRunCode = (value: Value): boolean => isObj(value) && !(value instanceof Keyword);

function printing(name: string, doc: string, readably: boolean, endsLine: boolean): Native {
  const rest = (values: Value[]): Value =>
    readably || !values.some(mayRunCode)
      ? printAll(values, readably, endsLine)
      : withSetting('*print-readably*', null, () => printAll(values, readably, endsLine));
  return native(name, '[& more]', doc, { rest }, RESUMABLE);
}

export const PRINTING = [
  printing('prn', 'Like pr, and then ends the line.', true, true),
  printing(
    'print',
    'Prints the values for people, with no quotes around strings. It realizes lazy seqs.',
    false,
    false,
  ),
  printing('println', 'Like print, and then ends the line.', false, true),
  native('newline', '[]', 'Ends the line.', () => {
    awaitTurn();
    return tell(out(), 'write', '\n');
  }),
  native('flush', '[]', 'Sends on whatever *out* is holding back.', () => tell(out(), 'flush')),
  native('print-simple', '[o w]', 'Writes the str of o to the writer w.', (value, writer) => {
    printerFor(writer).printSimple(value);
    return null;
  }),
];

export const PRINTING_INTERNALS = [printing('print-values', 'Does the work of pr.', true, false)];
