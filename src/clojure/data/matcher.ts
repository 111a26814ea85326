import { javaClass, type JavaClass } from '../host/java-class';
import type { Match, Pattern, Reach } from './pattern';
import { cast, illegalState, indexOutOfBounds } from './throwable';
import { Obj, type Value } from './value';

/** A search for a pattern in a text, and how far it has come. */
export class Matcher extends Obj {
  /** The latest match, whose positions count from the start of the region. */
  latest: Match | null = null;
  /** Where the next `appendReplacement` copies from. */
  appended = 0;
  regionStart = 0;
  region: string;
  /** The last match that succeeded, after which `find` goes on. */
  private previous: Match | null = null;

  constructor(
    readonly pattern: Pattern,
    public text: string,
  ) {
    super();
    this.region = text;
  }

  get javaClass(): JavaClass {
    return javaClass('java.util.regex.Matcher');
  }

  get groupCount(): number {
    return this.pattern.translation.groups.length - 1;
  }

  reset(from = 0, to = this.text.length): this {
    this.latest = this.previous = null;
    this.appended = 0;
    this.regionStart = from;
    this.region = this.text.slice(from, to);
    return this;
  }

  private note(match: Match | null): boolean {
    this.latest = match;
    this.previous = match ?? this.previous;
    return match !== null;
  }

  search(from: number, reach: Reach): boolean {
    return this.note(this.pattern.match(this.region, from, reach));
  }

  find(): boolean {
    if (this.previous === null) return this.search(0, 'anywhere');
    return this.note(this.pattern.matchAfter(this.region, this.previous));
  }

  /** The latest match, which must have the given group. */
  matchWith(group: number, complaint = 'No match found'): Match {
    if (this.latest === null) throw illegalState(complaint);
    if (group < 0 || group > this.groupCount) throw indexOutOfBounds(`No group ${group}`);
    return this.latest;
  }

  /** Where a group begins (side 0) or ends (side 1) in the text, or -1. */
  edge(group: number, side: 0 | 1): number {
    const match = this.matchWith(group, 'No match available');
    const span =
      group === 0 ? [match.start, match.end] : this.pattern.span(this.region, match, group);
    return span === null ? -1 : this.regionStart + span[side];
  }

  override nth(index: number, notFound?: Value): Value {
    if (notFound !== undefined && (this.groupCount === 0 || index < 0 || index > this.groupCount))
      return notFound;
    return this.matchWith(index).groups[index];
  }

  override toText(): string {
    const { pattern, regionStart, region, latest } = this;
    const bounds = `${regionStart},${regionStart + region.length}`;
    return `java.util.regex.Matcher[pattern=${pattern.source} region=${bounds} lastmatch=${latest?.groups[0] ?? ''}]`;
  }
}

export const asMatcher = (value: Value): Matcher => cast(value, Matcher, 'java.util.regex.Matcher');
