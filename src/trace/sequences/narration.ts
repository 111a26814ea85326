import { MAIN_THREAD, type EventContext } from '../events';
import { pendingName } from '../pending/names';
import type { SequenceEvent, Span } from './events';
import { code, counted, listed, ordinal, say, strong, type Sentence } from '../sentence';
import type { TraceIndex } from '../trace-index';
import { narrateCreation, narrateSource } from './creation-narration';
import { consumerName, maker, rowName } from './names';
import { cellAt, valueAt, type Demand, type Row } from './row';
import type { SequenceEventOf } from './sequence-index';
import { narrateTransducer } from './transducers/narration';

/** A step on one row, with the request that it serves. */
interface Scene {
  readonly index: TraceIndex;
  readonly step: number;
  readonly row: Row;
  /** Null when the request has been answered already. */
  readonly demand: Demand | null;
  /** Who is waiting for the row, looking through a row that only forwards the request. */
  readonly asker: Sentence;
}

export function narrateSequence(
  index: TraceIndex,
  step: number,
  event: EventContext & SequenceEvent,
): Sentence {
  const row = index.sequences.get(event.seq);
  const innermost = index.sequences.demandAt(step);
  const demand = innermost?.row === row ? innermost : null;
  const by = (demand?.forwarded ? demand.parent : demand)?.by;
  const elsewhere = by?.type === 'program' && event.thread !== MAIN_THREAD;
  const asker = elsewhere
    ? workerName(index, step, event.thread)
    : by
      ? consumerName(index, by)
      : say`its reader`;
  const scene = { index, step, row, demand, asker };
  const fn = maker(row);
  switch (event.kind) {
    case 'seq-source':
      return narrateSource(index, step, event);
    case 'seq-create':
      return narrateCreation(index, step, event);
    case 'seq-prepend':
      return say`${code('cons')} puts ${strong(event.value)} in front. It stands outside the ${code('lazy-seq')}, so it was computed right away.`;
    case 'seq-demand':
      return narrateDemand(scene, event);
    case 'chunk-start':
      if (event.gathers) {
        return say`${fn} starts to fill a chunk. It will gather up to ${strong(String(event.size))} elements before ${asker} gets any.`;
      }
      return event.size === 1
        ? say`${fn} is handed a chunk that holds a single element.`
        : say`${fn} is handed a chunk of ${strong(String(event.size))} elements. It will go through all of them before ${asker} gets any.`;
    case 'seq-element':
      return narrateElement(scene, event);
    case 'seq-batch':
      return narrateBatch(scene, event);
    case 'seq-outer':
      return say`${fn} moves ${event.outermost ? 'its first' : 'an outer'} binding on to ${strong(event.input)}.`;
    case 'seq-inner': {
      const cell = cellAt(row, event.index, step);
      const now = cell ? say`: ${strong(valueAt(cell, step))}` : [];
      return say`The ${ordinal(event.index)} element of ${rowName(row, step)} is lazy inside. More of it is realized now${now}.`;
    }
    case 'seq-revisit':
      return narrateRevisit(scene, event);
    case 'seq-skip':
      return narrateSkip(scene, strong(event.input));
    case 'chunk-end':
      return event.count === 0
        ? say`Nothing in that chunk got through ${fn}, so ${asker} is still waiting.`
        : say`${fn} has finished the chunk: ${counted(event.count, 'element')}, now cached. Only now does ${asker} get its answer.`;
    case 'seq-continue':
      return narrateContinuation(scene, event);
    case 'seq-end':
      return narrateEnd(scene);
    case 'seq-fail':
      return narrateFailure(scene, event);
    case 'seq-read':
      if (event.afresh) {
        return say`${code(event.fn)} returns ${strong(event.value)}. An ${code('iterate')} that is reduced works out each element afresh, and caches none of them.`;
      }
      return event.cached
        ? say`${code(event.fn)} returns ${strong(event.value)}. What it needed of ${rowName(row, step)} was in the cache, so nothing had to be realized.`
        : say`${code(event.fn)} has what it needs, and returns ${strong(event.value)}.`;
    default:
      return row.process ? narrateTransducer(index, step, row.process, event) : [];
  }
}

/** For a thread that runs a function of the library's, with no form of the program around it. */
function workerName(index: TraceIndex, step: number, thread: number): Sentence {
  const { owner, name } = index.threads.get(thread);
  return owner ? say`the action of ${pendingName(owner, step)}` : strong(name);
}

function elements({ from, to }: Span): string {
  return to - from === 1 ? `the ${ordinal(from)} element` : counted(to - from, 'element');
}

