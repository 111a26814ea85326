import type { Failure } from '../../../trace/findings/clues';
import type { SourceRange } from '../../../trace/source-range';
import { Throwable } from '../../data/throwable';
import type { Obj, Value } from '../../data/value';
import { Agent } from '../../threads/agent';
import { Pending } from '../../threads/pending';
import { isStateful, type Stateful, type Step } from '../../threads/stateful';
import type { EventLog } from '../event-log';
import { preview } from '../preview';

/** Gives the clues about futures, agents and tasks that fail, and about who looks. */
export class FailureWitness {
  private readonly names = new WeakMap<object, string>();
  /** The latest of each that nobody has looked at. */
  private readonly unseen = new WeakMap<object, Failure>();
  /** An agent tells of one exception both before and after it has called its handler. */
  private readonly errors = new WeakMap<object, Value>();

  constructor(private readonly log: EventLog) {}

  named(name: string, value: Obj): void {
    if (this.names.has(value) || !(value instanceof Pending || isStateful(value))) return;
    this.names.set(value, name);
  }

  step(subject: Obj, { op, values }: Step): void {
    if (op === 'fail') this.failed(subject, this.log.activityOf().position, values?.[0] ?? null);
    else if (op === 'see-failure') this.seen(subject);
  }

  failed(subject: Obj, range: SourceRange | null, error: Value): void {
    if (this.unseen.has(subject) || this.errors.get(subject) === error) return;
    const thrown = error instanceof Throwable ? error : null;
    if (thrown?.javaClass.simpleName === 'CancellationException') return;
    // Its failure passes down a chain of stages, any of which may handle it.
    if (subject.javaClass.simpleName === 'CompletableFuture') return;
    this.errors.set(subject, error);
    const failure: Failure = {
      label: (subject as Stateful).label,
      name: this.names.get(subject) ?? null,
      isAgent: subject instanceof Agent,
      range: range ?? thrown?.rootCause.stack[0]?.range ?? null,
      error: preview(error),
    };
    this.unseen.set(subject, failure);
    this.log.clue({ kind: 'failed', failure });
  }

  unseenAmong(subjects: readonly Obj[]): Set<Failure> {
    return new Set(subjects.flatMap((subject) => this.unseen.get(subject) ?? []));
  }

  seen(subject: object): void {
    const failure = this.unseen.get(subject);
    if (this.unseen.delete(subject)) this.log.clue({ kind: 'failure-seen', failure: failure! });
  }
}
