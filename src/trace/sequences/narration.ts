import type { EventContext, SequenceEvent } from '../events';
import { code, counted, listed, ordinal, say, strong, type Sentence } from '../sentence';
import type { TraceIndex } from '../trace-index';
import { consumerName, rowName } from './names';
import type { Row } from './row';

type EventOf<Kind> = EventContext & Extract<SequenceEvent, { kind: Kind }>;

export function narrateSequence(
  index: TraceIndex,
  step: number,
  event: EventContext & SequenceEvent,
): Sentence {
  const row = index.sequences.get(event.seq);
  const fn = code(row.title);
  const before = row.state.at(step - 1);
  const asker = before.demand ? consumerName(index, before.demand.by) : say`its reader`;
  switch (event.kind) {
    case 'seq-source':
      return narrateSource(event);
    case 'seq-create':
      return narrateCreation(index, step, event);
    case 'seq-demand':
      return narrateDemand(index, step, event);
    case 'chunk-start':
      return event.size === 1
        ? say`${fn} is handed a chunk that holds a single element.`
        : say`${fn} is handed a chunk of ${strong(String(event.size))} elements. It will go through all of them before ${asker} gets any.`;
    case 'seq-element':
      return narrateElement(row, step, event, asker);
    case 'seq-skip':
      return say`${fn} looks at ${strong(event.input)} and leaves it out.${before.chunk ? chunkProgress(row, step, asker) : ' It has to keep looking.'}`;
    case 'chunk-end':
      return event.count === 0
        ? say`Nothing in that chunk got through ${fn}, so it has to keep looking.`
        : say`${fn} has finished the chunk: ${counted(event.count, 'element')}, now cached. Only now does ${asker} get its answer.`;
    case 'seq-continue':
      return say`${fn} has nothing more of its own to add: from here on it is simply ${rowName(index.sequences.get(event.into), step)}.`;
    case 'seq-end':
      return before.count === 0
        ? say`${fn} finds no elements at all, and tells ${asker} that the sequence is empty.`
        : say`${fn} tells ${asker} that there is no more: the sequence ends after ${counted(before.count, 'element')}.`;
    case 'seq-fail': {
      const lost = before.chunk ? before.count - before.chunk.start : 0;
      const loss =
        lost > 0 ? ` The unfinished chunk is lost, with its ${counted(lost, 'element')}.` : '';
      const previous = index.events[step - 1];
      return previous.kind === 'seq-fail' && previous.thread === event.thread
        ? say`The exception passes through ${fn} on its way to ${asker}.${loss}`
        : say`Realizing ${rowName(row, step)} throws ${strong(event.error)}.${loss}`;
    }
    case 'seq-read':
      return event.cached
        ? say`${code(event.fn)} returns ${strong(event.value)}. What it needed of ${rowName(row, step)} was already realized, so nothing had to run.`
        : say`${code(event.fn)} has what it needs, and returns ${strong(event.value)}.`;
  }
}

function narrateSource({ label, count, chunked }: EventOf<'seq-source'>): Sentence {
  if (count === 0) return say`The input is an empty ${label}.`;
  const what =
    count === null ? `an endless ${label}` : `a ${label} of ${counted(count, 'element')}`;
  if (count === 1) return say`The input is ${what}.`;
  const chunks = count !== null && count <= 32 ? 'as one chunk' : 'in chunks of up to 32';
  return say`The input is ${what}. It hands them out ${chunked ? chunks : 'one at a time'}.`;
}

function narrateCreation(index: TraceIndex, step: number, event: EventOf<'seq-create'>): Sentence {
  const fn = code(event.fn);
  if (event.items.length > 0) {
    const items = listed(event.items.map(strong));
    return say`${fn} returns a lazy sequence that starts with ${items}. The rest is not computed yet.`;
  }
  if (event.fn === 'lazy-seq') {
    const within = event.within === null ? [] : say` in ${code(event.within)}`;
    return say`${fn}${within} returns at once. Its body has not run: it waits until someone asks for an element.`;
  }
  const sources = event.sources.map((id) => {
    const source = index.sequences.get(id);
    const name = rowName(source, step);
    return source.source || source.state.at(step).name ? name : say`the result of ${name}`;
  });
  const over = sources.length === 0 ? [] : say` over ${listed(sources)}`;
  return say`${fn} returns a lazy sequence${over}. None of its elements is computed yet.`;
}

function narrateDemand(index: TraceIndex, step: number, event: EventOf<'seq-demand'>): Sentence {
  const row = index.sequences.get(event.seq);
  const who = consumerName(index, event.by);
  const element = `its ${ordinal(event.index)} element`;
  if (event.by.type !== 'sequence') {
    const purpose = event.by.type === 'printer' ? 'To show the value, ' : '';
    return say`${purpose}${who} asks ${rowName(row, step)} for ${element}, which is not realized yet.`;
  }
  const twin = index.sequences.get(event.by.id).title === row.title && !row.state.at(step).name;
  const whom = twin ? say`the inner ${code(row.title)}` : rowName(row, step);
  return say`${who} needs input to answer, so it asks ${whom} for ${element}.`;
}

function narrateElement(
  row: Row,
  step: number,
  event: EventOf<'seq-element'>,
  asker: Sentence,
): Sentence {
  const fn = code(row.title);
  const value = strong(event.value);
  const keeps = event.input === event.value && row.fn !== 'map' && row.fn !== 'for';
  const made =
    event.input === null
      ? say`${fn} produces ${value}`
      : keeps
        ? say`${fn} keeps ${value}`
        : say`${fn} turns ${strong(event.input)} into ${value}`;
  if (event.done) return say`${made}, caches it and hands it to ${asker}.`;
  return say`${made}.${chunkProgress(row, step, asker)}`;
}

function chunkProgress(row: Row, step: number, asker: Sentence): Sentence {
  const { chunk, seen, count } = row.state.at(step);
  if (!chunk) return [];
  const left = chunk.size - seen;
  if (left <= 0) return say` That was the last of the chunk.`;
  return count > chunk.start
    ? say` It already has an element for ${asker}, but it must finish its chunk: ${left} to go.`
    : say` ${left} more in this chunk.`;
}
