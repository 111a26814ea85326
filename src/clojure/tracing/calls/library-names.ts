import { runtime } from '../../runtime/runtime';

/** Whether the namespace `name` is bundled, as opposed to the program's or the set-up's own. */
export function isBundled(name: string): boolean {
  return /^(clojure|realized)\./.test(name) && !runtime().ownLibraries.has(name);
}
