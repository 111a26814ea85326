import type { TraceEvent } from '../events';
import { capitalized, code, say, strong, times } from '../sentence';
import type { SourceRange } from '../source-range';
import type { Clue, Ending } from './clues';
import type { Detector, Finding } from './finding';
import { Recent } from './recent';
import { formKey, onLine } from './wording';

/** A future, an agent or a task of an executor. */
interface Worker {
  readonly label: string;
  readonly type: string;
  readonly range: SourceRange | null;
  name: string | null;
}

interface Failure {
  readonly worker: Worker;
  readonly error: string;
  readonly step: number | null;
}

/** A future or an agent failed and nobody looked. */
export class UnseenException implements Detector {
  private readonly workers = new Recent<number, Worker>(20_000);
  private readonly unseen = new Map<number, Failure>();
  /** Forms of which one failure was seen. A loop that reads futures ends at the first that throws. */
  private readonly noticed = new Set<string>();

  see(event: TraceEvent | Clue, step: number | null): void {
    if (event.kind === 'pending-create') {
      const { pending, label, type, range } = event;
      if (type !== 'delay' && type !== 'promise' && type !== 'atom')
        this.workers.set(pending, { label, type, range, name: null });
    } else if (event.kind === 'name' && event.subject.type === 'pending') {
      const worker = this.workers.get(event.subject.id);
      if (worker) worker.name = event.name;
    } else if (event.kind === 'pending-settle' && event.state === 'failed') {
      this.failed(event.pending, event.value, step);
    } else if (event.kind === 'pending-read' && event.failed) this.seen(event.pending);
    else if (event.kind === 'state-step') {
      if (event.op === 'fail') this.failed(event.pending, event.values[0], step);
      if (event.op === 'see-failure') this.seen(event.pending);
    }
  }

  private failed(id: number, error: string, step: number | null): void {
    const worker = this.workers.get(id);
    if (worker && !this.unseen.has(id) && this.unseen.size < 10_000)
      this.unseen.set(id, { worker, error, step });
  }

  private seen(id: number): void {
    const worker = this.unseen.get(id)?.worker;
    if (worker && worker.type !== 'agent') this.noticed.add(formKey(worker.range));
    this.unseen.delete(id);
  }

  conclude({ how }: Ending): Finding[] {
    if (how === 'early') return [];
    const byForm = new Map<string, { first: Failure; count: number }>();
    for (const failure of this.unseen.values()) {
      const key = formKey(failure.worker.range);
      const { first, count } = byForm.get(key) ?? { first: failure, count: 0 };
      if (!this.noticed.has(key)) byForm.set(key, { first, count: count + 1 });
    }
    return [...byForm.values()].map(({ first, count }) => describe(first, count));
  }
}

function describe({ worker, error, step }: Failure, count: number): Finding {
  const { label, name, range, type } = worker;
  const who = name === null ? say`${label}${onLine(range)}` : say`${code(name)} (${label})`;
  const repeats = count === 1 ? '' : ` This happened ${times(count)}.`;
  const isAgent = type === 'agent';
  const why = isAgent
    ? say`An agent does not print it, and ${code('deref')} still gives the old state.`
    : say`A future keeps its exception quiet until someone reads it.`;
  return {
    id: 'unseen-exception',
    title: 'An exception went unseen',
    range,
    step,
    text: capitalized(say`${who} failed with ${strong(error)}, and nobody looked. ${why}${repeats}`),
    cure: isAgent
      ? say`Check ${code('agent-error')}, or give the agent an ${code(':error-handler')}.`
      : say`Read it with ${code('deref')}, which throws the exception, or catch it with a ${code('try')} inside the body.`,
    lesson: isAgent ? 'futures-slower-than-agents' : 'future-runs-once',
    minor: false,
  };
}
