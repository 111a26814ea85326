/** Making one `CompletableFuture` follow from others. */
import { cast } from '../../../data/throwable';
import { Obj, type Value } from '../../../data/value';
import { send } from '../../../host/classes/collections/arguments';
import { javaClass, type JavaClass } from '../../../host/java-class';
import { cpu } from '../../../machine/cpu';
import { once } from '../../../machine/restart';
import { inTask } from '../../../machine/task';
import { refresh, type Face, type Stateful } from '../../stateful';
import { changing, sleep } from '../../waiting';
import { failure, nothing, outcomeOf, success, type Outcome } from '../outcome';
import { currentThread } from '../parking';
import { CompletableFuture, passedOn, react, type Reaction } from './completable-future';
import { Pool } from './pool';

export const asStage = (value: Value): CompletableFuture =>
  cast(value, CompletableFuture, 'java.util.concurrent.CompletionStage');

/** What a stage does with the outcomes of its sources. */
export interface Work {
  /** It runs when they have succeeded, when one has failed, or both. Otherwise their outcome is its own. */
  readonly on: 'success' | 'failure' | 'both';
  readonly run: (outcomes: readonly Outcome[]) => Value;
  /** Whether `run` gives another stage, whose outcome is the one that counts. */
  readonly composes?: boolean;
  /** Where it runs. Nil: on the thread that completes the source, or that adds it to a complete one. */
  readonly executor: Value;
}

/** The `Runnable` that an executor gets. A pool's card shows it as the stage that it completes. */
export class Job extends Obj implements Stateful {
  constructor(
    private readonly stage: CompletableFuture,
    readonly run: () => void,
  ) {
    super();
  }

  get javaClass(): JavaClass {
    return javaClass('java.util.concurrent.CompletableFuture$AsyncSupply');
  }

  get label(): string {
    return this.stage.label;
  }

  face(): Face {
    return this.stage.face();
  }
}

function adopt(stage: CompletableFuture, { value, error }: Outcome): readonly Reaction[] {
  return stage.resolve(error === null ? success(value) : failure(passedOn(error))) ?? [];
}

function perform(stage: CompletableFuture, work: Work, outcomes: readonly Outcome[]) {
  if (stage.poll() !== null) return [];
  once(() => {
    Object.assign(stage, { holder: currentThread(), whyQueued: null });
    refresh(stage);
  });
  const outcome = outcomeOf(() =>
    work.composes ? asStage(work.run(outcomes)) : work.run(outcomes),
  );
  once(() => (stage.holder = null));
  if (!work.composes || outcome.error !== null) return adopt(stage, outcome);
  const inner = asStage(outcome.value);
  once(() => (stage.sources = [inner]));
  return inner.whenDone((last) => adopt(stage, last));
}

/** Has `work`'s executor complete `stage`. It throws if the executor refuses. */
export function handOver(
  stage: CompletableFuture,
  work: Work,
  outcomes: readonly Outcome[],
): Value {
  const { executor } = work;
  const job = once(() => {
    const runnable = new Job(stage, () => react(perform(stage, work, outcomes)));
    if (executor instanceof Pool)
      stage.whyQueued = (waiter) => executor.whyUnstarted(runnable, waiter);
    return runnable;
  });
  send(executor, 'execute', job);
  return stage;
}

function begin(stage: CompletableFuture, work: Work, outcomes: readonly Outcome[]) {
  const failed = outcomes.find(({ error }) => error !== null);
  if (work.on === (failed ? 'success' : 'failure')) return adopt(stage, failed ?? outcomes[0]);
  if (work.executor === null) return perform(stage, work, outcomes);
  const handed = outcomeOf(() => handOver(stage, work, outcomes));
  return handed.error === null ? [] : adopt(stage, handed);
}

export const newStage = (sources: readonly CompletableFuture[] = []): CompletableFuture =>
  once(() => Object.assign(new CompletableFuture(), { sources }));

/** A stage that begins once `needed` of `sources` are complete: all of them, or one. */
export function follow(sources: readonly CompletableFuture[], needed: number, work: Work): Value {
  const stage = newStage(sources);
  const arrived = once(() => new Map<number, Outcome>());
  sources.forEach((source, index) =>
    react(
      source.whenDone((outcome) => {
        const enough =
          sources.length === 1 ||
          changing(stage, () => arrived.set(index, outcome).size === needed);
        if (!enough) return [];
        return begin(
          stage,
          work,
          needed === 1 ? [outcome] : sources.map((_, i) => arrived.get(i)!),
        );
      }),
    ),
  );
  if (needed === 0) stage.complete(success(null));
  return stage;
}

/** Does `action` after `ms`, on a daemon thread. `stage` calls that off by being completed first. */
export function delay(ms: number, action: () => unknown, stage?: CompletableFuture): void {
  const wait = (): boolean | void => (stage ? stage.await(ms) : sleep(Math.max(0, ms)));
  const body = inTask(() => outcomeOf(() => nothing(wait() || action())));
  once(() => {
    const label = stage ? `the timer of ${stage.label}` : 'a timer';
    cpu.scheduler.spawn('CompletableFutureDelayScheduler', label, null, body).daemon = true;
  });
}
