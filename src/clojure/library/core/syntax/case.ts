/** `case` expands to `case*` with the JVM's jump table, which `compiler/special-forms/case.ts` reads. */
import { EMPTY_MAP } from '../../../data/array-map';
import { javaHashCode } from '../../../data/equality';
import { list, listOf } from '../../../data/list';
import { keyword, Keyword, symbol } from '../../../data/names';
import { toArray } from '../../../data/seq';
import { SortedMap } from '../../../data/sorted';
import { illegalArgument } from '../../../data/throwable';
import { isSeq, type MapLike, type Value } from '../../../data/value';
import { vector } from '../../../data/vector';
import { isInteger } from '../../../numbers/boxed';
import { toDouble } from '../../../numbers/tower';
import { core } from '../../../reader/syntax-quote';
import { nativeMacro } from '../../../runtime/native';
import { str } from '../../../runtime/print-settings';
import { runtime } from '../../../runtime/runtime';

const TABLE_BITS = 13;

/** Which bits of each code pick its slot. A mask of 0 means all of them. */
function layOut(codes: number[]): { shift: number; mask: number; layout: string } {
  const whole = { shift: 0, mask: 0, layout: 'compact' };
  if (Math.max(...codes) - Math.min(...codes) < 2 ** TABLE_BITS) return whole;
  for (let mask = 1; mask < 2 ** TABLE_BITS; mask += mask + 1) {
    for (let shift = 0; shift < 31; shift++) {
      const slots = new Set(codes.map((code) => (code >> shift) & mask));
      if (slots.size === codes.length) return { ...whole, shift, mask };
    }
  }
  return { ...whole, layout: 'sparse' };
}

function branchesOf(clauses: Value[]): [constant: Value, result: Value][] {
  const branches: [Value, Value][] = [];
  let seen: MapLike = EMPTY_MAP;
  for (let i = 0; i + 1 < clauses.length; i += 2) {
    for (const constant of isSeq(clauses[i]) ? toArray(clauses[i]) : [clauses[i]]) {
      if (seen.contains(constant))
        throw illegalArgument(`Duplicate case test constant: ${str(constant)}`);
      seen = seen.assoc(constant, true);
      branches.push([constant, clauses[i + 1]]);
    }
  }
  return branches;
}

const isInt = (value: Value): boolean =>
  isInteger(value) && (toDouble(value) | 0) === toDouble(value);

function jump(value: Value, branches: [Value, Value][], otherwise: Value): Value {
  const ints = branches.every(([constant]) => isInt(constant));
  const codes = branches.map(([constant]) => (ints ? toDouble : javaHashCode)(constant));
  const { shift, mask, layout } = layOut(codes);
  let table: MapLike = SortedMap.by(null);
  branches.forEach((branch, i) => {
    let slot = mask === 0 ? codes[i] : (codes[i] >> shift) & mask;
    while (table.contains(slot)) slot++;
    table = table.assoc(slot, vector(...branch));
  });
  const keywords = branches.every(([constant]) => constant instanceof Keyword);
  const test = ints ? [keyword('int')] : [keyword(`hash-${keywords ? 'identity' : 'equiv'}`), null];
  return listOf([symbol('case*'), value, shift, mask, otherwise, table, keyword(layout), ...test]);
}

function expandCase([tested, ...clauses]: Value[]): Value {
  const value = runtime().gensym();
  const message = list(core('str'), 'No matching clause: ', value);
  const otherwise =
    clauses.length % 2 === 1
      ? clauses.at(-1)!
      : list(symbol('throw'), list(symbol('java.lang.IllegalArgumentException.'), message));
  const branches = branchesOf(clauses);
  const body = branches.length === 0 ? otherwise : jump(value, branches, otherwise);
  return list(core('let'), vector(value, tested), body);
}

export const CASE = nativeMacro(
  'case',
  '[e & clauses]',
  'Evaluates the result after the constant, or list of constants, that equals e. The constants are not evaluated. A lone last form is the default.',
  expandCase,
);
