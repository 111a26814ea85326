import { nullPointer } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { cpu } from '../../../machine/cpu';
import { native } from '../../../runtime/native';
import { Monitor } from '../../../threads/monitor';
import type { Scheduler } from '../../../threads/scheduler';

/** The locks of one run. Equal strings and numbers share one, since they have no identity here. */
const monitors = new WeakMap<Scheduler, Map<Value, Monitor>>();

function monitorOf(target: Value): Monitor {
  if (target === null)
    throw nullPointer('Cannot enter synchronized block because "locklocal" is null');
  const known = monitors.get(cpu.scheduler) ?? new Map<Value, Monitor>();
  monitors.set(cpu.scheduler, known);
  if (!known.has(target)) known.set(target, new Monitor(null, `lock ${known.size + 1}`));
  return known.get(target)!;
}

export const MONITOR_INTERNALS = [
  native('take-monitor', '[x]', 'Waits for the lock of x and takes it.', (target) =>
    monitorOf(target).enter(),
  ),
  native('release-monitor', '[x]', 'Gives up the lock of x.', (target) => monitorOf(target).exit()),
];
