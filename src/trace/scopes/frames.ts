import { foldAround, type Folded } from '../fold';
import { countUpTo } from '../history';
import type { Sentence } from '../sentence';
import type { TraceIndex } from '../trace-index';
import { whileOpen } from './narration';
import type { IndexedScope, ScopedWork } from './scope-index';

/** One scope at one step: what was made inside it, and on which side of its end that ran. */
export interface ScopeFrame {
  readonly id: number;
  readonly label: string;
  readonly line: number;
  /** What holds until it ends. */
  readonly meaning: Sentence;
  readonly openedAt: number;
  /** Null while it is open. */
  readonly closedAt: number | null;
  readonly works: Folded<WorkLine>;
}

export interface WorkLine {
  readonly key: number;
  readonly fn: string;
  /** Its name, or else its line. */
  readonly note: string;
  readonly madeAt: number | null;
  readonly inside: Stint | null;
  readonly outside: Stint | null;
  /** Where running outside made a difference. */
  readonly harmAt: number | null;
}

/** The running that a work has done on one side of a scope's end, from `step` on. */
export interface Stint {
  readonly step: number;
  readonly elements: number;
}

const SCOPES_PER_PAGE = 3;
const WORKS_SHOWN = 4;

export function scopesAt({ scopes }: TraceIndex, step: number): Folded<ScopeFrame> {
  const count = countUpTo(scopes.all, step, (scope) => scope.openedAt);
  const focus = scopes.touched.at(step)?.position ?? 0;
  const page = { size: SCOPES_PER_PAGE, focus, pinned: [] };
  const { shown, hidden } = foldAround(scopes.all, count, page);
  return { shown: shown.map((scope) => frameAt(scope, step)), hidden };
}

function frameAt(scope: IndexedScope, step: number): ScopeFrame {
  const { face, openedAt, works } = scope;
  const closedAt = scope.closedAt !== null && scope.closedAt <= step ? scope.closedAt : null;
  const harm = scope.harm !== null && scope.harm.step <= step ? scope.harm : null;
  const count = countUpTo(works, step, (work) => work.madeAt ?? work.runs[0]);
  const first = works.slice(0, Math.min(count, WORKS_SHOWN));
  const shown = harm === null || first.includes(harm.work) ? first : [...first, harm.work];
  const lines = shown.map((work, key) => ({
    key,
    fn: work.fn,
    note: work.name.at(step) ?? (work.range === null ? '' : `line ${work.range.line}`),
    madeAt: work.madeAt,
    inside: stint(work, -1, closedAt ?? step),
    outside: closedAt === null ? null : stint(work, closedAt, step),
    harmAt: harm?.work === work ? harm.step : null,
  }));
  return {
    id: face.id,
    label: face.label,
    line: face.range.line,
    meaning: whileOpen(face),
    openedAt,
    closedAt,
    works: { shown: lines, hidden: count - lines.length },
  };
}

function stint({ runs, elements }: ScopedWork, after: number, until: number): Stint | null {
  const step = runs.at(countUpTo(runs, after, (run) => run));
  if (step === undefined || step > until) return null;
  return { step, elements: elements.at(until) - elements.at(after) };
}
