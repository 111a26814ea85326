import { Writer } from '../../runtime/writers';
import { Future } from '../pending';
import type { Thread } from '../thread';
import type { Candidate } from './steering';

function nameOf(subject: object | null): string {
  return subject !== null && 'label' in subject ? String(subject.label) : 'shared state';
}

/** Whether `subject` is the future whose body `thread` runs, which it looks at first and settles last. */
export function isOwnTask(thread: Thread, subject: object | null): boolean {
  return subject instanceof Future && subject.holder === thread;
}

/** What a thread would do with its turn, as a verb phrase. */
export function describeMove({ thread, use, subject }: Candidate): string {
  if (subject instanceof Writer) return 'print';
  if (isOwnTask(thread, subject)) return use === 'read' ? 'start' : 'finish';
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
      return `change ${nameOf(subject)}`;
    case 'confirm':
      return `try to set ${nameOf(subject)}`;
    case 'lock':
      return `take ${nameOf(subject)}`;
    case 'unlock':
      return `give up ${nameOf(subject)}`;
    case 'await':
      return `wait for ${nameOf(subject)}`;
    case 'anything':
      return 'go on';
  }
}
