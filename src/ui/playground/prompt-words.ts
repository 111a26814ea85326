/** What the prompt says about its state. */
import type { Answer } from '../../trace/prompt';
import type { Outcome } from '../../trace/transcript';

export const RAN_AGAIN =
  'The program has run again. The prompt starts from its new state, without what you defined above.';

export const EDITED =
  'The program has been edited since it ran. The prompt has the earlier version until you press Run.';

const THREADS_NAMED = 3;

/** Null if the program came to its end. */
export function remarkOnStart(outcome: Outcome): string | null {
  const until = 'The prompt has what it did until then.';
  switch (outcome.status) {
    case 'finished':
      return outcome.exitStatus === undefined
        ? null
        : 'The program calls System/exit, which leaves no state. Take that call out and press Run.';
    case 'failed':
      return `The program ended with an error, which is in *e. ${until}`;
    case 'deadlock':
      return `The program ended in a deadlock. ${until}`;
    case 'step-limit':
      return `The program does not end within the step limit. ${until}`;
    case 'limit':
      return `The program reached a limit. ${until}`;
    case 'stopped':
      return `The program was stopped on the way to its state. ${until}`;
    default:
      return null;
  }
}

/** Why a request did not finish, if it did not and no exception is to blame. */
export function headline(outcome: Outcome): string | null {
  switch (outcome.status) {
    case 'finished':
      return outcome.exitStatus === undefined ? null : 'System/exit ended the process.';
    case 'stopped':
      return 'Stopped.';
    case 'step-limit':
      return `Given up at the step limit, after ${outcome.steps.toLocaleString('en')} steps.`;
    case 'deadlock':
      return 'Deadlock: no thread can go on.';
    case 'limit':
      return outcome.message;
    case 'crashed':
      return `Realized itself failed. ${outcome.message}`;
    default:
      return null;
  }
}

export function stateLeft({ outcome, state }: Answer): string {
  if (state === 'lost')
    return 'What you defined at the prompt is gone. The next input starts from the program again.';
  if (state === 'forced')
    return 'The form would not unwind, so it may still hold locks. Your definitions are kept.';
  return outcome.status === 'failed'
    ? 'The exception is in *e. Everything done before it is kept.'
    : 'The form was abandoned. Your definitions, and what it did until then, are kept.';
}

export function stillWorking(threads: readonly string[]): string {
  const others = threads.length - THREADS_NAMED;
  const named = threads.slice(0, THREADS_NAMED).join(', ');
  return `Not finished yet: ${named}${others > 0 ? ` and ${others} more` : ''}. One simulated second passes after each input.`;
}
