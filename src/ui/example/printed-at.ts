import { stepOfOutput, stepOfValue } from '../../trace/calls/places';
import type { Trace } from '../../trace/events';
import type { TranscriptEntry } from '../../trace/transcript';

/** The step that printed the character at `offset` of the text of `entries`, values included. */
export function printedAt(
  trace: Trace,
  entries: readonly TranscriptEntry[],
  offset: number,
): number | null {
  let [values, printed, left] = [0, 0, offset];
  for (const { kind, text } of entries) {
    if (left < text.length)
      return kind === 'value' ? stepOfValue(trace, values) : stepOfOutput(trace, printed + left);
    left -= text.length;
    if (kind === 'value') values++;
    else printed += text.length;
  }
  return null;
}
