import { JavaContainer } from '../data/java/collection';
import { asString } from '../data/throwable';
import { isObj, type Value } from '../data/value';
import { cpu } from '../machine/cpu';
import { mayYield } from '../threads/waiting';
import { callMethod } from './class-table';

const READS = /^(get|size|length|contains|isEmpty|peek|indexOf|charAt|toString)(?!And)/;

/**
 * A method call that a program wrote. Under a schedule, other threads may go first if it is on one of
 * Java's mutable objects, so that a search for outcomes finds the races on those.
 */
export function callWritten([name, target, ...args]: Value[]): Value {
  const method = asString(name);
  if (cpu.scheduler.steering !== null && isObj(target)) {
    if (target instanceof JavaContainer || /^java\.lang\.StringBu/.test(target.javaClass.name))
      mayYield(target, READS.test(method) ? 'read' : 'change');
  }
  return callMethod(method, target, args);
}
