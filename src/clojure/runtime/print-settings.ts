import { isTruthy, type Value } from '../data/value';
import { toIndex } from '../numbers/arithmetic';
import { toText, type PrintSettings } from '../print/printer';
import { runtime } from './runtime';

/** The running thread's `*print-...*` vars. */
export function printSettings(): PrintSettings {
  const setting = (name: string): Value => runtime().coreVar(`*print-${name}*`).deref();
  const bound = (name: string): number =>
    isTruthy(setting(name)) ? toIndex(setting(name)) : Infinity;
  return {
    readably: isTruthy(setting('readably')),
    length: bound('length'),
    level: bound('level'),
    meta: isTruthy(setting('meta')),
    namespaceMaps: isTruthy(setting('namespace-maps')),
  };
}

/** Clojure's `str` of one value. */
export function str(value: Value): string {
  return typeof value === 'string' ? value : toText(value, printSettings);
}
