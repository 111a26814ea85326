import { createContext, type ComponentType } from 'react';
import type { TranscriptEntry } from '../../trace/transcript';

export interface ValueProps {
  readonly entry: Extract<TranscriptEntry, { kind: 'value' }>;
}

/** Shows the values of a run that has ended, on a page that can do more than show their text. */
export const ValueView = createContext<ComponentType<ValueProps> | null>(null);
