import type { PromptEntry } from '../trace/prompt';
import type { TranscriptEntry } from '../trace/transcript';

/** Adds `entry`, joining it to the last one when both are output to the same stream. */
export function appendEntry<Entry extends TranscriptEntry | PromptEntry>(
  entries: Entry[],
  entry: Entry,
): void {
  const last = entries.at(-1);
  if (entry.kind === 'output' && last?.kind === 'output' && last.stream === entry.stream) {
    entries[entries.length - 1] = { ...last, text: last.text + entry.text };
  } else {
    entries.push(entry);
  }
}
