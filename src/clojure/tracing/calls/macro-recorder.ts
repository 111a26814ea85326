import { MAX_EXPANSIONS } from '../../../trace/events';
import type { Expansion, MacroEvent } from '../../../trace/macros/events';
import { shorthandIn } from '../../../trace/macros/shorthand';
import type { SourceRange } from '../../../trace/source-range';
import { isSymbol, Named } from '../../data/names';
import { isSeq, type Value } from '../../data/value';
import type { MacroCall, MacroObserver } from '../../machine/observers/macros';
import { rangeOf } from '../../reader/ranges';
import { runtime } from '../../runtime/runtime';
import type { Var } from '../../runtime/var';
import type { EventLog } from '../event-log';
import { knownItems } from '../known-items';
import { preview } from '../preview';
import { formsIn, toCode } from './form-code';
import { isBundled } from './library-names';

/** After this many steps inside one form, the next stands alone. */
const MAX_STEPS = 12;
const MAX_TEXT_LINES = 16;
const MAX_TEXT_LENGTH = 1_000;
/** Macros that learners think of as the language itself. */
const PLAIN = /^(def.*|fn|let|letfn|loop|ns|extend-.*|reify|proxy|comment|declare|import)$/;

interface Held {
  readonly form: Value;
  readonly range: SourceRange | null;
  readonly macro: string | null;
  made?: Value;
  unspliced?: string;
}

/** The steps of expansion within one form. */
interface Story {
  readonly root: Value;
  readonly start: Omit<Expansion, 'step'>;
  readonly replaced: Map<Value, Value>;
  readonly forms: Set<Value>;
}

/**
 * Records reading and expansion. A macro often returns lazy seqs, which the compiler realizes
 * later, so the forms are held and described only when the trace is asked for.
 */
export class MacroRecorder implements MacroObserver {
  private readonly held: Held[] = [];
  private readonly counts = { plain: 0, detail: 0 };
  /** Expansions that have begun. A restart gives the same form but a new `MacroCall`. */
  private readonly begun = new Map<Value, { index: number; held: Held; detail: boolean }>();
  private unread: SourceRange | null = null;
  /** The library's macros that the user wrote, which may go on to call themselves. */
  private readonly written = new WeakMap<SourceRange, Var>();

  constructor(
    private readonly log: EventLog,
    private readonly code: string,
    private readonly detail: boolean,
  ) {}

  formStart(range: SourceRange): void {
    this.unread = range;
  }

