import { beforeAll, expect, test } from 'vitest';
import { runCode } from '../run-code.test-support';
import RECORDED from './core-vars.json';

/** By name: the kind as recorded, whether it has a doc, and whether it has any arglists it needs. */
let found: Map<string, string[]>;

beforeAll(async () => {
  const { output } = await runCode(`
    (doseq [[name v] (ns-publics 'clojure.core)
            :let [{:keys [macro doc arglists]} (meta v)]]
      (println name
               (cond macro "macro" (.isDynamic v) "dynamic" :else "plain")
               (string? doc)
               (or (some? arglists) (not (fn? @v)))))`);
  const lines = output.trim().split('\n');
  found = new Map(lines.map((line) => line.split(' ')).map(([name, ...facts]) => [name, facts]));
});

const namesWhere = (holds: (facts: string[]) => boolean): string[] =>
  [...found].filter(([, facts]) => holds(facts)).map(([name]) => name);

test("every public var of the JVM's clojure.core is here, and of the same kind", () => {
  const differing = Object.entries(RECORDED).filter(
    ([name, kind]) => found.get(name)?.[0] !== kind,
  );
  expect(differing.map(([name]) => name)).toEqual([]);
});

test('the only other public vars are those of Clojure 1.12', () => {
  const extra = [...found.keys()].filter((name) => !Object.hasOwn(RECORDED, name));
  expect(extra.sort()).toEqual(['partitionv', 'partitionv-all', 'splitv-at']);
});

test('every var has a doc', () => {
  expect(namesWhere(([, documented]) => documented !== 'true')).toEqual([]);
});

test('every function and macro has arglists', () => {
  expect(namesWhere(([, , listed]) => listed !== 'true')).toEqual([]);
});
