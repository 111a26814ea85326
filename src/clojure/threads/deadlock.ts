/** Why no thread can go on, as far as the waits themselves tell. */
import type { QuotedFinding } from '../../trace/findings/finding';
import type { Thread } from './thread';

export interface Diagnosis {
  /** Sentences, the likeliest cause first. */
  readonly causes: readonly string[];
  /** True when the trouble is something that no thread does, so work that never ran may be to blame. */
  readonly neglect: boolean;
}

const MAX_CAUSES = 3;

/** `stuck` begins with the main thread. */
export function diagnose(stuck: readonly Thread[]): Diagnosis {
  const causes = new Set<string>();
  const visited = new Set<Thread>();
  let neglect = false;
  for (const start of stuck) {
    const chain: Thread[] = [];
    let thread: Thread | null = start;
    for (; thread?.state === 'waiting' && !visited.has(thread); thread = holderFor(thread)) {
      visited.add(thread);
      chain.push(thread);
    }
    const last = chain.at(-1);
    if (last === undefined || causes.size >= MAX_CAUSES) continue;
    if (thread !== null && chain.includes(thread)) {
      causes.add(circle(chain.slice(chain.indexOf(thread))));
    } else if (thread === null || thread.state !== 'waiting') {
      neglect ||= start === stuck[0];
      const cause = deadEnd(last, thread);
      if (cause !== null) causes.add(sentence(cause));
    }
  }
  return { causes: [...causes], neglect };
}

/** Adds to the first cause a lazy seq that never ran, if running it might have ended the wait. */
export function blameUnrealized(
  causes: readonly string[],
  findings: readonly QuotedFinding[],
): readonly string[] {
  const unrun = findings.filter(({ unrun }) => unrun?.effects.some((effect) => effect !== 'print'));
  const culprit = unrun.find(({ unrun }) => unrun!.effects.includes('deliver')) ?? unrun[0];
  if (culprit === undefined) return causes;
  const { stage, effects } = culprit.unrun!;
  const where = culprit.range === null ? '' : ` on line ${culprit.range.line}`;
  const purpose = effects.includes('future')
    ? ' that would start the futures'
    : effects.includes('deliver')
      ? ' that would deliver it'
      : '';
  const clause = `the ${stage}${where}${purpose} was never realized`;
  const [first, ...rest] = causes;
  return [first === undefined ? sentence(clause) : `${first.slice(0, -1)}; ${clause}.`, ...rest];
}

const holderFor = (thread: Thread): Thread | null => thread.wait!.on?.holder ?? null;

function deadEnd(waiter: Thread, holder: Thread | null): string | null {
  const { on, label } = waiter.wait!;
  const own = on?.whyStuck?.(waiter) ?? null;
  if (own !== null || holder === null) return own;
  return holder.state === 'ended'
    ? `${holder.label} ended without giving up ${label}`
    : `${holder.label} was never started`;
}

function circle(threads: readonly Thread[]): string {
  const [first] = threads;
  if (threads.length === 1) {
    const { on, label } = first.wait!;
    return sentence(on?.whyStuck?.(first) ?? `${first.label} waits for ${label}: for itself`);
  }
  const links = threads.map((thread, i) => {
    const { label, interruptible } = thread.wait!;
    const next = threads[(i + 1) % threads.length].label;
    if (label === next) return `${thread.label} waits for ${next}`;
    return `${thread.label} waits for ${label}, which ${interruptible ? `is up to ${next}` : `${next} holds`}`;
  });
  const locksOnly = threads.every(({ wait }) => !wait!.interruptible);
  const cure = locksOnly ? ' Have every thread take them in the same order.' : '';
  return `They wait in a circle: ${links.join('; ')}.${cure}`;
}

function sentence(clause: string): string {
  return `${clause[0].toUpperCase()}${clause.slice(1)}.`;
}
