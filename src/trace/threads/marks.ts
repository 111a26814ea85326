import type { TraceEvent } from '../events';

/** Each kind of mark has a sign, and words for the key. */
export const MARKS = {
  read: { sign: 'R', words: 'reads' },
  write: { sign: 'W', words: 'writes' },
  send: { sign: 'S', words: 'sends' },
  put: { sign: 'P', words: 'puts' },
  take: { sign: 'T', words: 'takes' },
  lock: { sign: 'L', words: 'takes a lock' },
  unlock: { sign: 'U', words: 'unlocks' },
  deliver: { sign: 'H', words: 'hands over' },
  close: { sign: 'X', words: 'closes' },
  result: { sign: '✓', words: 'completes a task' },
  commit: { sign: 'C', words: 'commits' },
  retry: { sign: '↻', words: 'tries again' },
  'lost-update': { sign: 'W!', words: 'overwrites a change that it never saw' },
  trouble: { sign: '✕', words: 'fails' },
};

/** What a read or a write of shared state leaves on its thread's lane. */
export interface MarkLook {
  readonly kind: keyof typeof MARKS;
  /** Its sign, and the value if that is short: `R 0`, `W 1`. */
  readonly text: string;
}

const SHORT_VALUE = 3;

export function markLook(kind: MarkLook['kind'], value: string | null = null): MarkLook {
  const { sign } = MARKS[kind];
  return { kind, text: value !== null && value.length <= SHORT_VALUE ? `${sign} ${value}` : sign };
}

/** Null for a step that leaves no mark. `held` is what its card shows afterwards. */
export function markOf(event: TraceEvent, held: string | null): MarkLook | null {
  if (event.kind !== 'state-step' || event.use === null) return null;
  const { op, use, values, trouble } = event;
  if (op === 'lost-update' || op === 'write') return markLook(op, held);
  if (op === 'set') return markLook('write', held);
  if (trouble) return markLook('trouble');
  if (op === 'read' || op === 'put' || op === 'take' || op === 'deliver')
    return markLook(op, values[0]);
  return markLook(Object.hasOwn(MARKS, op) ? (op as MarkLook['kind']) : use);
}

/** In pixels, with a little space after it. */
export function markWidth({ text }: MarkLook): number {
  return 11 + 6.5 * text.length - (text.includes(' ') ? 4 : 0);
}
