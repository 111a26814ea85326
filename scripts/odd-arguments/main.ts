/**
 * Calls every pure function with nil, empty, wrong-type and boundary arguments, here and on JVM
 * Clojure, and lists the calls that differ in value, in exception class, or only in message.
 *
 *   npm run odd-arguments -- [NAME...] [--seed N --count N] [--show N] [--cache DIR] [--json FILE]
 *
 * NAME is a var (`nth`, `clojure.set/join`) or a namespace (`clojure.set`). `--count` takes that many
 * of the vars, as `--seed` chooses. `--show` is the number of examples for each var. `--cache` keeps
 * the JVM's answers in a folder. `--json` writes every difference that is not a known one.
 *
 * It fails on a difference in value or class that `known.ts` does not cover.
 */
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { Dice } from '../differential/dice';
import { differencesIn, KINDS, type Difference } from './comparing';
import { KNOWN } from './known';
import { runHere, runOnJvm } from './running';
import { codeOf, LIST_FUNCTIONS, subjectsFrom, type Subject } from './subjects';

function wholeNumber(flag: string, text: string, least: number): number {
  if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`--${flag} takes a whole number from ${least}, not "${text}".`);
}

function named(all: readonly Subject[], wanted: string): Subject[] {
  const found = all.filter(({ name }) => {
    const full = name.startsWith('clojure.') ? name : `clojure.core/${name}`;
    return name === wanted || full === wanted || full.startsWith(`${wanted}/`);
  });
  if (found.length > 0) return found;
  throw new Error(`"${wanted}" is not one of the vars or namespaces that are checked.`);
}

function slice(all: readonly Subject[], seed: number, count: number): Subject[] {
  const dice = new Dice(seed, 0);
  const left = [...all];
  while (left.length > count) left.splice(dice.between(0, left.length - 1), 1);
  return left;
}

function list(differences: readonly Difference[], show: number): void {
  for (const name of new Set(differences.map(({ name }) => name))) {
    const all = differences.filter((difference) => difference.name === name);
    console.log(`  ${name}: ${all.length}`);
    for (const { call, jvm, here } of all.slice(0, show))
      console.log(`    ${call}\n      JVM:  ${jvm}\n      here: ${here}`);
  }
}

async function main(): Promise<boolean> {
  const { values: flags, positionals: names } = parseArgs({
    allowPositionals: true,
    options: {
      seed: { type: 'string', default: '1' },
      count: { type: 'string' },
      show: { type: 'string', default: '1' },
      cache: { type: 'string' },
      json: { type: 'string' },
    },
  });
  const seed = wholeNumber('seed', flags.seed, 0);
  const show = wholeNumber('show', flags.show, 0);
  const count = flags.count === undefined ? Infinity : wholeNumber('count', flags.count, 1);

  const all = subjectsFrom(runOnJvm([LIST_FUNCTIONS], flags.cache)[0]);
  const wanted = names.length === 0 ? all : [...new Set(names.flatMap((name) => named(all, name)))];
  const subjects = slice(wanted, seed, count);
  const work = subjects.flatMap(({ name, grids }) => grids.map((grid) => ({ name, grid })));
  const pieces = work.map(({ grid }) => codeOf(grid));
  const expected = runOnJvm(pieces, flags.cache);
  const actual = await runHere(pieces);
  const found = work.flatMap(({ name, grid }, i) =>
    differencesIn(name, grid, expected[i], actual[i]),
  );

  const reasons = found.map((difference) => KNOWN.find((known) => known.covers(difference)));
  const others = found.filter((_, i) => reasons[i] === undefined);
  if (flags.json !== undefined) writeFileSync(flags.json, JSON.stringify(others));
  const byKind = KINDS.map((kind) => others.filter((difference) => difference.kind === kind));
  for (const [i, kind] of [...KINDS.entries()].reverse()) {
    if (byKind[i].length > 0) console.log(`Differences in ${kind}:`);
    list(byKind[i], show);
  }
  for (const known of KNOWN) {
    const times = reasons.filter((reason) => reason === known).length;
    if (times > 0) console.log(`Known, in ${times} calls: ${known.reason}`);
  }
  const [values, classes, messages] = byKind.map(({ length }) => length);
  console.log(
    `${expected.flat().length} calls of ${subjects.length} vars: ${found.length - others.length} known differences; ` +
      `${values} others in value, ${classes} in exception class and ${messages} only in message.`,
  );
  return values + classes === 0;
}

try {
  process.exitCode = (await main()) ? 0 : 1;
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
