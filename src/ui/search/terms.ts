const FILLERS = new Set(
  `a an the my me i you your we it its is are was be been am does did can could should would will
  why how what which of to in on at as by that this there so than`.split(/\s+/),
);

/** People say in many ways that something does not happen, and seldom in the lesson's way. */
const DENIAL = /^(no|never|nothing|cannot|(do|does|did|is|are|wo|ca)n'?t)$/;

/** Words, and Clojure names whole: `swap!`, `->>`, `lazy-seq`. A name's parts count as well. */
export function tokenize(text: string): string[] {
  const spaced = text
    .replaceAll('’', "'")
    .replace(/[a-z](?=[A-Z][a-z])/g, '$& ')
    .toLowerCase();
  const words = spaced.match(/[\p{L}\p{N}*+!?<>=&%-]+(?:'t)?|~@|#['_({]|[@^~`]/gu) ?? [];
  return words.flatMap((word) => {
    const parts = word.match(/[\p{L}\p{N}']+/gu) ?? [];
    return parts[0] === word ? word : [word, ...parts];
  });
}

/** What a word is indexed and looked up as; null for one that says nothing. */
export function termOf(word: string): string | null {
  if (FILLERS.has(word)) return null;
  if (DENIAL.test(word)) return 'not';
  return /^[a-z]{4,}$/.test(word) ? stem(word) : word;
}

/** Enough for `realize`, `realised` and `realizing` to meet. The result need not be a word. */
function stem(word: string): string {
  return word
    .replace(/(?<=...)is(e|es|ed|ing|ation)$/, 'iz$1')
    .replace(/(?<=..)(ies|ied|iness)$/, 'y')
    .replace(/(?<![su])s$/, '')
    .replace(/(?<=[aeiouy].+)(ing|ed)$|(?<=.{4})(ation|ate|at(ed|ing)|ly)$/, '')
    .replace(/([bgmnpt])\1$/, '$1')
    .replace(/(?<=...)e$/, '');
}
