/**
 * Rewrites a Java regex for the JavaScript engine's `u` mode. Java's flags are worked into the text,
 * since they can change in the middle of a pattern, and every literal character becomes an escape.
 */
import { dot, escapedAnchor, lineEnd, lineStart } from './anchors';
import { atomOf, escaped, range, type CharSet } from './char-set';
import { readClass, readEscape } from './characters';
import { Cursor, Flag } from './cursor';

export interface Translation {
  readonly source: string;
  readonly jsFlags: string;
  /** For each of Java's groups, the whole match first, the number of JavaScript's. */
  readonly groups: readonly number[];
  readonly names: ReadonlyMap<string, number>;
  /** It begins with `\G`, so each match must start where the last one ended. */
  readonly contiguous: boolean;
  /** Java's flags, as they stand at the end of the pattern. */
  readonly flags: number;
}

/**
 * Translated text. Atomic groups add captures, so the numbers are settled last: until then `(#id#`
 * opens a capture and `@id@` refers to it. The ids of Java's own groups are their numbers.
 */
interface Piece {
  readonly text: string;
  readonly canBeEmpty: boolean;
}

const INLINE_FLAGS = new Map<string, number>([
  ['i', Flag.CASE_INSENSITIVE],
  ['m', Flag.MULTILINE],
  ['s', Flag.DOTALL],
  ['d', Flag.UNIX_LINES],
  ['u', Flag.UNICODE_CASE],
  ['x', Flag.COMMENTS],
  ['U', Flag.UNICODE_CHARACTER_CLASS | Flag.UNICODE_CASE],
]);
const QUANTIFIERS = new Map([
  ['?', [0, 1]],
  ['*', [0, Infinity]],
  ['+', [1, Infinity]],
]);
const LINE_BREAK = '(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])';

const assertion = (text: string): Piece => ({ text: `(?:${text})`, canBeEmpty: true });
const consuming = (text: string): Piece => ({ text, canBeEmpty: false });

class Translator {
  private readonly names = new Map<string, number>();
  /** Java's groups so far, from 1. `optional` is set once a match might have passed one by. */
  private readonly groups = [{ canBeEmpty: true, optional: false, closed: true }];
  /** The groups that were referred to before they had ended. */
  private readonly early: number[] = [];
  private helpers = 0;
  private behind = false;
  private contiguous = false;
  /** A back reference can ignore case only if the whole expression does. */
  private readonly cases = { matter: false, ignoredInReference: false };

  constructor(private readonly cursor: Cursor) {}

