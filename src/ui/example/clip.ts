import type { TranscriptEntry } from '../../trace/transcript';

/** More than this at each end, and laying out the text would hold up the page. */
const KEPT_CHARACTERS = 5_000;
const KEPT_ENTRIES = 200;
/** So that the longest value, which a few others may surround, is shown in one piece. */
const WORTH_HIDING = 1_000;

export interface Clipped {
  readonly head: readonly TranscriptEntry[];
  /** How many characters lie between the two. */
  readonly hidden: number;
  readonly tail: readonly TranscriptEntry[];
}

/** The start and the end of a long transcript; a short one is all `head`. */
export function clip(entries: readonly TranscriptEntry[]): Clipped {
  const head = take(entries, (text, room) => text.slice(0, room));
  const tail = take(entries.toReversed(), (text, room) => text.slice(-room)).reverse();
  const hidden = textLength(entries) - textLength(head) - textLength(tail);
  return hidden > WORTH_HIDING ? { head, hidden, tail } : { head: entries, hidden: 0, tail: [] };
}

function take(
  entries: readonly TranscriptEntry[],
  cut: (text: string, room: number) => string,
): TranscriptEntry[] {
  const taken: TranscriptEntry[] = [];
  let room = KEPT_CHARACTERS;
  for (const entry of entries.slice(0, KEPT_ENTRIES)) {
    if (room <= 0) break;
    taken.push(entry.text.length <= room ? entry : { ...entry, text: cut(entry.text, room) });
    room -= entry.text.length;
  }
  return taken;
}

export function textLength(entries: readonly TranscriptEntry[]): number {
  return entries.reduce((sum, { text }) => sum + text.length, 0);
}
