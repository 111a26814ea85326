import type { Trace, TraceEvent } from './events';

/** A step worth a tick on the slider. */
export interface Milestone {
  readonly step: number;
  readonly kind: (typeof BY_IMPORTANCE)[number];
}

const BY_IMPORTANCE = ['form', 'wait', 'result', 'trouble'] as const;
const STRETCHES = 40;
const CROWDED = 24;

export function isTrouble(event: TraceEvent): boolean {
  if (event.kind === 'pending-settle') return event.state === 'failed';
  if (event.kind === 'state-step') return event.trouble;
  if (event.kind === 'scope-escape') return event.harm !== null;
  if (event.kind === 'pending-read') return event.failed;
  return (
    event.kind === 'error' ||
    event.kind === 'seq-fail' ||
    event.kind === 'xform-fail' ||
    event.kind === 'deadlock'
  );
}

function milestoneKind(event: TraceEvent): Milestone['kind'] | null {
  if (isTrouble(event)) return 'trouble';
  if (event.kind === 'form-start') return 'form';
  if (event.kind === 'thread-block' || event.kind === 'thread-sleep') return 'wait';
  return event.kind === 'pending-settle' || event.kind === 'chunk-end' ? 'result' : null;
}

/** The most important milestone of each stretch of the trace. */
export function milestones({ events }: Trace): Milestone[] {
  const stretches = new Map<number, Milestone>();
  events.forEach((event, step) => {
    const kind = milestoneKind(event);
    if (!kind) return;
    const stretch = Math.floor((step / events.length) * STRETCHES);
    const rival = stretches.get(stretch);
    if (!rival || BY_IMPORTANCE.indexOf(kind) > BY_IMPORTANCE.indexOf(rival.kind)) {
      stretches.set(stretch, { step, kind });
    }
  });
  const all = [...stretches.values()];
  // Ticks all along the slider would mark nothing.
  return all.length > CROWDED ? all.filter(({ kind }) => kind === 'trouble') : all;
}
