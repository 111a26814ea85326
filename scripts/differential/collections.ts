/** Random series of updates to one collection, with a look at it after each. `c` is the collection. */
import { expand, lines, words, type Dice, type Grammar } from './dice';

const NUMBERS = words(`
  0 1 2 3 -1 7 32 1000 4294967296 9007199254740993 -9223372036854775808
  1N 2N 18446744073709551616N 1/2 -7/3 0.5 1.0 -2.25 1e21 1.5M 2M
`).concat('(int 3)', '(short 7)', '(byte -1)');

const OTHER_KEYS = words(`
  nil true false :a :b :c :ns/a :key 'a 'ns/b "" "a" "Aa" "BB" "key" \\a \\newline [] () #{} {}
`).concat('[<number> <number>]', '(list <key>)', '#{<key>}', '{<key> <number>}');

interface Kind {
  readonly start: readonly string[];
  readonly update: readonly string[];
  readonly look: readonly string[];
  /** What its keys or members are drawn from. */
  readonly key: readonly string[];
}

const ANY_KEY = ['<number>', '<index>', '<other-key>'];
const SORTABLE_KEY = ['<number>', '<index>'];

const COMMON_LOOKS = lines(`
  (if (instance? clojure.lang.PersistentQueue c) (seq c) c)
  [(count c) (.getName (class c)) (meta c)]
  [(hash c) (= c before) (= before c)]
  [(first c) (last c) (seq-class c)]
  (reduce conj [] c)
  (str (if (instance? clojure.lang.PersistentQueue c) (vec c) c))
`);

const COMMON_UPDATES = ['(empty c)', '(with-meta c {:m <index>})', '(into (empty c) (reverse c))'];

const STACK_UPDATES = lines(`
  (conj c <key>)
  (conj c <keys>)
  (pop c)
  (into c (range <size>))
  (into c (map inc) (range <size>))
  (nth (iterate pop c) (min <size> (count c)))
`);

const MAP_UPDATES = lines(`
  (assoc c <key> <index>)
  (assoc c <key> 1 <key> 2 <key> 3)
  (dissoc c <keys>)
  (apply dissoc c (take <index> (keys c)))
  (conj c [<key> <index>])
  (into c (map vector [<keys>] (range)))
  (reduce #(assoc %1 %2 0) c (range <size>))
  (merge c (zipmap [<keys>] (range)))
  (merge-with vector c (zipmap [<keys>] (range)))
  (update c <key> vector)
`);

const MAP_LOOKS = lines(`
  [(keys c) (vals c)]
  [(get c <key> :none) (find c <key>) (contains? c <key>) (c <key>)]
  (reduce-kv conj [] c)
  (select-keys c [<keys>])
  (update-vals c vector)
  (update-keys c str)
`);

const SET_UPDATES = lines(`
  (conj c <keys>)
  (disj c <keys>)
  (apply disj c (take <index> c))
  (into c [<keys>])
  (into c (range <size>))
`);

const SET_LOOKS = ['[(get c <key> :none) (contains? c <key>) (c <key>)]', '(group-by number? c)'];
const SORTED_LOOKS = ['(rseq c)', '(subseq c > <key>)', '(rsubseq c >= <key> < <key>)'];

const KINDS: readonly Kind[] = [
  {
    start: ['[<keys>]', '(vec (range <size>))', '(vec (range 1060))', '(first {<key> 1})'],
    update: STACK_UPDATES.concat(
      lines(`
        (assoc c <index> <key>)
        (subvec c (min <index> (count c)))
        (subvec c 0 (quot (count c) 2))
        (replace {<key> 0} c)
        (vec (distinct c))
        (persistent! (reduce conj! (transient c) (range <size>)))
        (persistent! (pop! (assoc! (transient c) <index> <key>)))
      `),
    ),
    look: lines(`
      [(peek c) (get c <key>) (nth c <index> :none) (contains? c <key>)]
      (take 5 (rseq c))
      (reduce-kv (fn [total i x] (+ total i)) 0 c)
      (frequencies (take 20 c))
      (sort (filter number? (take 20 c)))
    `),
    key: ANY_KEY,
  },
  {
    start: ['(list <keys>)', '()', 'clojure.lang.PersistentQueue/EMPTY'].map(
      (empty) => `(into ${empty} (range <size>))`,
    ),
    update: STACK_UPDATES,
    look: ['[(peek c) (nth c <index> :none) (= c (vec c))]'],
    key: ANY_KEY,
  },
  {
    start: lines(`
      {}
      (zipmap [<keys>] (range))
      (zipmap (range <size>) (range))
      (apply array-map (range (* 2 <index>)))
      (apply hash-map (interleave [<keys>] (range)))
      (frequencies [<keys> <keys>])
    `),
    update: MAP_UPDATES.concat(
      '(persistent! (reduce #(assoc! %1 %2 0) (transient c) [<keys>]))',
      '(persistent! (reduce dissoc! (transient c) (take <index> (keys c))))',
    ),
    look: MAP_LOOKS,
    key: ANY_KEY,
  },
  {
    start: ['(sorted-map)', '(sorted-map-by > <key> 1 <key> 2)'],
    update: MAP_UPDATES,
    look: [...MAP_LOOKS, ...SORTED_LOOKS],
    key: SORTABLE_KEY,
  },
  {
    start: ['#{}', '(hash-set <keys>)', '(set [<keys> <keys>])'],
    update: SET_UPDATES.concat('(persistent! (disj! (conj! (transient c) <key>) <key>))'),
    look: SET_LOOKS,
    key: ANY_KEY,
  },
  {
    start: ['(sorted-set <keys>)', '(sorted-set-by > <keys>)'],
    update: SET_UPDATES,
    look: [...SET_LOOKS, ...SORTED_LOOKS],
    key: SORTABLE_KEY,
  },
];

export function collectionProgram(dice: Dice): string {
  const kind = dice.pick(KINDS);
  const grammar: Grammar = {
    number: NUMBERS,
    'other-key': OTHER_KEYS,
    index: () => dice.between(0, 12),
    size: words('0 1 7 8 9 10 17 31 32 33 65'),
    key: kind.key,
    keys: () => '<key> '.repeat(dice.between(1, 10)).trim(),
    start: kind.start,
    update: [...kind.update, ...kind.update, ...COMMON_UPDATES],
    look: [...kind.look, ...COMMON_LOOKS],
  };
  const step =
    '\n      before c\n      c (updated c (fn [] <update>))\n      _ (attempt (fn [] <look>))';
  return expand(`(let [c <start>${step.repeat(dice.between(2, 6))}]\n  (seq c))`, grammar, dice);
}
