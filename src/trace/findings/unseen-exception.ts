import type { EventBody } from '../events';
import { capitalized, code, say, strong, times } from '../sentence';
import type { Clue, Ending, Failure } from './clues';
import type { Detector, Finding } from './finding';
import { formKey, onLine } from './wording';

interface Form {
  /** The first few failures that nobody has looked at, with their steps, and how many there are. */
  readonly unseen: Map<Failure, { readonly step: number | null; readonly topLevelForm: number }>;
  count: number;
  /** A loop that reads futures ends at the first that throws, and that is looking enough. */
  noticed: boolean;
}

const KEPT = 1_000;

/** A future or an agent failed and nobody looked. */
export class UnseenException implements Detector {
  private readonly forms = new Map<string, Form>();
  private topLevelForm = 0;

  see(event: EventBody | Clue, step: number | null): void {
    if (event.kind === 'form-start') this.topLevelForm++;
    if (event.kind !== 'failed' && event.kind !== 'failure-seen') return;
    const { failure } = event;
    const key = formKey(failure.range);
    const form = this.forms.get(key) ?? { unseen: new Map(), count: 0, noticed: false };
    this.forms.set(key, form);
    if (event.kind === 'failed') {
      if (form.count++ < KEPT) form.unseen.set(failure, { step, topLevelForm: this.topLevelForm });
    } else {
      form.unseen.delete(failure);
      form.count--;
      form.noticed ||= !failure.isAgent;
    }
  }

  conclude({ how, heldFailures }: Ending): Finding[] {
    return [...this.forms.values()].flatMap(({ unseen, count, noticed }) => {
      // A program that stopped early might still have looked at whatever it could reach.
      const first = [...unseen].find(
        ([failure, { topLevelForm }]) =>
          how !== 'early' || (topLevelForm < this.topLevelForm && !heldFailures.has(failure)),
      );
      return first === undefined || noticed ? [] : [describe(first[0], first[1].step, count)];
    });
  }
}

function describe(failure: Failure, step: number | null, count: number): Finding {
  const { label, name, range, isAgent, error } = failure;
  const who = name === null ? say`${label}${onLine(range)}` : say`${code(name)} (${label})`;
  const repeats = count === 1 ? '' : ` This happened ${times(count)}.`;
  const why = isAgent
    ? say`An agent does not print it, and ${code('deref')} still gives the old state.`
    : say`A future keeps its exception quiet until someone reads it.`;
  return {
    id: 'unseen-exception',
    title: 'An exception went unseen',
    range,
    step,
    text: capitalized(
      say`${who} failed with ${strong(error)}, and nobody looked. ${why}${repeats}`,
    ),
    cure: isAgent
      ? say`Check ${code('agent-error')}, or give the agent an ${code(':error-handler')}.`
      : say`Read it with ${code('deref')}, which throws the exception, or catch it with a ${code('try')} inside the body.`,
    lesson: 'future-runs-once',
    section: 'stored-failure',
    minor: false,
  };
}
