import { Facet } from '@codemirror/state';
import type { Program } from '../../../trace/transcript';

export type Surroundings = Pick<Program, 'mode' | 'setup' | 'schedule'>;

/** What the editor's helpers need from the example around it. */
export interface Host {
  run(): void;
  surroundings(): Surroundings;
}

export const hostFacet = Facet.define<Host, Host>({ combine: ([host]) => host });
