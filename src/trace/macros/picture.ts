import type { EventContext, Trace } from '../events';
import { countUpTo, History } from '../history';
import type { Code, Expansion, MacroEvent } from './events';
import { flat, layOut, type Piece } from './layout';
import { meaningOf } from './shorthand';

export interface Stage {
  readonly title: string;
  readonly lines: readonly (readonly Piece[])[];
  readonly notes: readonly { readonly code: string; readonly text: string }[];
}

export interface MacroPicture {
  /** The step at which the last stage was made. */
  readonly step: number;
  readonly kind: MacroEvent['kind'];
  /** Whether the last stage is an expansion that became part of the program. */
  readonly compiled: boolean;
  readonly stages: readonly Stage[];
}

const CAVEATS: Stage['notes'] = [
  {
    code: 'realized.internal',
    text: 'holds our own helpers. The JVM expands this into other code that does the same',
  },
  { code: '…', text: 'stands for what is too long to show, or for a lazy seq that nothing read' },
];

const ABRIDGED = {
  code: 'clojure.core/',
  text: 'is left off here before the calls that do the building',
};

function abridged(form: Code): Code {
  if (typeof form === 'string')
    return form.replace(/^clojure\.core\/(seq|concat|list|apply|vector|hash-map|hash-set)$/, '$1');
  return form.items[0] === 'quote' ? form : { ...form, items: form.items.map(abridged) };
}

interface Entry {
  readonly step: number;
  readonly event: EventContext & MacroEvent;
}

/** Which reading or expansion each step shows. */
export class MacroIndex {
  /** The latest within the running top-level form. */
  private readonly latest = new History<Entry | null>(null);
  /** The outermost expansions of the user's macros that became part of the program. */
  private readonly compiled: Entry[] = [];
  readonly expansions: readonly Expansion[];

  constructor(private readonly trace: Trace) {
    this.expansions = trace.expansions ?? [];
    trace.events.forEach((event, step) => {
      if (event.kind === 'form-start') this.latest.set(step, null);
      if (!('expansion' in event)) return;
      // A spoilt expansion has nothing to show, and the error that follows ends the form.
      if (event.kind === 'macro-expand' && event.unspliced !== null)
        return this.latest.set(step, null);
      this.latest.set(step, { step, event });
      if (event.kind === 'macro-expand' && event.own && event.compiling)
        this.compiled.push({ step, event });
    });
  }

  /** While the code that a macro made is running, that is its expansion, however long ago it was. */
  at(step: number): Entry | null {
    const latest = this.latest.at(step);
    const { range } = this.trace.events[step];
    if (latest?.step === step || range === null) return latest;
    const past = this.compiled.slice(
      0,
      countUpTo(this.compiled, step, (entry) => entry.step),
    );
    const holds = ({ event }: Entry): boolean =>
      event.range !== null && event.range.from <= range.from && range.to <= event.range.to;
    return past.findLast(holds) ?? latest;
  }
}

export function macroAt(index: MacroIndex, step: number, width: number): MacroPicture | null {
  const entry = index.at(step);
  if (entry === null) return null;
  const { event } = entry;
  const { text, read, shorthand, step: change } = index.expansions[event.expansion];
  const stage = (title: string, form: Code, notes: Stage['notes'] = []): Stage => ({
    title,
    lines: layOut(form, width),
    notes,
  });
  const first = change === null || change.number === 1;
  const stages: Stage[] = [];
  if (text !== null) {
    const lines = text.split('\n').map((line) => [{ text: line, mark: undefined }]);
    const plain = first && shorthand.length === 0;
    stages.push({
      title: plain ? 'You wrote this, and the reader made a list of it' : 'You wrote',
      lines,
      notes: [],
    });
  }
  if (text === null) stages.push(stage('The form', read));
  else if (first && shorthand.length > 0) {
    const notes = shorthand.map((kind) => ({ code: kind, text: meaningOf(kind, shorthand) }));
    const template = shorthand.includes('`');
    stages.push(
      stage(
        'The reader made',
        template ? abridged(read) : read,
        template ? [...notes, ABRIDGED] : notes,
      ),
    );
  }
  if (change !== null && !first)
    stages.push(stage(`After expansion ${change.number - 1}`, change.before));
  if (change !== null && event.kind === 'macro-expand') {
    const shown = flat(change.after);
    const notes = CAVEATS.filter(({ code }) => shown.includes(code));
    stages.push(stage(`Expansion ${change.number}, by ${change.macro}`, change.after, notes));
  }
  const compiled = event.kind === 'macro-expand' && event.compiling;
  return { step: entry.step, kind: event.kind, compiled, stages };
}
