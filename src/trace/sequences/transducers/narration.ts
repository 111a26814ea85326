import { code, listed, say, strong, type Sentence } from '../../sentence';
import type { TraceIndex } from '../../trace-index';
import { rowName } from '../names';
import type { TransducerEvent } from './events';
import type { Process } from './process';

const TURNERS = new Set(['map', 'map-indexed', 'keep', 'keep-indexed', 'replace']);
const SIFTERS = new Set(
  'filter remove keep keep-indexed take take-while take-nth drop drop-while distinct dedupe random-sample halt-when'.split(
    ' ',
  ),
);

export function narrateTransducer(
  index: TraceIndex,
  step: number,
  process: Process,
  event: TransducerEvent,
): Sentence {
  const feeder = feederOf(process);
  const stage = (at: number): Sentence =>
    at < process.stages.length ? stageName(process, at) : say`the reducing function`;
  const input = (at: number): Sentence =>
    listed((process.latest(at, step)?.values ?? ['its input']).map(strong));
  switch (event.kind) {
    case 'xform-start':
      return narrateStart(
        process,
        event.source && rowName(index.sequences.get(event.source.seq), step),
      );
    case 'xform-pass':
      return narratePass(process, step, event);
    case 'xform-drop': {
      const [fn, value] = [stage(event.stage), input(event.stage)];
      if (process.latest(event.stage + 1, step)?.type === 'held') {
        return say`${fn} holds ${value} back for its group, and passes nothing on yet.`;
      }
      return SIFTERS.has(process.stages[event.stage])
        ? say`${fn} leaves ${value} out, so it never reaches ${receiver(process, event.stage + 1)}.`
        : say`${fn} takes in ${value} and passes nothing on.`;
    }
    case 'xform-stop': {
      const why = event.dropped ? say`stops at ${input(event.stage)}` : say`has had enough`;
      return say`${stage(event.stage)} ${why}, and says so with a ${code('reduced')} value. So ${feeder} takes no more input.`;
    }
    case 'xform-fail':
      return say`${stage(event.stage)} gets ${input(event.stage)} and throws ${strong(event.error)}.`;
    case 'xform-end':
      return event.value === null
        ? say`The transducer is finished: nothing more will come out of it.`
        : say`The transducer is finished, and the result is ${strong(event.value)}. Its stages kept no sequence between them.`;
  }
}

function stageName(process: Process, stage: number): Sentence {
  const [fn, number] = [code(process.stages[stage]), process.numberOf(stage)];
  return number === null ? fn : say`${fn} #${number}`;
}

function feederOf({ way, by }: Process): Sentence {
  if (way === 'eduction') return say`the eduction`;
  return by === null ? say`the program` : code(by);
}

/** Where a value that is passed to the stage `to` goes. */
function receiver(process: Process, to: number): Sentence {
  const { stages, way, by } = process;
  if (to < stages.length) return stageName(process, to);
  if (way === 'eduction') return by === null ? say`the eduction's reader` : code(by);
  if (way === 'sequence') return feederOf(process);
  return by === 'into' ? say`the result` : say`the reducing function`;
}

function narrateStart(process: Process, source: Sentence | null): Sentence {
  const { stages, way, by } = process;
  const chain = stages
    .map((_, at) => stageName(process, at))
    .reduce((all, stage) => say`${all}, then ${stage}`);
  const over = source ? say` over ${source}` : [];
  if (way === 'eduction') {
    return say`${by === null ? 'something' : code(by)} reads an eduction. That caches nothing, so each read starts its transducer afresh${over}: ${chain}.`;
  }
  const how =
    stages.length > 1
      ? ' Each element goes through all the stages before the next one starts.'
      : '';
  return say`${feederOf(process)} starts a transducer${over}: ${chain}.${how}`;
}

function narratePass(
  process: Process,
  step: number,
  { to, values, ending }: Extract<TransducerEvent, { kind: 'xform-pass' }>,
): Sentence {
  const value = listed(values.map(strong));
  const next = receiver(process, to);
  if (to === 0) return say`${feederOf(process)} feeds ${value} to ${next}.`;
  const name = process.stages[to - 1];
  const fn = stageName(process, to - 1);
  const given = process.latest(to - 1, step)?.values;
  if (ending && given === undefined) {
    return say`No more input will come, so ${fn} passes what it held back, ${value}, to ${next}.`;
  }
  if (TURNERS.has(name) && given) {
    return say`${fn} turns ${listed(given.map(strong))} into ${value} and passes it straight to ${next}.`;
  }
  return SIFTERS.has(name)
    ? say`${fn} lets ${value} through to ${next}.`
    : say`${fn} passes ${value} to ${next}.`;
}
