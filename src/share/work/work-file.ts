import * as v from 'valibot';
import { decodeText, EncodingError } from '../decode-text';
import { lessonRecord, progressOf } from './progress';
import { isNewer, nameOf, readRecord, VERSION, type Draft, type WorkRecord } from './record';
import type { Shelf, ShelfState } from './shelf';
import { allDrafts, asVersion, draftAt, sameText } from './versions';

const FORMAT = 'realized-work';

const WorkFile = v.object({
  format: v.literal(FORMAT),
  version: v.literal(VERSION),
  records: v.array(v.unknown()),
  /** Stored text that could not be read. */
  unread: v.optional(v.array(v.string()), []),
});

/** Its message is a sentence for the person who chose the file. */
export class WorkFileError extends Error {}

/** How many records of each sort an import added. */
export interface Imported {
  drafts: number;
  /** Drafts that became other versions, since their example had a draft here already. */
  versions: number;
  progress: number;
  unread: number;
}

export function exportWork({ records, damaged, newer }: ShelfState): string {
  const unread = [...damaged.values(), ...newer.values()];
  const file = { format: FORMAT, version: VERSION, records: [...records.values()], unread };
  return `${JSON.stringify(file, null, 2)}\n`;
}

/** Adds the file's work to the shelf and takes nothing away. A `WorkFileError` changes nothing. */
export function importWork(shelf: Shelf, bytes: Uint8Array): Imported {
  const { records, unread } = readFile(bytes);
  const added = { drafts: 0, versions: 0, progress: 0, unread: 0 };
  const advanced = new Set<string>();
  shelf.sync();

  for (const data of records) {
    const record = readRecord(data);
    if (typeof record === 'string') {
      unread.push(JSON.stringify(data));
      continue;
    }
    const merged = merge(shelf.state, record);
    if (!merged) continue;
    shelf.put(merged);
    if (merged.kind === 'draft') added[merged.slot ? 'versions' : 'drafts']++;
    else if (merged.kind !== 'lesson' || merged.done) added.progress++;
    if (merged.kind === 'answer' || merged.kind === 'solved') advanced.add(merged.page);
  }
  // The two halves of a lesson may have been done in different browsers.
  for (const page of advanced) {
    const lesson = lessonRecord(shelf.state, page);
    const { done, finished, total } = progressOf(shelf.state, page);
    if (lesson && !done && finished === total) shelf.put({ ...lesson, done: true });
  }
  for (const text of unread) {
    const { damaged, newer } = shelf.state;
    if ([...damaged.values(), ...newer.values()].includes(text)) continue;
    shelf.setAside(text);
    added.unread++;
  }
  return added;
}

/** What to store for `record`, or null if the shelf has it already. */
function merge(state: ShelfState, record: WorkRecord): WorkRecord | null {
  if (record.kind === 'draft') return mergeDraft(state, record);
  const here = state.records.get(nameOf(record));
  if (!here) return record;
  if (here.kind !== 'lesson' || record.kind !== 'lesson') return null;
  return record.done && !here.done ? { ...here, done: true } : null;
}

function mergeDraft(state: ShelfState, draft: Draft): Draft | null {
  const { page, example, slot } = draft;
  if (!slot && !draftAt(state, page, example)) return draft;
  const known = allDrafts(state).some(
    (here) =>
      here.page === page &&
      here.example === example &&
      sameText(here, draft) &&
      // A draft that was given is dropped when it is replaced, so it cannot stand in for a version.
      (here.slot !== '' || here.origin !== 'given' || !slot),
  );
  return known ? null : asVersion(state, draft, slot ? draft.origin : 'file');
}

function readFile(bytes: Uint8Array): v.InferOutput<typeof WorkFile> {
  let data: unknown;
  try {
    data = JSON.parse(decodeText(bytes));
  } catch (error) {
    throw new WorkFileError(
      error instanceof EncodingError
        ? `Line ${error.line} of the file cannot be read. ${error.message}`
        : 'This file is damaged or cut short, or is not an export from Realized: it is not JSON.',
    );
  }
  const file = v.safeParse(WorkFile, data);
  if (file.success) return { ...file.output, unread: [...file.output.unread] };
  throw new WorkFileError(
    v.is(v.object({ format: v.literal(FORMAT) }), data) && isNewer(data)
      ? 'This file was made by a newer version of Realized than this site runs.'
      : 'This file is not an export from Realized.',
  );
}
