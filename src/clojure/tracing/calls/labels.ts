import { shortened } from '../../../trace/sentence';
import type { SourceRange } from '../../../trace/source-range';
import type { BodySite, Place } from '../../machine/place';

const EXCERPT_LENGTH = 26;

export interface FunctionLabel {
  readonly text: string;
  /** False when `text` is an excerpt. */
  readonly named: boolean;
}

/** What to call the forms of one program. */
export class Labels {
  private readonly functions = new WeakMap<BodySite, FunctionLabel>();

  constructor(private readonly code: string) {}

  ofCall({ operator, range }: Place): string {
    return operator ?? shortened(this.text(range), EXCERPT_LENGTH);
  }

  ofFunction(site: BodySite): FunctionLabel {
    let label = this.functions.get(site);
    if (label === undefined) {
      const name = site.name ?? this.methodName(site);
      label = { text: name ?? this.excerpt(site), named: name !== null };
      this.functions.set(site, label);
    }
    return label;
  }

  /** A parameter that is no local of the user's, such as `_` or `& [unit]`, as it was written. */
  ofParameter({ written, variadic }: BodySite, position: number): string | null {
    const range = written?.[position];
    if (!range) return null;
    const text = shortened(this.text(range), EXCERPT_LENGTH);
    return variadic && position === written.length - 1 ? `& ${text}` : text;
  }

  /** `defmethod` and `extend-type` make anonymous functions of what the user named. */
  private methodName({ place, params }: BodySite): string | null {
    const multi = place!.operator === 'defmethod' ? place!.operands[0] : null;
    if (multi) return this.text(multi);
    if (params === null || place!.operator?.startsWith('fn')) return null;
    const before = this.code.slice(place!.range.from, params.from);
    return /\(([^\s()[\]]+)\s+\(?$/.exec(before.slice(-80))?.[1] ?? null;
  }

  private excerpt({ place }: BodySite): string {
    const text = this.text(place!.range);
    if (text.length <= EXCERPT_LENGTH) return text;
    const head = /^\(fn \[[^[\]]{0,20}\]|^#?\([^\s()[\]{}]*/.exec(text);
    return `${head?.[0] ?? '(fn'} …)`;
  }

  private text({ from, to }: SourceRange): string {
    return this.code.slice(from, Math.min(to, from + 200)).replace(/\s+/g, ' ');
  }
}
