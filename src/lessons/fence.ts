import type { Code } from 'mdast';
import { parseSchedule } from '../trace/schedule';
import { VIEWS } from '../trace/views';
import { ENDINGS, INEXACT, OBSERVATIONS, type Example, type Prediction } from './lesson';
import { reject } from './markdown';
import { ID, ID_RULE } from './yaml-data';

/** What the words after a code fence say: `clojure example ID key=value…`. */
export type Fence =
  | { readonly kind: 'plain' | 'checks' | 'solution' }
  | { readonly kind: 'setup'; readonly id: string }
  | RunnableFence;

export interface RunnableFence
  extends
    Pick<Example, 'id' | 'ends' | 'view' | 'detail' | 'inexact'>,
    Pick<Example['program'], 'mode' | 'schedule'> {
  readonly kind: 'example' | 'exercise';
  readonly setup: string | null;
  readonly predict: Prediction['about'] | null;
}

const RUNNABLE = ['mode', 'setup', 'ends', 'view', 'detail', 'schedule', 'inexact'];
const OPTIONS = { setup: [], example: [...RUNNABLE, 'predict'], exercise: RUNNABLE };

export function readFence(node: Code): Fence {
  const [kind, id, ...words] = node.meta?.trim().split(/\s+/) ?? [];
  if (!kind) return { kind: 'plain' };
  const isClojure = node.lang === 'clojure';
  if (isClojure && (kind === 'checks' || kind === 'solution') && id === undefined) return { kind };
  if (!isClojure || (kind !== 'example' && kind !== 'exercise' && kind !== 'setup')) {
    reject(
      node,
      'A fence is "clojure example ID", "clojure setup ID", "clojure exercise ID", "clojure checks", "clojure solution", or a language alone.',
    );
  }
  if (!id || !ID.test(id)) reject(node, `The id after "${kind}" ${ID_RULE}.`);
  if (!node.value.trim()) reject(node, `The ${kind} "${id}" has no code.`);

  const known: readonly string[] = OPTIONS[kind];
  const options = new Map<string, string>();
  for (const word of words) {
    const [, key, value] = /^([a-z]+)=(.+)$/.exec(word) ?? [];
    if (!known.includes(key)) {
      reject(node, `"${word}" is not an option. Known here: ${known.join(', ') || 'none'}.`);
    }
    options.set(key, value);
  }
  if (kind === 'setup') return { kind, id };

  const oneOf = <T extends string>(key: string, values: readonly T[]): T | undefined =>
    options.has(key)
      ? (values.find((value) => value === options.get(key)) ??
        reject(node, `"${key}" must be one of: ${values.join(', ')}.`))
      : undefined;
  const schedule = options.get('schedule');
  if (schedule !== undefined && parseSchedule(schedule) === null)
    reject(
      node,
      `"${schedule}" is not a schedule, such as r-1 or one that "realized explore" lists.`,
    );
  return {
    kind,
    id,
    mode: oneOf('mode', ['repl', 'script']) ?? 'repl',
    ends: oneOf('ends', ENDINGS) ?? 'finished',
    setup: options.get('setup') ?? null,
    predict: oneOf('predict', OBSERVATIONS) ?? null,
    view: oneOf('view', VIEWS),
    detail: oneOf('detail', ['on', 'off']) === 'on' || undefined,
    inexact: oneOf('inexact', INEXACT),
    schedule,
  };
}
