/**
 * Which thread goes next wherever several could, as a short string for links and `--schedule`:
 *
 * - `clock`, or none: the thread whose simulated clock is earliest.
 * - `r-7`: at random, from the seed 7.
 * - `p-a2cb`: by a list of picks, here thread `a` (main) twice, then `c`, then `b`. Threads are
 *   lettered in order of creation, and after `z` come `Ba`, `Bb` and so on. After the last pick each
 *   thread carries on for as long as it fairly can.
 */
export type Schedule =
  | { readonly type: 'clock' }
  | { readonly type: 'random'; readonly seed: number }
  | { readonly type: 'picks'; readonly picks: readonly number[] };

export const DEFAULT_SCHEDULE = 'clock';
export const MAX_PICKS = 100_000;

const LETTERS = 26;
const PICK = /([A-Z]{0,4}[a-z])([1-9]\d{0,5})?/g;
const PICKS = new RegExp(`^p(-(${PICK.source})+)?$`);

/** Null if `text` is no schedule. */
export function parseSchedule(text: string): Schedule | null {
  if (text === DEFAULT_SCHEDULE || text === '') return { type: 'clock' };
  if (/^r-\d{1,9}$/.test(text)) return { type: 'random', seed: Number(text.slice(2)) };
  if (text.length > MAX_PICKS || !PICKS.test(text)) return null;
  const picks: number[] = [];
  for (const [, letters, times = '1'] of text.slice(2).matchAll(PICK)) {
    if (picks.length + Number(times) > MAX_PICKS) return null;
    const thread = threadNumber(letters);
    for (let i = 0; i < Number(times); i++) picks.push(thread);
  }
  return { type: 'picks', picks };
}

export function randomSchedule(seed: number): string {
  return `r-${seed}`;
}

export function scheduleOfPicks(picks: readonly number[]): string {
  let text = '';
  for (let from = 0, to = 0; from < picks.length; from = to) {
    while (picks[to] === picks[from]) to++;
    text += threadLetters(picks[from]) + (to - from > 1 ? to - from : '');
  }
  return text === '' ? 'p' : `p-${text}`;
}

function threadNumber(letters: string): number {
  return [...letters.toLowerCase()].reduce((n, c) => n * LETTERS + c.charCodeAt(0) - 97, 0);
}

function threadLetters(thread: number): string {
  const higher = thread < LETTERS ? '' : threadLetters(Math.floor(thread / LETTERS));
  return higher.toUpperCase() + String.fromCharCode(97 + (thread % LETTERS));
}
