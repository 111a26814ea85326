/** The parts of the tracer's picture, by the names that lessons and links use. */
export const VIEWS = [
  'sequences',
  'callers',
  'state',
  'threads',
  'scopes',
  'macros',
  'dispatch',
  'findings',
] as const;

export type ViewName = (typeof VIEWS)[number];
