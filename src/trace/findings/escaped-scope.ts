import type { EventBody } from '../events';
import type { ScopeType } from '../scopes/events';
import { harmDone } from '../scopes/harm';
import { capitalized, code, say } from '../sentence';
import type { Clue } from './clues';
import type { Detector, Finding } from './finding';
import { formKey, onLine, theWork } from './wording';

type Escape = Extract<EventBody, { kind: 'scope-escape' }>;

type Reading = Pick<Finding, 'lesson' | 'section'>;

const LESSONS: Record<ScopeType, Reading> = {
  binding: { lesson: 'with-redefs-and-lazy-map', section: 'binding' },
  'with-redefs': { lesson: 'with-redefs-and-lazy-map' },
  'with-open': { lesson: 'lazy-seq-outlives-resource' },
  try: { lesson: 'lazy-seq-outlives-resource', section: 'try' },
  dosync: { lesson: 'lazy-seq-outlives-resource', section: 'dosync' },
};

/** Work was made inside a scope, ran after it had ended, and was the worse for it. */
export class EscapedScope implements Detector {
  private readonly found = new Map<string, Finding>();

  see(event: EventBody | Clue, step: number | null): void {
    if (event.kind !== 'scope-escape' || event.harm === null) return;
    const key = formKey(event.work.range);
    if (!this.found.has(key)) this.found.set(key, describe(event, step));
  }

  conclude(): Finding[] {
    return [...this.found.values()];
  }
}

function describe({ scope, work, harm }: Escape, step: number | null): Finding {
  const label = code(scope.label);
  const ofVars = scope.type === 'binding' || scope.type === 'with-redefs';
  const cures = {
    sequence: say`Realize the seq before the ${label} ends: wrap it in ${code('doall')}, or use ${code('mapv')} or ${code('into')}.`,
    delay: say`Move the ${label} inside the ${code('delay')}, or force the delay before the ${label} ends.`,
    future: say`Wait for the future, with ${code('deref')}, before the ${label} ends.`,
  };
  return {
    id: 'escaped-scope',
    title: `${work.type === 'sequence' ? 'A lazy seq' : `A ${work.type}`} outlived its ${scope.label}`,
    range: work.range,
    step,
    text: capitalized(
      say`${theWork(work)} was made inside the ${label}${onLine(scope.range)}, but ran after that had ended. ${harmDone(harm!, scope)}`,
    ),
    cure: cures[work.type],
    ...LESSONS[scope.type],
    ...(work.type !== 'sequence' && ofVars && { section: 'delays-and-futures' }),
    minor: false,
  };
}
