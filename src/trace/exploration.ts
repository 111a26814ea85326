import { counted } from './sentence';
import type { Outcome } from './transcript';

/** Why a search for outcomes is not complete. */
export type Gap = 'stopped' | 'run-limit' | 'step-limit' | 'long-run' | 'busy-wait' | 'crashed';

const GAP_TEXTS: Readonly<Record<Gap, string>> = {
  stopped: 'It was stopped.',
  'run-limit': 'There are more orders than it may try.',
  'step-limit': 'It reached a limit on steps or output.',
  'long-run': 'The runs are so long that only their beginnings were varied.',
  'busy-wait': 'A thread busy-waits or works on and on, and only its first turns were varied.',
  crashed: 'Realized itself failed.',
};

/** One way in which a program can turn out. */
export interface FoundOutcome {
  /** Standard output, with the values that a REPL prints. */
  readonly output: string;
  readonly ending: Outcome;
  /** Replays it: see `schedule.ts`. */
  readonly schedule: string;
}

/** What a search has found so far. */
export interface Exploration {
  /** In the order found. The first is that of the default schedule. */
  readonly outcomes: readonly FoundOutcome[];
  readonly runs: number;
  readonly done: boolean;
  readonly gaps: readonly Gap[];
}

export function isComplete({ done, gaps }: Exploration): boolean {
  return done && gaps.length === 0;
}

/** How many outcomes there are, and how far that can be trusted. */
export function verdict(exploration: Exploration): string {
  const { outcomes, runs, done, gaps } = exploration;
  const found = counted(outcomes.length, 'outcome');
  if (!done) return `Searching: ${found} so far, from ${counted(runs, 'run')}.`;
  if (isComplete(exploration))
    return `Exactly ${found}. The search is complete: it took ${counted(runs, 'run')} to cover every order that could matter.`;
  const reasons = gaps.map((gap) => GAP_TEXTS[gap]).join(' ');
  return `${found} from ${counted(runs, 'run')}. The search is not complete, so there may be more. ${reasons}`;
}

/** How a run ended, in a line; null if it simply finished. */
export function endingText(ending: Outcome): string | null {
  switch (ending.status) {
    case 'finished':
      return ending.exitStatus ? `Exits with status ${ending.exitStatus}.` : null;
    case 'failed': {
      const { className, message } = ending.error;
      return `Throws ${className.split('.').at(-1)}${message === null ? '' : `: ${message}`}`;
    }
    case 'deadlock':
      return ['Deadlock.', ...ending.causes.slice(0, 1)].join(' ');
    case 'limit':
    case 'crashed':
      return ending.message;
    default:
      return 'Had not ended at the step limit.';
  }
}
