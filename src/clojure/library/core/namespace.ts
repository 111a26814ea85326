import { declareClasses, declareOnDemand } from '../../host/class-table';
import { CLASSES } from '../../host/classes';
import { ON_DEMAND } from '../../host/classes/on-demand';
import type { Library } from '../../runtime/library-image';
import collections from './collections';
import concurrency from './concurrency';
import numbers from './numbers';
import program from './program';
import sequences from './sequences';
import syntax from './syntax';
import text from './text';
import types from './types';

declareClasses(CLASSES);
ON_DEMAND.forEach(declareOnDemand);

/** A folder each, in loading order. */
const TOPICS = Object.entries<Library>({
  syntax,
  sequences,
  program,
  collections,
  numbers,
  types,
  text,
  concurrency,
});

export default {
  natives: TOPICS.flatMap(([, topic]) => topic.natives),
  internals: TOPICS.flatMap(([, topic]) => topic.internals ?? []),
  values: TOPICS.flatMap(([, topic]) => topic.values ?? []),
  sources: TOPICS.flatMap(([folder, topic]) => topic.sources.map((file) => `${folder}/${file}`)),
} satisfies Library;
