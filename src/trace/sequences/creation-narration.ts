import { code, counted, listed, say, strong, times, type Sentence } from '../sentence';
import type { TraceIndex } from '../trace-index';
import { maker, rowName } from './names';
import type { SequenceEventOf } from './sequence-index';

/** These run their transducer until it gives a first output, before anyone asks. */
const EAGER_STARTERS = new Set(['sequence', 'dedupe']);

export function narrateSource(
  index: TraceIndex,
  step: number,
  { seq, label, count, chunked }: SequenceEventOf<'seq-source'>,
): Sentence {
  const next = index.events.at(step + 1);
  const it = next?.kind === 'seq-continue' && next.into.seq === seq ? 'What is left' : 'The input';
  if (count === 0) return say`${it} is an empty ${label}.`;
  if (count === 'endless') {
    return say`This ${label} never ends. It offers its elements one at a time, for as long as anyone asks.`;
  }
  const kind = `${label.startsWith('a') ? 'an' : 'a'} ${label}`;
  const what = count === 'unknown' ? kind : `${kind} of ${counted(count, 'element')}`;
  if (count === 1) return say`${it} is ${what}.`;
  const chunks = count !== 'unknown' && count <= 32 ? 'as one chunk' : 'in chunks of up to 32';
  return say`${it} is ${what}. It offers its elements ${chunked ? chunks : 'one at a time'}.`;
}

export function narrateCreation(
  index: TraceIndex,
  step: number,
  event: SequenceEventOf<'seq-create'>,
): Sentence {
  const fn = maker(index.sequences.get(event.seq));
  const sources = [...new Set(event.sources.map(({ seq }) => index.sequences.get(seq)))];
  const names = sources.map((source) => rowName(source, step));
  const over = sources.length === 0 ? [] : say` over ${listed(names)}`;
  if (event.late === 'setup') {
    const { length } = event.items;
    const known =
      length === 0
        ? 'None of it is realized yet'
        : `${counted(length, 'element')} of it ${length === 1 ? 'is' : 'are'} realized`;
    return say`${fn} is a lazy sequence that the set-up code made. ${known}.`;
  }
  if (event.late === 'recursion') {
    const given =
      event.argument && event.argument !== '(…)' ? say` on ${strong(event.argument)}` : [];
    return say`${code(event.within ?? event.fn)} has called itself${given}, and now needs what that call returned: a lazy sequence of its own, ${fn}.`;
  }
  if (event.helperOf !== null) {
    return say`${code(event.helperOf)} begins with a plain ${fn}${over}, whose results it will join.`;
  }
  if (event.fn === 'cons' || event.fn === 'conj') {
    return say`${fn} makes a sequence that starts with ${strong(event.items[0])}, and realizes nothing of what follows.`;
  }
  if (event.items.length > 0) {
    const items = listed(event.items.map(strong));
    return say`${fn} returns a lazy sequence that starts with ${items}. The rest is not computed yet.`;
  }
  if (event.fn === 'lazy-seq') {
    const which = event.within === null ? fn : say`${code('lazy-seq')} in ${fn}`;
    return say`${which} returns at once. Its body has not run: it waits until someone asks for an element.`;
  }
  const made = sources[0]?.helperOf === event.fn ? sources[0].state.at(step).count : 0;
  if (made > 0) {
    return say`${fn} returns a lazy sequence. It is not wholly lazy: it has called its function ${times(made)} before anyone asked.`;
  }
  if (event.headStart && !EAGER_STARTERS.has(event.fn)) {
    return say`${fn} returns a lazy sequence${over}. It is not wholly lazy: it did some of the work before anyone asked.`;
  }
  return EAGER_STARTERS.has(event.fn)
    ? say`${fn} returns a lazy sequence${over}. It has already run far enough to find a first element; the rest waits.`
    : say`${fn} returns a lazy sequence${over}. None of its elements is computed yet.`;
}
