import { expect, test } from 'vitest';
import { namesAt } from './names';

const entry = { kind: 'function', calls: [], doc: '' };
const LIBRARY = { 'clojure.core': { name: entry }, 'clojure.string': { join: entry } };
const find = (marked, name, setup) =>
  namesAt(LIBRARY, marked.replace('|', ''), marked.indexOf('|'), setup).get(name);

test.each([
  ['|', 'name', 'clojure.core/name'],
  ['|', 'join', undefined],
  ["(require '[clojure.string :as s]) |", 's/join', 'clojure.string/join'],
  ['(ns a (:require [clojure.string :refer [join]])) |', 'join', 'clojure.string/join'],
  ["(use 'clojure.string) |", 'join', 'clojure.string/join'],
  ['(defrecord P [x]) |', 'map->P', 'map->P'],
  ['(let [{:keys [name]} m] (f |', 'name', 'name'],
  ['(let [name (na|me k)])', 'name', 'clojure.core/name'],
  ['(defn f ([name] |))', 'name', 'name'],
  ['(for [a b :let [name 1]] |)', 'name', 'name'],
  ['(fn [name]) |', 'name', 'clojure.core/name'],
  ['(constructor toString) |', 'toString', undefined],
])('at %j, %s means %s', (code, name, expected) => expect(find(code, name)?.name).toBe(expected));

test('a function of the set-up has its docstring and arities', () => {
  expect(find('|', 'f', '(defn ^:private f "Says \\"hi\\"." ([] 1) ([a & b] 2))')).toEqual({
    name: 'f',
    kind: 'your function',
    calls: ['(f)', '(f a & b)'],
    doc: 'Says "hi".',
  });
});
