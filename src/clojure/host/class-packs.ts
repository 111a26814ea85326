/**
 * Class tables that few programs need, fetched when a program first names one of their classes.
 * Each run pauses for a pack once, even if an earlier run has fetched it, so that all runs are alike.
 */
import { cpu } from '../machine/cpu';
import type { Scheduler } from '../threads/scheduler';
import type { JavaClass } from './java-class';

export interface ClassPack {
  /** The full names of the classes whose constructors and static members it has. */
  readonly classes: RegExp;
  /** The methods that it gives to objects made elsewhere. Compiling a call of one fetches it. */
  readonly methods?: readonly string[];
  /** Fetches the tables and declares them. */
  readonly fetch: () => Promise<void>;
}

const packs: ClassPack[] = [];
let packsByClass = new WeakMap<JavaClass, readonly ClassPack[]>();
/** By run: the packs that it has paused for, and the one that it is paused for now. */
const asked = new WeakMap<Scheduler, Set<ClassPack>>();
const wanted = new WeakMap<Scheduler, ClassPack>();

export function addClassPack(pack: ClassPack): void {
  packs.push(pack);
  packsByClass = new WeakMap();
}

function need(pack: ClassPack): void {
  const { scheduler } = cpu;
  const seen = asked.get(scheduler) ?? new Set();
  if (seen.has(pack)) return;
  asked.set(scheduler, seen.add(pack));
  wanted.set(scheduler, pack);
  scheduler.yieldToHost();
}

/** Sees to it that the members of `type` are declared. For a restartable native. */
export function needClass(type: JavaClass): void {
  let found = packsByClass.get(type);
  if (found === undefined)
    packsByClass.set(type, (found = packs.filter(({ classes }) => classes.test(type.name))));
  for (const pack of found) need(pack);
}

/** Sees to it that every method called `name` is declared. For a restartable native. */
export function needMethod(name: string): void {
  for (const pack of packs) if (pack.methods?.includes(name)) need(pack);
}

/** What the host does between slices. Null if the run is not waiting for a pack. */
export function fetchWantedPack(scheduler: Scheduler): Promise<void> | null {
  const pack = wanted.get(scheduler);
  wanted.delete(scheduler);
  return pack?.fetch() ?? null;
}
