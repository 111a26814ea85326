import type { EventBody } from '../events';
import { capitalized, code, say } from '../sentence';
import type { Clue } from './clues';
import type { Detector, Finding } from './finding';
import { formKey, theWork } from './wording';

type Deep = Extract<Clue, { kind: 'deep-cells' }>;

/** Nested unrealized seqs overflowed the stack, or nearly. */
export class StackedLaziness implements Detector {
  private readonly worst = new Map<string, { clue: Deep; step: number | null }>();

  see(event: EventBody | Clue, step: number | null): void {
    if (event.kind !== 'deep-cells') return;
    const key = formKey(event.range);
    const rival = this.worst.get(key)?.clue;
    if (!rival || (!rival.overflowed && (event.overflowed || event.depth > rival.depth)))
      this.worst.set(key, { clue: event, step });
  }

  conclude(): Finding[] {
    return [...this.worst.values()].map(({ clue, step }) => describe(clue, step));
  }
}

function describe({ depth, overflowed, work, range }: Deep, step: number | null): Finding {
  const maker = work === null ? say`the program` : theWork({ ...work, name: null });
  const result = overflowed
    ? say`the stack overflowed ${depth} seqs down`
    : say`went ${depth} seqs down. A few times as many would overflow the stack`;
  return {
    id: 'stacked-laziness',
    title: overflowed ? 'Stacked lazy seqs overflowed the stack' : 'Lazy seqs are stacked deep',
    range,
    step,
    text: capitalized(
      say`${maker} wrapped one unrealized seq in another, again and again. To get one element, each had to ask the one inside it, and ${overflowed ? '' : 'the request '}${result}.`,
    ),
    cure: say`Finish each round before the next: use ${code('into')} with a vector in place of ${code('concat')}, ${code('mapv')} or ${code('filterv')} in place of ${code('map')} or ${code('filter')}, or ${code('doall')}.`,
    lesson: 'stacked-concat-overflow',
    minor: false,
  };
}
