import { Writer } from '../../runtime/writers';
import type { Candidate } from './steering';

function nameOf(subject: object | null): string {
  return subject !== null && 'label' in subject ? String(subject.label) : 'shared state';
}

/** What a thread would do with its turn, as a verb phrase. */
export function describeMove({ thread, use, subject }: Candidate): string {
  if (subject instanceof Writer) return 'print';
  switch (use) {
    case 'start':
      return 'start';
    case 'work':
      return 'go on working';
    case 'wake':
      return subject === null ? 'wake up' : `stop waiting for ${thread.wait!.label}`;
    case 'read':
      return `read ${nameOf(subject)}`;
    case 'change':
      return `use ${nameOf(subject)}`;
    case 'confirm':
      return `try to set ${nameOf(subject)}`;
    case 'await':
      return `wait for ${nameOf(subject)}`;
    case 'anything':
      return 'go on';
  }
}
