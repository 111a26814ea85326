import * as v from 'valibot';
import { parseSchedule } from '../../trace/schedule';

/** The format is in docs/saved-work.md. */
export const VERSION = 1;

/** `page` is a path from the site's root, such as `lessons/chunking/`. */
const onPage = { version: v.literal(VERSION), page: v.string() };
const onExample = { ...onPage, example: v.string() };

/** Loose objects carry unknown fields along, so optional ones can be added without a new version. */
const Schema = v.union([
  v.looseObject({
    ...onExample,
    kind: v.literal('draft'),
    /** Empty for the draft that the example opens with. Any other is one of its other versions. */
    slot: v.string(),
    code: v.string(),
    mode: v.picklist(['repl', 'script']),
    schedule: v.optional(
      v.pipe(
        v.string(),
        v.check((text) => parseSchedule(text) !== null),
      ),
    ),
    /** The fingerprint of the example's own code when the draft was begun. */
    base: v.string(),
    origin: v.picklist(['typed', 'given', 'tab', 'link', 'file']),
    time: v.number(),
  }),
  v.looseObject({ ...onExample, kind: v.literal('answer'), claim: v.string() }),
  v.looseObject({ ...onExample, kind: v.literal('solved') }),
  v.looseObject({
    ...onPage,
    kind: v.literal('lesson'),
    done: v.boolean(),
    /** The ids of its predictions and exercises, so that other pages can count them. */
    tasks: v.array(v.string()),
  }),
]);

export type WorkRecord = v.InferOutput<typeof Schema>;
export type Draft = Extract<WorkRecord, { kind: 'draft' }>;
export type LessonRecord = Extract<WorkRecord, { kind: 'lesson' }>;

export function readRecord(data: unknown): WorkRecord | 'newer' | 'damaged' {
  if (v.is(Schema, data)) return data;
  return isNewer(data) ? 'newer' : 'damaged';
}

export function isNewer(data: unknown): boolean {
  const version = (data as { version?: unknown } | null)?.version;
  return typeof version === 'number' && version > VERSION;
}

/** Names differ only after the last `#` when they are about the same example. */
export function nameFor(kind: WorkRecord['kind'], page: string, example = '', slot = ''): string {
  return `${page}#${example}#${kind}${slot && `-${slot}`}`;
}

export function nameOf(record: WorkRecord): string {
  if (record.kind === 'lesson') return nameFor(record.kind, record.page);
  const slot = record.kind === 'draft' ? record.slot : '';
  return nameFor(record.kind, record.page, record.example, slot);
}

/** FNV-1a over UTF-16 units. It is part of the format. */
export function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}
