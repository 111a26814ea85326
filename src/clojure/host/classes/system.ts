import { cpu } from '../../machine/cpu';
import { NANOS_PER_MS } from '../../threads/scheduler';
import type { ClassSpec } from '../class-table';

/** Every run begins at midnight UTC on 1 January 2025. */
const EPOCH_MS = 1_735_689_600_000;

/** The simulated time of day, as `System/currentTimeMillis` gives it. */
export const currentTimeMillis = (): number =>
  EPOCH_MS + Math.floor(cpu.scheduler.now / NANOS_PER_MS);

const SYSTEM: ClassSpec = {
  statics: { nanoTime: () => Math.floor(cpu.scheduler.now), currentTimeMillis },
};

export const SYSTEM_CLASSES = { 'java.lang.System': SYSTEM };