  translate(): Translation {
    const { cursor, cases } = this;
    if (cursor.has(Flag.CANON_EQ)) throw cursor.unsupported('canonical equivalence');
    const { text } = this.alternatives(true);
    if (cursor.peek() === ')') throw cursor.error("Unmatched closing ')'");
    if (cursor.index > cursor.length) throw cursor.error('Unexpected internal error');
    if (cases.matter && cases.ignoredInReference)
      throw cursor.unsupported('a back reference that ignores case where other parts do not');
    if (this.early.some((number) => number < this.groups.length))
      throw cursor.unsupported('a reference to a group that has not ended');
    const order = ['0', ...Array.from(text.matchAll(/#(\w+)#/g), ([, id]) => id)];
    return {
      source: text
        .replace(/#\w+#/g, '')
        .replace(/@(\w+)@/g, (_, id) => (order.includes(id) ? `(?:\\${order.indexOf(id)})` : '[]')),
      jsFlags: cases.ignoredInReference ? 'iu' : 'u',
      groups: this.groups.map((_, number) => order.indexOf(String(number))),
      names: this.names,
      contiguous: this.contiguous,
      flags: cursor.flags,
    };
  }

  private makeOptional(firstGroup: number): void {
    for (const group of this.groups.slice(firstGroup)) group.optional = true;
  }

  private alternatives(outermost = false): Piece {
    const firstGroup = this.groups.length;
    const branches = [this.sequence()];
    while (this.cursor.accept('|')) {
      if (outermost && this.contiguous) throw this.cursor.unsupported('\\G in one alternative');
      this.makeOptional(firstGroup);
      branches.push(this.sequence());
    }
    if (branches.length > 1) this.makeOptional(firstGroup);
    return {
      text: branches.map((branch) => branch.text).join('|'),
      canBeEmpty: branches.some((branch) => branch.canBeEmpty),
    };
  }

  private sequence(): Piece {
    let [text, canBeEmpty] = ['', true];
    while (!['', '|', ')'].includes(this.cursor.peek())) {
      const firstGroup = this.groups.length;
      const atom = this.atom();
      if (atom === null) continue;
      const piece = this.quantified(atom, firstGroup);
      text += piece.text;
      canBeEmpty &&= piece.canBeEmpty;
    }
    return { text, canBeEmpty };
  }

  /** Something that a quantifier can follow, or null for a mere change of flags. */
  private atom(): Piece | null {
    const { cursor } = this;
    if (cursor.peek() === '{') return assertion('');
    const char = cursor.take();
    if (QUANTIFIERS.has(char)) throw cursor.error(`Dangling meta character '${char}'`);
    switch (char) {
      case '(':
        return this.group();
      case '[':
        return this.oneOf(readClass(cursor));
      case '.':
        return consuming(dot(cursor.flags));
      case '^':
        return assertion(lineStart(cursor.flags));
      case '$':
        return assertion(lineEnd(cursor.flags));
      case '\\':
        return this.escape();
      default:
        return this.oneOf(char.codePointAt(0)!);
    }
  }

  private oneOf(chars: number | CharSet): Piece {
    const { flags } = this.cursor;
    const exact = !(flags & Flag.CASE_INSENSITIVE);
    this.cases.matter ||= exact;
    if (typeof chars !== 'number') return consuming(atomOf(chars));
    return consuming(exact ? escaped(chars) : atomOf(range(chars, chars, flags)));
  }

  private escape(): Piece {
    const { cursor } = this;
    const letter = cursor.raw();
    const anchor = escapedAnchor(letter, cursor.flags);
    if (anchor === null && !/[1-9kRGX]/.test(letter)) return this.oneOf(readEscape(cursor));
    cursor.takeRaw();
    if (anchor !== null) return assertion(anchor);
    if (letter === 'R') return consuming(LINE_BREAK);
    if (letter === 'X') throw cursor.unsupported('\\X');
    if (letter === 'G') {
      if (cursor.index > 2) throw cursor.unsupported('\\G after the start of a pattern');
      this.contiguous = true;
      return assertion('');
    }
    return this.reference(letter === 'k' ? this.namedGroup() : this.numberedGroup(letter));
  }

  private numberedGroup(digits: string): number {
    const { cursor } = this;
    while (/\d/.test(cursor.peek()) && Number(digits + cursor.peek()) < this.groups.length)
      digits += cursor.take();
    return Number(digits);
  }

  private namedGroup(): number {
    if (this.cursor.take() !== '<')
      throw this.cursor.error("\\k is not followed by '<' for named capturing group");
    const name = this.groupName();
    const number = this.names.get(name);
    if (number === undefined)
      throw this.cursor.error(`named capturing group <${name}> does not exist`);
    return number;
  }

  private reference(number: number): Piece {
    const ignoresCase = this.cursor.has(Flag.CASE_INSENSITIVE);
    this.cases[ignoresCase ? 'ignoredInReference' : 'matter'] = true;
    // Java fails on a group that took no part, where JavaScript matches nothing and goes on.
    // Only such a group would also match before the start of the text.
    const group = this.groups[number];
    if (!group?.closed) this.early.push(number);
    const tookPart = group?.optional && !group.canBeEmpty ? `(?<!@${number}@^[^]*)` : '';
    return assertion(`${tookPart}@${number}@`);
  }

  private groupName(): string {
    const { cursor } = this;
    if (!/[a-z]/i.test(cursor.peek()))
      throw cursor.error('capturing group name does not start with a Latin letter', cursor.index);
    const name = cursor.takeWhile(/[a-z\d]/i);
    if (cursor.take() !== '>') throw cursor.error("named capturing group is missing trailing '>'");
    return name;
  }

  private group(): Piece | null {
    const { cursor } = this;
    const { flags } = cursor;
    const piece = cursor.accept('?') ? this.specialGroup() : this.capture();
    if (piece === null) return null;
    if (cursor.take() !== ')') throw cursor.error('Unclosed group');
    cursor.flags = flags;
    return piece;
  }

  private capture(): Piece {
    const group = { canBeEmpty: true, optional: false, closed: false };
    const number = this.groups.push(group) - 1;
    const { text, canBeEmpty } = this.alternatives();
    Object.assign(group, { canBeEmpty, closed: true });
    return { text: `(#${number}#${text})`, canBeEmpty };
  }

  private specialGroup(): Piece | null {
    const { cursor } = this;
    const behind = cursor.accept('<');
    if (/[=!]/.test(cursor.peek())) return this.lookAround(behind, cursor.take());
    if (behind) {
      const name = this.groupName();
      if (this.names.has(name))
        throw cursor.error(`Named capturing group <${name}> is already defined`);
      this.names.set(name, this.groups.length);
      return this.capture();
    }
    if (cursor.accept('>')) return this.atomic(this.alternatives());
    if (/[$@]/.test(cursor.peek())) throw cursor.error('Unknown group type', cursor.index);
    while (INLINE_FLAGS.has(cursor.peek())) cursor.flags |= INLINE_FLAGS.get(cursor.take())!;
    if (cursor.accept('-'))
      while (INLINE_FLAGS.has(cursor.peek())) cursor.flags &= ~INLINE_FLAGS.get(cursor.take())!;
    if (cursor.accept(')')) return null;
    if (cursor.take() !== ':') throw cursor.error('Unknown inline modifier');
    const { text, canBeEmpty } = this.alternatives();
    return { text: `(?:${text})`, canBeEmpty };
  }

  private lookAround(behind: boolean, sign: string): Piece {
    const outer = this.behind;
    this.behind = behind;
    const { text } = this.alternatives();
    this.behind = outer;
    return assertion(`(?${behind ? '<' : ''}${sign}${text})`);
  }

  /** A look-ahead is never backtracked into. A look-behind runs backwards, so it does without. */
  private atomic({ text, canBeEmpty }: Piece): Piece {
    const id = `atomic${++this.helpers}`;
    return { text: this.behind ? `(?:${text})` : `(?:(?=(#${id}#${text}))@${id}@)`, canBeEmpty };
  }

  private counts(): number[] | undefined {
    const { cursor } = this;
    if (QUANTIFIERS.has(cursor.peek())) return QUANTIFIERS.get(cursor.take());
    if (!cursor.accept('{')) return undefined;
    if (!/\d/.test(cursor.raw())) throw cursor.error('Illegal repetition', cursor.index);
    const count = (): string => {
      let digits = '';
      while (/\d/.test(cursor.peek())) {
        digits += cursor.take();
        if (Number(digits) >= 2 ** 31) throw cursor.error('Illegal repetition range');
      }
      return digits;
    };
    const least = Number(count());
    const most = cursor.accept(',') ? Number(count() || Infinity) : least;
    if (cursor.take() !== '}') throw cursor.error('Unclosed counted closure');
    if (most < least) throw cursor.error('Illegal repetition range');
    return [least, most];
  }

  private quantified(atom: Piece, firstGroup: number): Piece {
    const counts = this.counts();
    if (counts === undefined) return atom;
    const [least, most] = counts;
    if (least === 0) this.makeOptional(firstGroup);
    const lazy = this.cursor.accept('?');
    let text = `${atom.text}{${least},${most === Infinity ? '' : most}}${lazy ? '?' : ''}`;
    // JavaScript would refuse an optional part that matches nothing, and so lose its groups.
    if (least === 0 && most === 1 && atom.canBeEmpty)
      text = lazy ? `(?:|${atom.text})` : `(?:${atom.text}|)`;
    const piece = { text, canBeEmpty: least === 0 || atom.canBeEmpty };
    return !lazy && this.cursor.accept('+') ? this.atomic(piece) : piece;
  }
}

export function translate(source: string, flags: number): Translation {
  const cursor = new Cursor(source, flags);
  try {
    return new Translator(cursor).translate();
  } catch (thrown) {
    // Firefox has a name of its own for a stack overflow.
    if (!(thrown instanceof Error && /^(Range|Internal)Error$/.test(thrown.name))) throw thrown;
    throw cursor.error('Stack overflow during pattern compilation');
  }
}
