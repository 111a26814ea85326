import { narrateCall } from './calls/narration';
import { narrateDispatch } from './dispatch/narration';
import type { Trace } from './events';
import { narrateMacro } from './macros/narration';
import { narratePending } from './pending/narration';
import { narrateProgram } from './program-narration';
import { narrateScope } from './scopes/narration';
import { capitalized, plainText, type Sentence } from './sentence';
import { narrateSequence } from './sequences/narration';
import { narrateThread } from './threads/narration';
import { indexTrace, type TraceIndex } from './trace-index';

/** What happens at `step`, in a sentence or two with the program's own names and values. */
export function narrationAt(trace: Trace, step: number): Sentence {
  return capitalized(narrate(indexTrace(trace), step));
}

/** The narration of every step, as plain text. */
export function narrationTexts(trace: Trace): string[] {
  return trace.events.map((_event, step) => plainText(narrationAt(trace, step)));
}

function narrate(index: TraceIndex, step: number): Sentence {
  const event = index.events[step];
  if ('seq' in event) return narrateSequence(index, step, event);
  if ('scope' in event) return narrateScope(event);
  if ('pending' in event) return narratePending(index, step, event);
  if ('expansion' in event) return narrateMacro(event, index.macros.expansions[event.expansion]);
  if ('ruling' in event) return narrateDispatch(event);
  if ('call' in event || event.kind === 'recur') return narrateCall(event);
  switch (event.kind) {
    case 'thread-start':
    case 'thread-sleep':
    case 'thread-block':
    case 'thread-wake':
    case 'thread-end':
    case 'deadlock':
      return narrateThread(index, step, event);
    default:
      return narrateProgram(index, step, event);
  }
}
