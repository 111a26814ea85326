import { javaClass, type JavaClass } from '../host/java-class';
import { translate, type Translation } from '../text/regex/translate';
import { cast } from './throwable';
import { Obj, type Value } from './value';

/** Look for a match anywhere from a place on, only at that place, or from there to the very end. */
export type Reach = 'anywhere' | 'here' | 'whole';

export interface Match {
  readonly start: number;
  readonly end: number;
  /** The whole match and then each group; null for one that took no part. */
  readonly groups: (string | null)[];
  readonly reach: Reach;
}

/** A Java regular expression, run by the JavaScript engine. */
export class Pattern extends Obj {
  readonly translation: Translation;
  private readonly compiled = new Map<string, RegExp>();

  constructor(
    readonly source: string,
    flags = 0,
  ) {
    super();
    this.translation = translate(source, flags);
  }

  get javaClass(): JavaClass {
    return javaClass('java.util.regex.Pattern');
  }

  /** Asking the engine where each group lies slows it, so that is done only on demand. */
  private run(text: string, from: number, reach: Reach, indices = ''): RegExpExecArray | null {
    let regex = this.compiled.get(reach + indices);
    if (regex === undefined) {
      const { source, jsFlags, contiguous } = this.translation;
      const sticky = reach !== 'anywhere' || contiguous;
      regex = new RegExp(
        reach === 'whole' ? `(?:${source})$` : source,
        `${jsFlags}${indices}${sticky ? 'y' : 'g'}`,
      );
      this.compiled.set(reach + indices, regex);
    }
    regex.lastIndex = from;
    return regex.exec(text);
  }

  match(text: string, from = 0, reach: Reach = 'anywhere'): Match | null {
    const found = this.run(text, from, reach);
    if (found === null) return null;
    // Told to start inside a surrogate pair, the engine steps back to the start of the pair.
    if (found.index < from) return this.match(text, from + 1, reach);
    const groups = this.translation.groups.map((number) => found[number] ?? null);
    return { start: found.index, end: found.index + found[0].length, groups, reach };
  }

  matchAfter(text: string, { start, end }: Match): Match | null {
    if (start === end && this.translation.contiguous) return null;
    return this.match(text, start === end ? end + 1 : end);
  }

  *matches(text: string): Generator<Match> {
    for (let found = this.match(text); found !== null; found = this.matchAfter(text, found))
      yield found;
  }

  /** Where one group of a match begins and ends, or null if it took no part. */
  span(text: string, { start, reach }: Match, group: number): readonly number[] | null {
    return this.run(text, start, reach, 'd')?.indices?.[this.translation.groups[group]] ?? null;
  }

  /** A positive `limit` caps the number of parts; 0 drops the empty ones at the end. */
  split(text: string, limit = 0): string[] {
    const parts: string[] = [];
    let from = 0;
    for (const { start, end } of this.matches(text)) {
      if (parts.length === limit - 1) break;
      if (end === 0) continue;
      parts.push(text.slice(from, start));
      from = end;
    }
    if (from === 0) return [text];
    parts.push(text.slice(from));
    while (limit === 0 && parts.at(-1) === '') parts.pop();
    return parts;
  }

  override toText(): string {
    return this.source;
  }
}

export const asPattern = (value: Value): Pattern => cast(value, Pattern, 'java.util.regex.Pattern');
