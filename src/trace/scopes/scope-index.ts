import type { Subject, TraceEvent } from '../events';
import { History } from '../history';
import type { SourceRange } from '../source-range';
import type { ScopeFace } from './events';

/** A lazy seq, a delay or a future that was made inside a scope. */
export interface ScopedWork {
  readonly fn: string;
  readonly range: SourceRange | null;
  readonly name: History<string | null>;
  /** Null when it was made by other work, after the scope had ended. */
  readonly madeAt: number | null;
  /** The steps at which it began to run, and how many elements it had at each step. */
  readonly runs: number[];
  readonly elements: History<number>;
  readonly scopes: IndexedScope[];
}

export interface IndexedScope {
  readonly face: ScopeFace;
  readonly position: number;
  readonly openedAt: number;
  closedAt: number | null;
  readonly works: ScopedWork[];
  harm: { readonly step: number; readonly work: ScopedWork } | null;
}

/** How many of the scopes around a work show it, innermost first. */
const SHOWN_AROUND = 6;

const keyOf = ({ type, id }: Subject): string => `${type} ${id}`;

/** The scopes of a trace, in the order in which they opened, and the work made in each. */
export class ScopeIndex {
  readonly all: IndexedScope[] = [];
  /** The scope in which, or to whose work, something last happened. */
  readonly touched = new History<IndexedScope | null>(null);
  private readonly byId = new Map<number, IndexedScope>();
  private readonly open = new Map<number, IndexedScope[]>();
  /** By subject, and a future by its thread too. */
  private readonly works = new Map<string, ScopedWork>();

  constructor(events: readonly TraceEvent[]) {
    events.forEach((event, step) => {
      if (event.kind === 'scope-open') this.opened(event.scope, event.thread, step);
      else if (this.all.length > 0) this.read(event, step);
    });
  }

  private opened(face: ScopeFace, thread: number, step: number): void {
    const position = this.all.length;
    const scope = { face, position, openedAt: step, closedAt: null, works: [], harm: null };
    this.all.push(scope);
    this.byId.set(face.id, scope);
    if (!this.open.has(thread)) this.open.set(thread, []);
    this.open.get(thread)!.push(scope);
    this.touched.set(step, scope);
  }

  private read(event: TraceEvent, step: number): void {
    switch (event.kind) {
      case 'scope-close': {
        const scope = this.byId.get(event.scope.id)!;
        const open = this.open.get(event.thread)!;
        open.splice(open.lastIndexOf(scope), 1);
        scope.closedAt = step;
        return this.touched.set(step, scope);
      }
      case 'scope-escape':
        return this.escaped(event, step);
      case 'seq-create':
        return this.made([`sequence ${event.seq}`], event.fn, event, step);
      case 'pending-create':
        if (event.type === 'promise' || event.premade) return;
        return this.made(
          [`pending ${event.pending}`, `thread ${event.worker}`],
          event.type,
          event,
          step,
        );
      case 'name':
        return this.works.get(keyOf(event.subject))?.name.set(step, event.name);
      case 'seq-demand':
        return this.ran(`sequence ${event.seq}`, step);
      case 'pending-run':
        return this.ran(`pending ${event.pending}`, step);
      case 'thread-start':
        return this.ran(`thread ${event.thread}`, step);
      case 'seq-element':
      case 'seq-batch': {
        const elements = this.works.get(`sequence ${event.seq}`)?.elements;
        const added = event.kind === 'seq-batch' ? event.values.length : 1;
        return elements?.set(step, elements.latest + added);
      }
    }
  }

  private made(keys: string[], fn: string, { thread, range }: TraceEvent, step: number): void {
    const scopes = (this.open.get(thread) ?? [])
      .slice(-SHOWN_AROUND)
      .filter(({ face }) => fn !== 'future' || face.type.startsWith('with-'));
    if (scopes.length === 0) return;
    const work = newWork(fn, range, step);
    for (const key of keys) this.works.set(key, work);
    for (const scope of scopes) tie(work, scope);
  }

  private ran(key: string, step: number): void {
    const work = this.works.get(key);
    work?.runs.push(step);
    if (work) this.touched.set(step, work.scopes.at(-1)!);
  }

  private escaped(event: Extract<TraceEvent, { kind: 'scope-escape' }>, step: number): void {
    const scope = this.byId.get(event.scope.id)!;
    const { subject, fn, range } = event.work;
    const work = this.works.get(keyOf(subject)) ?? newWork(fn, range, null);
    this.works.set(keyOf(subject), work);
    if (!work.scopes.includes(scope)) tie(work, scope);
    work.runs.push(step);
    if (event.harm !== null) scope.harm = { step, work };
    this.touched.set(step, scope);
  }
}

function newWork(fn: string, range: SourceRange | null, madeAt: number | null): ScopedWork {
  const [name, elements] = [new History<string | null>(null), new History(0)];
  return { fn, range, name, madeAt, runs: [], elements, scopes: [] };
}

function tie(work: ScopedWork, scope: IndexedScope): void {
  work.scopes.push(scope);
  scope.works.push(work);
}
