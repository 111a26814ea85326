import type { OnDemand } from '../class-table';

/** The class tables that are fetched on first use. Each module's default export is its table. */
export const ON_DEMAND: readonly OnDemand[] = [
  { classes: /^java\.util\.Objects$/, load: () => import('./utilities') },
];
