import type { Program } from '../../trace/transcript';
import { fingerprint, nameFor, type Draft } from './record';
import type { ShelfState } from './shelf';

/** The part of a program that a learner can change. */
export type Text = Pick<Program, 'code' | 'mode' | 'schedule'>;

export function sameText(a: Text | undefined, b: Text | undefined): boolean {
  return a?.code === b?.code && a?.mode === b?.mode && a?.schedule === b?.schedule;
}

export function draftAt(
  { records }: ShelfState,
  page: string,
  example: string,
  slot = '',
): Draft | undefined {
  return records.get(nameFor('draft', page, example, slot)) as Draft | undefined;
}

/** Every draft and version, the latest first. */
export function allDrafts({ records }: ShelfState): Draft[] {
  const drafts = [...records.values()].filter((record) => record.kind === 'draft');
  return drafts.sort((a, b) => b.time - a.time);
}

/** `draft` as one of its example's other versions. Its text decides the slot, so none is kept twice. */
export function asVersion(state: ShelfState, draft: Draft, origin = draft.origin): Draft {
  let slot = fingerprint([draft.code, draft.mode, draft.schedule].join());
  while (!sameText(draftAt(state, draft.page, draft.example, slot) ?? draft, draft)) slot += '_';
  return { ...draft, slot, origin };
}
