import { MAIN_THREAD, type EventContext, type ProgramEvent, type Subject } from './events';
import { code, counted, say, shortened, strong, type Sentence } from './sentence';
import { maker, rowName } from './sequences/names';
import type { TraceIndex } from './trace-index';

type EventOf<Kind> = EventContext & Extract<ProgramEvent, { kind: Kind }>;

const VALUE_LENGTH = 80;
const CUT_VALUE_LENGTH = 30;
const MESSAGE_LENGTH = 200;

export function narrateProgram(
  index: TraceIndex,
  step: number,
  event: EventContext & ProgramEvent,
): Sentence {
  switch (event.kind) {
    case 'form-start':
      return say`Clojure starts on ${code(event.code)}.`;
    case 'form-end':
      return narrateMethod(index, step, event) ?? narrateValue(event);
    case 'name':
      return narrateName(index, step, event.name, event.subject);
    case 'output':
      return narrateOutput(index, step, event);
    case 'error':
      return narrateError(event);
  }
}

const DISPATCH_VALUE = String.raw`(\[[^[\]]*\]|"[^"\\]*"|[^\s()[\]{}"]+)`;
const DEFMETHOD = new RegExp(String.raw`^\(defmethod (\S+) (?:${DISPATCH_VALUE} )?`);
const PREFERENCE = new RegExp(
  String.raw`^\(prefer-method (\S+) ${DISPATCH_VALUE} ${DISPATCH_VALUE}\)`,
);

/** These forms give the multimethod itself, which says nothing of what they did. */
function narrateMethod(index: TraceIndex, step: number, end: EventOf<'form-end'>): Sentence | null {
  if (!end.value.includes('MultiFn')) return null;
  const start = index.events.findLast(({ kind }, at) => at < step && kind === 'form-start');
  const text = start?.kind === 'form-start' ? start.code : '';
  const [, multi, key] = DEFMETHOD.exec(text) ?? [];
  if (multi)
    return say`${code(multi)} now has ${key ? say`a method for ${code(key)}` : 'this method'}.`;
  const [, chooser, winner, loser] = PREFERENCE.exec(text) ?? [];
  return chooser ? say`${code(chooser)} now prefers ${code(winner)} to ${code(loser)}.` : null;
}

function narrateValue({ value: text, printed, cut, defined }: EventOf<'form-end'>): Sentence {
  if (defined) return say`${code(text.replace(/^#'[^/]*\//, ''))} is now defined.`;
  const value = strong(
    shortened(text, cut ? CUT_VALUE_LENGTH : VALUE_LENGTH).replace(/ \w*…$/, ' …'),
  );
  if (!printed) return say`The form is done. Its value is ${value}, which a script does not print.`;
  if (cut)
    return say`The REPL prints the start of the value, ${value}, and stops: there is more than it will show.`;
  return /^#object\[clojure\.(core\$(future|promise)|lang\.Delay)/.test(text)
    ? say`The form is done. The REPL prints the object itself, without waiting for a value or running anything.`
    : say`The form is done, and the REPL prints its value: ${value}.`;
}

function narrateError({ phase, className, message }: EventOf<'error'>): Sentence {
  const type = code(className.replace(/^.*\./, ''));
  const text =
    message === null ? null : strong(shortened(message.replace(/\.$/, ''), MESSAGE_LENGTH));
  if (phase === 'read') return say`Clojure cannot read the next form: ${text ?? type}.`;
  if (phase === 'compile') return say`Clojure cannot compile this form: ${text ?? type}.`;
  return say`Nothing catches the ${type}${text ? say`: ${text}` : []}. The program stops here.`;
}

function narrateName(index: TraceIndex, step: number, name: string, subject: Subject): Sentence {
  if (subject.type === 'pending') {
    const { label, type, state } = index.pendings.get(subject.id);
    const unrun = type === 'delay' && state.at(step).status === 'waiting';
    return say`${code(name)} now names ${strong(label)}.${unrun ? ' Naming it does not run it.' : ''}`;
  }
  const row = index.sequences.get(subject.id);
  const { count } = row.state.at(step);
  const progress =
    count === 0
      ? 'Naming it realizes nothing.'
      : `It holds ${counted(count, 'realized element')} so far.`;
  return say`${code(name)} now names the sequence from ${maker(row)}. ${progress}`;
}

function narrateOutput(index: TraceIndex, step: number, event: EventOf<'output'>): Sentence {
  const text = event.output.trim().replace(/\s*\n\s*/g, ' ⏎ ');
  const blank = event.output.includes('\n') ? 'a line break' : 'blank space';
  const what = text === '' ? blank : strong(shortened(text, VALUE_LENGTH));
  const where = event.stream === 'err' ? ' to standard error' : '';
  const alone = event.thread === MAIN_THREAD && index.threads.countAt(step) === 1;
  const who = alone ? 'the program' : strong(index.threads.get(event.thread).name);
  const demand = index.sequences.demandAt(step);
  const cause = demand ? say`while ${rowName(demand.row, step)} is being realized, ` : [];
  return say`${cause}${who} prints ${what}${where}.`;
}
