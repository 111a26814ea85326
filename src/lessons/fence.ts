import type { Code } from 'mdast';
import { ENDINGS, OBSERVATIONS, type Example, type Prediction } from './lesson';
import { reject } from './markdown';
import { ID, ID_RULE } from './yaml-data';

/** What the words after a code fence say: `clojure example ID key=value…`. */
export type Fence =
  | { readonly kind: 'plain' }
  | { readonly kind: 'setup'; readonly id: string }
  | {
      readonly kind: 'example';
      readonly id: string;
      readonly mode: Example['program']['mode'];
      readonly ends: Example['ends'];
      readonly setup: string | null;
      readonly predict: Prediction['about'] | null;
    };

const OPTIONS = { setup: [], example: ['mode', 'setup', 'ends', 'predict'] };

export function readFence(node: Code): Fence {
  const [kind, id, ...words] = node.meta?.trim().split(/\s+/) ?? [];
  if (!kind) return { kind: 'plain' };
  if (node.lang !== 'clojure' || (kind !== 'example' && kind !== 'setup')) {
    reject(node, 'A fence is "clojure example ID", "clojure setup ID", or a language alone.');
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

  const oneOf = <T extends string>(key: string, values: readonly T[]): T | null =>
    options.has(key)
      ? (values.find((value) => value === options.get(key)) ??
        reject(node, `"${key}" must be one of: ${values.join(', ')}.`))
      : null;
  return {
    kind,
    id,
    mode: oneOf('mode', ['repl', 'script']) ?? 'repl',
    ends: oneOf('ends', ENDINGS) ?? 'finished',
    setup: options.get('setup') ?? null,
    predict: oneOf('predict', OBSERVATIONS),
  };
}
