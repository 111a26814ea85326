import { chainAt } from '../../trace/calls/chain';
import type { Trace, TraceEvent } from '../../trace/events';
import type { SourceRange } from '../../trace/source-range';
import type { Outcome, TranscriptEntry } from '../../trace/transcript';
import { appendEntry } from '../../worker/entries';
import type { Mark } from '../editor/marks';
import type { Run } from './run';

/** What an example shows of a run: all of it, or while stepping, what has happened so far. */
export interface Moment {
  readonly entries: readonly TranscriptEntry[];
  readonly outcome: Outcome | null;
  readonly marks: readonly Mark[];
}

export function momentOf({ entries, outcome, trace, step }: Run, stepping: boolean): Moment {
  const event = stepping ? trace?.events[step] : undefined;
  if (!trace || !event) return { entries, outcome, marks: outcomeMarks(outcome) };

  const events = trace.events.slice(0, step + 1);
  const last = events.length === trace.events.length;
  const over = last || events.some(({ kind }) => kind === 'error' || kind === 'deadlock');
  const shown = over || !isPartOfTheStory(outcome) ? outcome : null;
  const stepMarks =
    event.kind === 'error' ? [] : [...mark('running', event.range), ...chainMarks(trace, step)];
  const errorMarks = shown?.status === 'failed' ? outcomeMarks(shown) : [];
  return {
    // The run went on after a truncated recording, and its ending belongs with all that it printed.
    entries: last && trace.truncated ? entries : entriesOf(events, entries),
    outcome: shown,
    marks: [...stepMarks, ...errorMarks],
  };
}

/** The form that asked is underlined, and each form that waits for the running one has its head boxed. */
function chainMarks(trace: Trace, step: number): Mark[] {
  const { range: running, asker } = trace.events[step];
  const waiting = chainAt(trace, step).flatMap((link) =>
    typeof link === 'object' && link.range !== null && link.range.from !== running?.from
      ? [link.range]
      : [],
  );
  const distinct = new Map(waiting.map((range) => [range.from, range]));
  // `#(f %)` is a function and a call, with one head.
  const heads = [...distinct.values()].filter(({ from }) => !distinct.has(from + 1));
  return [...mark('asker', asker), ...heads.flatMap((range) => mark('waiting', range))];
}

/** An ending that stepping leads up to. Any other, such as a limit or a typo, is told at once. */
function isPartOfTheStory(outcome: Outcome | null): boolean {
  if (outcome?.status === 'failed') return ['run', 'print'].includes(outcome.error.phase);
  return outcome?.status === 'finished' || outcome?.status === 'deadlock';
}

/** An event holds only a preview of a value, so the whole text is taken from `transcript`. */
function entriesOf(
  events: readonly TraceEvent[],
  transcript: readonly TranscriptEntry[],
): TranscriptEntry[] {
  const values = transcript.filter(({ kind }) => kind === 'value').values();
  const entries: TranscriptEntry[] = [];
  for (const event of events) {
    if (event.kind === 'output') {
      appendEntry(entries, { kind: 'output', stream: event.stream, text: event.output });
    } else if (event.kind === 'form-end' && event.printed) {
      const { value } = values.next();
      if (value) entries.push(value);
    }
  }
  return entries;
}

function outcomeMarks(outcome: Outcome | null): Mark[] {
  switch (outcome?.status) {
    case 'failed':
      return mark('error', outcome.error.range);
    case 'step-limit':
      return mark('running', outcome.range);
    case 'deadlock':
      return outcome.waiters.flatMap(({ range }) => mark('error', range));
    default:
      return [];
  }
}

function mark(kind: Mark['kind'], range: SourceRange | null): Mark[] {
  return range ? [{ kind, range }] : [];
}
