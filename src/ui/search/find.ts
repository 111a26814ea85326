import MiniSearch, { type SearchResult } from 'minisearch';
import { INDEX_OPTIONS, WEIGHTS, type Passage, type Place } from './passage';
import { termOf, tokenize } from './terms';

export type Index = MiniSearch<Passage>;

const MOST_RESULTS = 12;
const MOST_WORDS = 24;
/** What each further passage of a lesson adds, as a share of what the one before it adds. */
const SUPPORT = 0.4;

export function openIndex(json: string): Index {
  return MiniSearch.loadJSON(json, INDEX_OPTIONS);
}

/** The best place in each lesson that speaks of `query`, best lesson first. */
export function find(index: Index, query: string): Place[] {
  const words = [...new Set(tokenize(query))].slice(0, MOST_WORDS);
  const passages = new Map<string, { hit: SearchResult; score: number; words: number }>();
  for (const [at, word] of words.entries()) {
    for (const hit of lookUp(index, word, at === words.length - 1)) {
      const { score = 0, words = 0 } = passages.get(hit.id) ?? {};
      passages.set(hit.id, { hit, score: score + hit.score, words: words + 1 });
    }
  }

  const ranked = [...passages.values()]
    .map(({ hit, score, words }) => ({ hit, score: score * words * (hit.exercise ? 0.5 : 1) }))
    .sort((a, b) => b.score - a.score);
  const lessons = new Map<string, { best: SearchResult; score: number; share: number }>();
  for (const { hit, score } of ranked) {
    const [path] = hit.id.split('#');
    const lesson = lessons.get(path) ?? { best: hit, score: 0, share: 1 };
    lesson.score += score * lesson.share;
    lesson.share *= SUPPORT;
    lessons.set(path, lesson);
  }
  return [...lessons.values()]
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_RESULTS)
    .map(({ best: { id, lesson, section, excerpt } }) => ({ id, lesson, section, excerpt }));
}

/** A word that the course has is taken as meant. Any other is half typed, or else mistyped. */
function lookUp(index: Index, word: string, last: boolean): SearchResult[] {
  const term = termOf(word);
  if (term === null) return [];
  const search = (terms: string[], loosely: { prefix?: true; fuzzy?: number }): SearchResult[] =>
    index.search(word, {
      boost: WEIGHTS,
      tokenize: () => terms,
      processTerm: (same) => same,
      ...loosely,
    });
  const swaps = [...word.slice(1)].flatMap(
    (letter, at) => termOf(word.slice(0, at) + letter + word[at] + word.slice(at + 2)) ?? [],
  );
  const attempts = [
    () => search([term], {}),
    () => (last ? search([word], { prefix: true }) : []),
    () => search(swaps, {}),
    () => (word.length > 3 ? search([term], { fuzzy: 1 }) : []),
    () => (word.length > 5 ? search([term], { fuzzy: 2 }) : []),
  ];
  for (const attempt of attempts) {
    const hits = attempt();
    if (hits.length > 0) return hits;
  }
  return [];
}
