import { parseSchedule } from '../../trace/schedule';

/** The format is in docs/saved-work.md. */
export const VERSION = 1;

const ORIGINS = ['typed', 'given', 'tab', 'link', 'file'] as const;

interface OnPage {
  readonly version: typeof VERSION;
  /** A path from the site's root, such as `lessons/chunking/`. */
  readonly page: string;
}

interface OnExample extends OnPage {
  readonly example: string;
}

export interface Draft extends OnExample {
  readonly kind: 'draft';
  /** Empty for the draft that the example opens with. Any other is one of its other versions. */
  readonly slot: string;
  readonly code: string;
  readonly mode: 'repl' | 'script';
  readonly schedule?: string;
  /** The fingerprint of the example's own code when the draft was begun. */
  readonly base: string;
  /** `given` text was put there whole, from a file, the gallery or a version, and not typed in since. */
  readonly origin: (typeof ORIGINS)[number];
  readonly time: number;
}

export interface LessonRecord extends OnPage {
  readonly kind: 'lesson';
  readonly done: boolean;
  /** The ids of its predictions and exercises, so that other pages can count them. */
  readonly tasks: readonly string[];
}

export type WorkRecord =
  | Draft
  | LessonRecord
  | (OnExample & { readonly kind: 'answer'; readonly claim: string })
  | (OnExample & { readonly kind: 'solved' });

const isText = (value: unknown): value is string => typeof value === 'string';

/**
 * Unknown fields pass, so optional ones can be added without a new version. This runs before any
 * editor opens, where the script budget has no room for a schema library.
 */
function isRecord(data: Record<string, unknown>): data is WorkRecord & typeof data {
  const { kind, example, schedule, tasks } = data;
  if (data.version !== VERSION || !isText(data.page)) return false;
  if (kind === 'lesson') {
    return typeof data.done === 'boolean' && Array.isArray(tasks) && tasks.every(isText);
  }
  if (kind === 'solved') return isText(example);
  if (kind === 'answer') return isText(example) && isText(data.claim);
  return (
    kind === 'draft' &&
    [example, data.slot, data.code, data.base].every(isText) &&
    (data.mode === 'repl' || data.mode === 'script') &&
    (schedule === undefined || (isText(schedule) && parseSchedule(schedule) !== null)) &&
    ORIGINS.some((origin) => origin === data.origin) &&
    Number.isFinite(data.time)
  );
}

export function readRecord(data: unknown): WorkRecord | 'newer' | 'damaged' {
  const fields: Record<string, unknown> = Object(data);
  if (isRecord(fields)) return fields;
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
