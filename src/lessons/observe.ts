import { collapseSpace } from '../trace/check';
import type { Outcome, TranscriptEntry } from '../trace/transcript';
import type { Prediction } from './lesson';

/**
 * What a run showed, in the words of a choice's claim. A run that did not finish shows only how it
 * ended, such as `deadlock`. White space in output counts as one space.
 */
export function observe(
  about: Prediction['about'],
  entries: readonly TranscriptEntry[],
  outcome: Outcome,
): string {
  if (outcome.status !== 'finished') return outcome.status;
  if (about === 'value') return entries.findLast(({ kind }) => kind === 'value')?.text ?? '';
  const output = entries.map(({ kind, text }) => (kind === 'output' ? text : '')).join('');
  if (about === 'output') return collapseSpace(output);
  return String(output === '' ? 0 : output.replace(/\n$/, '').split('\n').length);
}
