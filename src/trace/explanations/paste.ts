/** What a web page, a chat or a REPL adds to code that is copied from it, and how to undo that. */
import { code, listed, say, type Sentence } from '../sentence';
import type { Explanation } from './explanation';

type Debris = 'quotes' | 'space' | 'prompt' | 'fence';

export interface Mend {
  /** Null for a change that only goes with another. */
  readonly kind: Debris | null;
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

const FENCE_LINE = /[ \t\u00a0]*(?:`{3,}|~{3,})[ \t]*[\w-]*[ \t\r]*(?:\n|$)/y;
const PROMPT = /[ \t\u00a0]*(?:[a-z][\w.-]*=>|user>)(?:[ \u00a0]|(?=[(\r\n])|$)/y;
/** Inside a form, any other name that ends in `=>` is the program's own. */
const INNER_PROMPT = /[ \t\u00a0]*(?:#_|user)=>[ \u00a0]?/y;
/** A comment, a character or a proper string. Nothing in them is touched. */
const KEPT = /;.*|\\[^]|"(?:[^"\\]|\\[^])*"/y;
/** From a curly quote to the next one, with straight ones only in pairs; or to a straight one. */
const CURLY_STRING = /[“”„](?:(?:[^"“”\\\n]|\\.|"[^"“”\n]*")*[“”]|[^"“”\n]*"|[^"“”]*[“”])/y;
/** A straight quote that only a curly one closes. */
const HALF_CURLY = /"[^“”\n]*[“”]/y;
const LINE = /.*\r?\n?/y;

const STAND_INS: readonly (readonly [RegExp, Debris, string])[] = [
  [/[\u00a0\u2007\u202f]/y, 'space', ' '],
  [/[\u200b\u2060\ufeff]/y, 'space', ''],
  [/[‘’]/y, 'quotes', "'"],
  [/[“”„]/y, 'quotes', '"'],
  [/`{3,}/y, 'fence', ''],
];

/** The changes that would undo a paste, in order. */
export function findMends(text: string): Mend[] {
  const mends: Mend[] = [];
  let [at, depth, prompted] = [0, 0, false];
  const lastPrompt = [...text.matchAll(new RegExp(`^${PROMPT.source}`, 'gm'))].at(-1)?.index ?? -1;

  function peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    return pattern.exec(text)?.[0];
  }

  function replace(pattern: RegExp, kind: Debris, by: (old: string) => string = () => ''): boolean {
    const old = peek(pattern);
    if (old !== undefined) mends.push({ kind, from: at, to: (at += old.length), insert: by(old) });
    return old !== undefined;
  }

  /** What the REPL answered becomes a comment. After the last prompt, the learner's code may follow. */
  function skipAnswer(): boolean {
    const line = peek(LINE)!;
    if (at > lastPrompt && /^\s*(\([^\d\s:"([{)]|$)/.test(line)) prompted = false;
    if (!prompted || line === '') return false;
    if (!/^\s*(;|$)/.test(line)) mends.push({ kind: null, from: at, to: at, insert: ';; ' });
    at += line.length;
    return true;
  }

  function mendLineStart(): boolean {
    if (replace(FENCE_LINE, 'fence')) prompted = false;
    else if (replace(depth > 0 ? INNER_PROMPT : PROMPT, 'prompt')) prompted = true;
    else return depth <= 0 && prompted && skipAnswer();
    return true;
  }

  const straighten = (old: string): string =>
    `"${old.slice(1, -1).replace(/\\[^]|"/g, (found) => (found === '"' ? '\\"' : found))}"`;

  while (at < text.length) {
    if ((at === 0 || text[at - 1] === '\n') && mendLineStart()) continue;
    const kept = peek(KEPT);
    if (kept !== undefined) at += kept.length;
    else if (replace(text[at] === '"' ? HALF_CURLY : CURLY_STRING, 'quotes', straighten)) continue;
    else if (text[at] === '"') break;
    else if (!STAND_INS.some(([pattern, kind, plain]) => replace(pattern, kind, () => plain))) {
      depth += Number('([{'.includes(text[at])) - Number(')]}'.includes(text[at]));
      at++;
    }
  }
  return mends;
}

export function applyMends(text: string, mends: readonly Mend[]): string {
  const parts = mends.map(
    ({ from, insert }, i) => text.slice(mends[i - 1]?.to ?? 0, from) + insert,
  );
  return parts.join('') + text.slice(mends.at(-1)?.to ?? 0);
}

/** What each kind is, why it does harm, and what to do about it. */
const WORDS: Record<Debris, (found: string) => readonly [Sentence, Sentence, Sentence]> = {
  quotes: () => [
    say`curly quotes`,
    say`Clojure takes only the straight ${code('"')} and ${code("'")} for quotes.`,
    say`make the quotes straight`,
  ],
  space: () => [
    say`a non-breaking or invisible space`,
    say`Clojure reads such a space as part of a name.`,
    say`use ordinary spaces`,
  ],
  prompt: (found) => [
    say`the REPL prompt ${code(found.trim())}`,
    say`A REPL prints its prompt and its answers: they are not code.`,
    say`take out the prompts (their answers can stay as comments)`,
  ],
  fence: () => [
    say`a Markdown fence`,
    say`Its row of backticks only marks where code starts and ends.`,
    say`take out the fence`,
  ],
};

export function explainPaste(text: string, mends: readonly Mend[]): Explanation {
  const found = (Object.keys(WORDS) as Debris[]).flatMap((kind) => {
    const first = mends.find((mend) => mend.kind === kind);
    if (first === undefined) return [];
    const [what, why, cure] = WORDS[kind](text.slice(first.from, first.to));
    const line = text.slice(0, first.from).split('\n').length;
    return [{ what: say`${what} on line ${line}`, why: say` ${why}`, cure }];
  });
  const all = (parts: Sentence[]): Sentence =>
    parts.length <= 3 ? listed(parts) : say`${parts[0]}, ${listed(parts.slice(1))}`;
  return {
    text: say`This code looks pasted: it has ${all(found.map(({ what }) => what))}.${found.flatMap(({ why }) => why)}`,
    cure: say`${all(found.map(({ cure }) => cure))}.`,
    mended: applyMends(text, mends),
  };
}
