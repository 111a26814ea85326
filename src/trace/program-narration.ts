import { MAIN_THREAD, type EventContext, type ProgramEvent, type Subject } from './events';
import { code, counted, say, shortened, strong, type Sentence } from './sentence';
import { rowName } from './sequences/names';
import type { TraceIndex } from './trace-index';

const OUTPUT_LENGTH = 80;

export function narrateProgram(
  index: TraceIndex,
  step: number,
  event: EventContext & ProgramEvent,
): Sentence {
  switch (event.kind) {
    case 'form-start':
      return say`Clojure starts on ${code(event.code)}.`;
    case 'form-end':
      if (event.value.startsWith("#'")) {
        return say`${code(event.value.replace(/^#'[^/]*\//, ''))} is now defined.`;
      }
      return event.printed
        ? say`The form is done, and the REPL prints its value: ${strong(event.value)}.`
        : say`The form is done. Its value is ${strong(event.value)}, which a script does not print.`;
    case 'name':
      return narrateName(index, step, event.name, event.subject);
    case 'output':
      return narrateOutput(index, step, event);
    case 'error': {
      const className = code(event.className.replace(/^.*\./, ''));
      const message = event.message === null ? [] : say`: ${strong(shortened(event.message, 200))}`;
      return say`Nothing catches the ${className}${message}. The program stops here.`;
    }
  }
}

function narrateName(index: TraceIndex, step: number, name: string, subject: Subject): Sentence {
  if (subject.type === 'pending') {
    const { label, type, state } = index.pendings.get(subject.id);
    const unrun = type === 'delay' && state.at(step).status === 'waiting';
    return say`${code(name)} now names ${strong(label)}.${unrun ? ' Naming it does not run it.' : ''}`;
  }
  const row = index.sequences.get(subject.id);
  if (row.source) return say`${code(name)} now names this ${row.fn}.`;
  const { count } = row.state.at(step);
  const progress =
    count === 0
      ? 'Naming it realizes nothing.'
      : `It holds ${counted(count, 'realized element')} so far.`;
  return say`${code(name)} now names the sequence from ${code(row.title)}. ${progress}`;
}

function narrateOutput(
  index: TraceIndex,
  step: number,
  event: EventContext & Extract<ProgramEvent, { kind: 'output' }>,
): Sentence {
  const text = event.output.trim().replace(/\s*\n\s*/g, ' ⏎ ');
  const blank = event.output.includes('\n') ? 'a line break' : 'blank space';
  const what = text === '' ? blank : strong(shortened(text, OUTPUT_LENGTH));
  const where = event.stream === 'err' ? ' to standard error' : '';
  const alone = event.thread === MAIN_THREAD && index.threads.countAt(step) === 1;
  const who = alone ? 'the program' : strong(index.threads.get(event.thread).name);
  const demand = index.sequences.demandAt(step);
  const cause = demand ? say`, while ${rowName(demand.row, step)} is being realized` : [];
  return say`${who} prints ${what}${where}${cause}.`;
}
