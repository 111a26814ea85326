import { cast } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { once } from '../../../machine/restart';
import { Printer } from '../../../print/printer';
import { native, PURE, type Native } from '../../../runtime/native';
import { printSettings } from '../../../runtime/print-settings';
import { runtime } from '../../../runtime/runtime';
import { Writer } from '../../../runtime/writers';
import { shared } from '../../../threads/waiting';

function printAll(values: Value[], readably: boolean, ending: string): null {
  const out = cast(runtime().coreVar('*out*').deref(), Writer, 'java.io.Writer');
  const settings = printSettings();
  const write = (text: string): void => once(() => out.write(text));
  const printer = new Printer({ ...settings, readably: readably && settings.readably }, write);
  // Only the call as a whole waits its turn, so lines from two threads do not mix.
  shared(() => null);
  values.forEach((value, i) => {
    if (i > 0) write(' ');
    printer.print(value);
  });
  if (ending !== '') write(ending);
  return null;
}

const printing = (name: string, doc: string, readably: boolean, ending: string): Native =>
  native(name, '[& more]', doc, { rest: (values) => printAll(values, readably, ending) });

export const PRINTING = [
  printing(
    'pr',
    'Prints the values as the reader would read them, with spaces between. It realizes lazy seqs.',
    true,
    '',
  ),
  printing('prn', 'Like pr, and then ends the line.', true, '\n'),
  printing(
    'print',
    'Prints the values for people, with no quotes around strings. It realizes lazy seqs.',
    false,
    '',
  ),
  printing('println', 'Like print, and then ends the line.', false, '\n'),
  native('newline', '[]', 'Ends the line.', () => printAll([], false, '\n')),
  native(
    'flush',
    '[]',
    'Sends on buffered output. Output here is never held back.',
    () => null,
    PURE,
  ),
];
