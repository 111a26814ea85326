import { nullPointer } from '../../../data/throwable';
import type { Value } from '../../../data/value';
import { native } from '../../../runtime/native';
import type { Lock } from '../../../threads/java/lock';
import { lockOf } from '../../../threads/java/object-locks';
import { UNINTERRUPTIBLY } from '../../../threads/java/parking';

function monitorOf(target: Value, local: Value): Lock {
  if (target === null)
    throw nullPointer('Cannot enter synchronized block because "locklocal" is null');
  return lockOf(target, typeof local === 'string' ? local : null);
}

export const MONITOR_INTERNALS = [
  native(
    'take-monitor',
    '[x name]',
    'Waits for the lock of x and takes it. Reports call x by name.',
    (target, local) => monitorOf(target, local).acquire(UNINTERRUPTIBLY) && null,
  ),
  native('release-monitor', '[x name]', 'Gives up the lock of x.', (target, local) =>
    monitorOf(target, local).release(),
  ),
];