  evaluating(form: Value): void {
    const range = this.unread;
    if (range === null || this.log.activityOf().base !== range) return;
    this.unread = null;
    const kinds = shorthandIn(this.text(range));
    if (kinds.length === 0) return;
    const detail = !kinds.some((kind) => /^[`~]/.test(kind)) && !this.quotesShorthand(form);
    const index = this.hold({ form, range, macro: null }, detail);
    if (index !== null) this.tell({ kind: 'read', expansion: index }, range, detail);
  }

  expanding(call: MacroCall): void {
    const { form, place, compiling } = call;
    const own = isOwn(call);
    const detail = !own && !this.isAskedFor(call);
    if (detail && !this.isWritten(call)) return;
    const macro = call.macro.symbol.name;
    const held: Held = { form, range: rangeOf(runtime().ranges, form), macro };
    const index = this.hold(held, detail);
    if (index === null) return;
    this.begun.set(form, { index, held, detail });
    if (!own) return;
    const args = knownItems(form, 20)
      .items.slice(1)
      .map((arg) => preview(arg));
    this.tell(
      { kind: 'macro-call', expansion: index, macro, args, compiling },
      place?.range ?? held.range,
      false,
    );
  }

  /** The join fails only when the compiler reads it, and reads as empty from then on. */
  splicing(parts: Value[]): void {
    const atom = parts.find((part) => part instanceof Named || typeof part === 'number');
    const running = atom === undefined ? undefined : [...this.begun.values()].at(-1);
    if (running !== undefined) running.held.unspliced = preview(atom!);
  }

  expanded(call: MacroCall, expansion: Value): void {
    const { form, place, compiling } = call;
    const begun = this.begun.get(form);
    if (begun === undefined) return;
    this.begun.delete(form);
    const { index, held, detail } = begun;
    held.made = expansion;
    const fields = {
      macro: held.macro!,
      unspliced: held.unspliced ?? null,
      compiling,
      own: isOwn(call),
      within: place?.within ?? null,
    };
    this.tell(
      { kind: 'macro-expand', expansion: index, ...fields },
      place?.range ?? held.range,
      detail,
    );
  }

  private hold(held: Held, detail: boolean): number | null {
    if (this.log.full || (detail && !this.detail)) return null;
    if (++this.counts[detail ? 'detail' : 'plain'] > MAX_EXPANSIONS) return null;
    return this.held.push(held) - 1;
  }

  private tell(event: MacroEvent, range: SourceRange | null, detail: boolean): void {
    const at = range ?? this.log.activityOf().position;
    if (detail) this.log.addDetail(event, at);
    else this.log.add(event, at);
  }

  /** As in `'#(inc %)`, which is written to see what the reader does. */
  private quotesShorthand(form: Value): boolean {
    return [...formsIn(form)].some((part) => {
      const quoted = isSeq(part) && isSymbol(knownItems(part, 1).items[0] ?? null, 'quote');
      const range = quoted ? rangeOf(runtime().ranges, part) : null;
      return range !== null && shorthandIn(this.text(range).slice(1)).some((kind) => kind !== '::');
    });
  }

  /** Whether the user's code is expanding a form, rather than a macro of the library for its own ends. */
  private isAskedFor({ compiling }: MacroCall): boolean {
    const { frames, bodies } = this.log.activityOf();
    return !compiling && frames.length + bodies.length > 0;
  }

  private isWritten({ macro, form, place, compiling }: MacroCall): boolean {
    if (!compiling || place === null || PLAIN.test(macro.symbol.name)) return false;
    if (rangeOf(runtime().ranges, knownItems(form, 1).items[0]) !== null)
      this.written.set(place.range, macro);
    return this.written.get(place.range) === macro;
  }

  get overflowed(): boolean {
    return Math.max(this.counts.plain, this.counts.detail) > MAX_EXPANSIONS;
  }

  get expansions(): Expansion[] {
    const stories: Story[] = [];
    return this.held.map(({ form, range, macro, made }) => {
      let story = stories.findLast(({ forms }) => forms.has(form));
      if (story === undefined || story.replaced.size >= MAX_STEPS || story.replaced.has(form)) {
        const text = range === null ? null : this.text(range);
        const start = {
          text: text && excerpt(text, range!),
          read: toCode(form),
          shorthand: shorthandIn(text ?? ''),
        };
        story = { root: form, start, replaced: new Map(), forms: new Set() };
        stories.push(story);
      }
      const { root, start, replaced, forms } = story;
      if (macro === null) return { ...start, step: null };
      const before = toCode(root, { replaced, call: form });
      const after = made === undefined ? before : toCode(root, { replaced, call: form, made });
      const step = { number: replaced.size + 1, macro, before, after };
      if (made !== undefined) {
        replaced.set(form, made);
        for (const inner of formsIn(made)) forms.add(inner);
      }
      return { ...start, step };
    });
  }

  private text({ from, to }: SourceRange): string {
    return this.code.slice(from, to);
  }
}

const isOwn = ({ macro }: MacroCall): boolean => !isBundled(macro.ns.name);

/** The text of a form, moved to the left margin and cut if it is long. */
function excerpt(text: string, { column }: SourceRange): string {
  const margin = new RegExp(`^ {0,${column - 1}}`);
  const lines = text.slice(0, MAX_TEXT_LENGTH).split(/\r?\n/);
  const shown = lines.slice(0, MAX_TEXT_LINES).map((line) => line.replace(margin, ''));
  const cut = text.length > MAX_TEXT_LENGTH || lines.length > MAX_TEXT_LINES;
  return `${shown.join('\n')}${cut ? ' …' : ''}`;
}