function narrateRevisit(
  { row, step }: Scene,
  { fn, hits }: SequenceEventOf<'seq-revisit'>,
): Sentence {
  const name = rowName(row, step);
  if (fn === null) {
    return say`The REPL's printer finds what it prints of ${name} in the cache, so nothing runs again.`;
  }
  const cell = cellAt(row, hits.from, step);
  const value = cell ? say`, ${strong(valueAt(cell, step))}` : [];
  return say`${code(fn)} moves on to ${elements(hits)} of ${name}${value}, which is in the cache already.`;
}

function narrateDemand(scene: Scene, event: SequenceEventOf<'seq-demand'>): Sentence {
  const { step, row, demand, asker } = scene;
  const outer = demand?.forwarded ? demand.parent : null;
  const wanted = say`the ${ordinal(outer?.index ?? event.index)} element of ${rowName(outer?.row ?? row, step)}`;
  if (outer) return say`${asker} asks for ${wanted}, which has to come from ${maker(row)}.`;
  if (row.state.at(step - 1).tail === 'failed') {
    return say`${asker} asks for ${wanted}. The last try threw and cached nothing, so the body runs again.`;
  }
  if (event.hits) {
    return say`${asker} finds ${elements(event.hits)} in the cache. Then it asks for ${wanted}, which is not realized yet.`;
  }
  if (event.by.type === 'sequence') return say`${asker} needs input, so it asks for ${wanted}.`;
  return event.by.type === 'printer' && event.index === 0
    ? say`To show the value, the REPL's printer asks for ${wanted}, which is not realized yet.`
    : say`${asker} asks for ${wanted}, which is not realized yet.`;
}

const KEEPERS = new Set(['filter', 'remove', 'take-while', 'distinct']);
const TURNERS = new Set([
  'map',
  'map-indexed',
  'keep',
  'keep-indexed',
  'for',
  'iterate',
  'replace',
]);

function narrateElement(scene: Scene, event: SequenceEventOf<'seq-element'>): Sentence {
  const { index, step, row, asker } = scene;
  const waste = cellAt(row, event.index, step)?.unused ? ' This one will never be used.' : '';
  const { chunk, seen } = row.state.at(step);
  if (chunk?.gathers) {
    return say`${maker(row)} puts ${strong(event.value)} in its chunk, which holds ${seen} so far.${waste}`;
  }
  if (!event.done) return say`${made(row, event)}.${chunkProgress(scene)}${waste}`;
  const previous = index.events[step - (index.events[step - 1].kind === 'seq-end' ? 2 : 1)];
  const relayed =
    previous.kind === 'seq-element' && previous.seq !== row.id && previous.value === event.value;
  const what =
    event.inputs.length === 0 && !event.group && (relayed || giver(scene))
      ? say`${maker(row)} gets ${strong(event.value)}`
      : made(row, event);
  return say`${what}, caches it and hands it to ${asker}${placeInOuter(scene)}.${cacheHit(scene)}${waste}`;
}

/** The row that this step's row takes from at this step. */
function giver({ row, step }: Scene): Row | null {
  const { took } = row.state.at(step);
  return took?.state.at(step).handed?.step === step ? took : null;
}

function cacheHit(scene: Scene): Sentence {
  const from = giver(scene);
  if (!from?.state.at(scene.step).handed?.cached) return [];
  return say` Its input was already in the cache of ${rowName(from, scene.step)}.`;
}

function narrateBatch(scene: Scene, { values, chunked }: SequenceEventOf<'seq-batch'>): Sentence {
  const { row, step, asker } = scene;
  const [amount, all] = [counted(values.length, 'element'), listed(values.map(strong))];
  const from = giver(scene);
  if (chunked && from) {
    return say`${maker(row)} hands ${asker} a whole chunk of ${rowName(from, step)} as it is: ${all}. It computes nothing itself.`;
  }
  const what = chunked ? `a whole chunk of ${amount}` : `${amount} at once`;
  return say`${maker(row)} comes up with ${what}: ${all}. It caches them all and hands them to ${asker}.`;
}

/** Only functions known to do so are said to keep or turn: others use those for their own ends. */
function made(row: Row, { value: text, inputs }: SequenceEventOf<'seq-element'>): Sentence {
  const fn = maker(row);
  const value = strong(text);
  const from = listed(inputs.map(strong));
  if (row.late === 'setup' && inputs.length > 0) {
    return say`${fn} works on ${from} and produces ${value}`;
  }
  if (inputs.length === 0) return say`${fn} produces ${value}`;
  if (KEEPERS.has(row.fn)) return say`${fn} keeps ${value}`;
  if (TURNERS.has(row.fn)) return say`${fn} turns ${from} into ${value}`;
  if (row.fn === 'take') return say`${fn} gets ${value}`;
  return row.fn === 'reductions'
    ? say`${fn} takes in ${from} and arrives at ${value}`
    : say`${fn} produces ${value}`;
}

