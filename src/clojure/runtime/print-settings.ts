import { isTruthy, type Value } from '../data/value';
import { toDouble } from '../numbers/tower';
import { isNumber } from '../numbers/boxed';
import { dispatchPrinting } from '../print/dispatch';
import { toText, type PrintSettings } from '../print/printer';
import { runtime } from './runtime';
import { stackTraceOf } from './stack-trace';

const setting = (name: string): Value => runtime().coreVar(name).deref();
const isSet = (name: string): boolean => isTruthy(setting(name));

function limit(name: string): number {
  const value = setting(name);
  return isNumber(value) ? toDouble(value) : Infinity;
}

/** The running thread's `*print-...*` vars. */
export function printSettings(): PrintSettings {
  // The library prints while it is being compiled, before this var has a value.
  const dup = runtime().coreVar('*print-dup*').hasRoot && isSet('*print-dup*');
  return {
    readably: isSet('*print-readably*'),
    length: dup ? Infinity : limit('*print-length*'),
    level: dup ? Infinity : Math.floor(limit('*print-level*')),
    meta: isSet('*print-meta*'),
    namespaceMaps: isSet('*print-namespace-maps*'),
    dup,
    verboseRecords: dup && isSet('*verbose-defrecords*'),
    dispatch: dispatchPrinting,
    framesOf: stackTraceOf,
  };
}

/** Clojure's `str` of one value. */
export function str(value: Value): string {
  return typeof value === 'string' ? value : toText(value, printSettings);
}
