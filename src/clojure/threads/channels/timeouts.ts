import { cpu } from '../../machine/cpu';
import { inTask, type Task } from '../../machine/task';
import { runtime } from '../../runtime/runtime';
import { NANOS_PER_MS } from '../scheduler';
import { sleep } from '../waiting';
import { Channel, turnAt } from './channel';
import { perRun, startDaemon } from './go-pool';

/** As on the JVM, a timeout that is due less than this much later is used instead of a new one. */
const RESOLUTION_MS = 10;

/** By the millisecond in which each is due. */
const timeouts = perRun(() => new Map<number, Channel>());

export function timeout(ms: number): Channel {
  const { now } = cpu.scheduler;
  const known = timeouts();
  for (const [stamp, { closesAt }] of known) {
    if (closesAt > now) break;
    known.delete(stamp);
  }
  const stamp = Math.floor(now / NANOS_PER_MS) + ms;
  for (let later = 0; later < RESOLUTION_MS; later++) {
    const found = known.get(stamp + later);
    if (found !== undefined && found.closesAt > now) return found;
  }
  const made = new Channel(`timeout ${runtime().next('timeout')}`, 'timeout', null);
  made.closesAt = now + ms * NANOS_PER_MS;
  known.set(stamp, made);
  return made;
}

/** A thread that waits on a timeout keeps the time itself. For a callback, this one does. */
export function watchTimeout(channel: Channel): void {
  function* life(): Task {
    while (!channel.closed) {
      const left = Math.max(0, Math.ceil((channel.closesAt - cpu.scheduler.now) / NANOS_PER_MS));
      yield inTask(() => sleep(left));
      yield* turnAt([channel]);
      yield* channel.expire();
    }
    return null;
  }
  const name = 'clojure.core.async.timers/timeout-daemon';
  startDaemon(name, `the timer of ${channel.label}`, null, life());
}