function placeInOuter({ demand, step }: Scene): Sentence {
  const outer = demand?.forwarded ? demand.parent : null;
  return outer ? say`, as the ${ordinal(outer.index)} element of ${rowName(outer.row, step)}` : [];
}

function chunkProgress({ row, step, asker }: Scene): Sentence {
  const { chunk, seen, count } = row.state.at(step);
  if (!chunk) return [];
  const left = chunk.size - seen;
  if (left <= 0) return say` That was the last of the chunk.`;
  return count > chunk.start
    ? say` It already has an element to give ${asker}, but it must finish its chunk: ${left} to go.`
    : say` It has nothing to give ${asker} yet, and ${left} more to check in this chunk.`;
}

function narrateSkip(scene: Scene, input: Sentence): Sentence {
  const { row, step, asker } = scene;
  const fn = maker(row);
  if (row.fn === 'drop') return say`${fn} walks past ${input} and leaves it out.`;
  if (row.fn === 'take-while') return say`${input} fails the test, so ${fn} stops here.`;
  const next = row.state.at(step).chunk
    ? chunkProgress(scene)
    : say` It has nothing to give ${asker} yet, so it goes on.`;
  return say`${fn} looks at ${input} and leaves it out.${next}`;
}

function narrateContinuation(
  { index, step, row }: Scene,
  { into }: SequenceEventOf<'seq-continue'>,
): Sentence {
  const other = index.sequences.get(into.seq);
  const name = other === row ? 'itself again' : rowName(other, step);
  const start = into.index === 0 ? '' : `, from its ${ordinal(into.index)} element on`;
  if (row.fn === 'drop' && row.inputs.has(other) && into.index > 0) {
    return say`${maker(row)} has dropped enough. From here on it is simply ${name}${start}.`;
  }
  const part = row.state.at(step - 1).count === 0 ? 'it is' : 'the rest of it is';
  return say`${maker(row)} has no more work of its own: ${part} simply ${name}${start}.`;
}

/** Whether the cell that `demand` wants is one that it is itself a part of realizing. */
function isReentrant({ row, index, parent }: Demand): boolean {
  for (let outer = parent; outer !== null; outer = outer.parent)
    if (outer.row === row && outer.index === index) return true;
  return false;
}

function narrateEnd({ row, step, demand, asker }: Scene): Sentence {
  const { count, threw } = row.state.at(step);
  const fn = maker(row);
  if (threw && row.fn !== 'lazy-seq') {
    return say`${fn} let go of its input during the try that threw. It now finds nothing, and the sequence silently ends here.`;
  }
  if (!demand)
    return say`That was all: ${rowName(row, step)} ends after ${counted(count, 'element')}.`;
  if (isReentrant(demand)) {
    const wanted = (demand.forwarded && demand.parent) || demand;
    return say`The ${ordinal(wanted.index)} element of ${rowName(wanted.row, step)} is still being realized. Asked for from inside that work, it looks like the end, so ${asker} sees ${wanted.index === 0 ? 'no elements' : `only ${counted(wanted.index, 'element')}`}.`;
  }
  if (demand.forwarded && demand.parent) {
    return say`${fn} has no more, so ${rowName(demand.parent.row, step)} ends too, after ${counted(demand.parent.index, 'element')}.`;
  }
  if (row.fn === 'take' && hasMoreInput(row, step)) {
    return say`${fn} has had its ${counted(count, 'element')}. It tells ${asker} that there is no more, without asking its own input.`;
  }
  return count === 0
    ? say`${fn} finds no elements at all, and tells ${asker} that the sequence is empty.`
    : say`${fn} tells ${asker} that there is no more: the sequence ends after ${counted(count, 'element')}.`;
}

function hasMoreInput(row: Row, step: number): boolean {
  const [input] = row.inputs;
  if (!input) return false;
  return input.source ? input.source.count === 'endless' : input.state.at(step).tail === 'lazy';
}

function narrateFailure(
  { index, row, step, asker }: Scene,
  { thread, error, inputs }: SequenceEventOf<'seq-fail'>,
): Sentence {
  const { chunk, count } = row.state.at(step);
  const lost = chunk ? count - chunk.start : 0;
  const loss =
    lost > 0
      ? ` The unfinished chunk is lost, and with it ${counted(lost, 'finished element')}.`
      : '';
  const previous = index.events[step - 1];
  return previous.kind === 'seq-fail' && previous.thread === thread && previous.error === error
    ? say`The exception passes through ${maker(row)} on its way to ${asker}.${loss}`
    : inputs.length > 0
      ? say`${maker(row)} gets to ${listed(inputs.map(strong))} and throws ${strong(error)}.${loss}`
      : say`Realizing ${rowName(row, step)} throws ${strong(error)}.${loss}`;
}
