import { hashesByAddress } from './palette';
import { argumentsOf, type Grid } from './subjects';

/** `value` includes whether a call throws at all, and whether at once or when realized. */
export const KINDS = ['value', 'class', 'message'] as const;
export type Kind = (typeof KINDS)[number];

export interface Difference {
  readonly kind: Kind;
  readonly name: string;
  readonly call: string;
  readonly args: readonly string[];
  readonly jvm: string;
  readonly here: string;
}

/** Without what differs from one JVM to the next: addresses, and the numbers in generated names. */
function steady(outcome: string): string {
  return outcome.replace(/(0x|@)[0-9a-f]+/g, '$1…').replace(/(eval|__|--)\d+/g, '$1…');
}

const THROWS = /^((?:later )?throws) (\S+):/;
const sorted = (text: string): string => [...text].sort().join('');

function kindOf(jvm: string, here: string, args: readonly string[]): Kind | null {
  if (jvm === here) return null;
  const [theirs, ours] = [THROWS.exec(jvm), THROWS.exec(here)];
  if (theirs !== null && theirs[1] === ours?.[1])
    return theirs[2] === ours[2] ? 'message' : 'class';
  // Addresses decide the order of a set or a map that holds such an argument.
  const anyOrder = jvm.includes('{') && args.some(hashesByAddress);
  return anyOrder && sorted(jvm) === sorted(here) ? null : 'value';
}

export function differencesIn(
  name: string,
  grid: Grid,
  onJvm: readonly string[],
  onOurs: readonly string[],
): Difference[] {
  return argumentsOf(grid).flatMap((args, i) => {
    if (onJvm[i] === onOurs[i]) return [];
    const [jvm, here] = [steady(onJvm[i]), steady(onOurs[i] ?? 'was not reached')];
    const kind = kindOf(jvm, here, args);
    const call = grid.form.replace(/%(\d)/g, (_, n: string) => args[Number(n) - 1]);
    return kind === null ? [] : [{ kind, name, call, args, jvm, here }];
  });
}
