/** Random lazy pipelines. Every function in them prints, so the output shows what ran when. */
import { expand, lines, words, type Dice, type Grammar } from './dice';

const FINITE_SOURCES = lines(`
  (range <size>)
  (range <small> <size> <positive>)
  (range <size> 0 -1)
  (range 0.5 <size>)
  (range 0 <size> 3/2)
  (range 0N <size>)
  (vec (range <size>))
  (vec (range <size>))
  (apply list (range <size>))
  (subvec (vec (range 80)) <small> 70)
  (rseq (vec (range <size>)))
  (cells <id> 0 <size>)
  (cells <id> 0 <size>)
  (lazy-seq (note <id> 0) (lazy-seq (note <id> 0) <finite>))
  (repeat <size> 3)
  (repeatedly <size> (fn [] (note <id> 0) 2))
  (apply str (take <size> (cycle "lazy")))
  (set (range <size>))
  (zipmap (range <size>) (range))
  (keys (zipmap (range <size>) (range)))
  (vals (filter <pred> (zipmap (range <size>) (range))))
  (into (sorted-set) (range <size>))
  (into (sorted-map) (map vector (range <size>) (range)))
  (subseq (into (sorted-set) (range <size>)) > <small>)
  (into clojure.lang.PersistentQueue/EMPTY (range <size>))
  (object-array (range <size>))
  (long-array (range <size>))
  (java.util.ArrayList. (range <size>))
  (iteration (noisy <id> inc) :initk 0 :somef #(< % <size>) :vf (tap <id>) :kf (tap <id>))
  [1 1 2 [3 [4 5] 6] 2 nil 7 7 (cells <id> 0 3)]
  nil
  []
`);

/** Each makes an effect per item, so the harness can end any walk. */
const ENDLESS_SOURCES = lines(`
  (iterate (noisy <id> inc) 0)
  (iterate (noisy <id> inc) 0)
  (map (tap <id>) (range))
  (map (tap <id>) (cycle <finite>))
  (repeatedly (fn [] (note <id> 0) 1))
`);

/** `$` is the input. */
const STAGES = lines(`
  (map <fn> $)
  (map <fn> $)
  (map (failing-at <id> <count>) $)
  (map <combine> $ <other>)
  (map <combine> <other> $ <other>)
  (map <combine> $ <other> <other> <other>)
  (map-indexed <combine> $)
  (filter <pred> $)
  (remove <pred> $)
  (keep <maybe> $)
  (keep-indexed (noisy <id> (fn [i x] (when (odd? i) x))) $)
  (mapcat <many> $)
  (mapcat (noisy <id> list) $ <other>)
  (take <count> $)
  (drop <count> $)
  (take-while <below> $)
  (drop-while <below> $)
  (take-nth <positive> $)
  (take-last <count> $)
  (drop-last <count> $)
  (butlast $)
  (rest $)
  (next $)
  (nnext $)
  (seq $)
  (nthrest $ <count>)
  (nthnext $ <count>)
  (cons 5 $)
  (conj (lazy-seq $) 5)
  (list* 1 2 $)
  (list* 1 2 3 4 $)
  (concat $)
  (concat $ <other>)
  (concat <other> $ <other>)
  (apply concat (partition-all <positive> $))
  (lazy-cat $ (do (note <id> 0) <other>))
  (interleave $ <other>)
  (interleave <other> $ <other>)
  (interpose 0 $)
  (partition <positive> $)
  (partition <positive> <positive> $)
  (partition <positive> <positive> <other> $)
  (partition-all <positive> $)
  (partition-all <positive> <positive> $)
  (partition-by <label> $)
  (<half> (split-at <count> $))
  (<half> (split-with <below> $))
  (distinct $)
  (dedupe $)
  (flatten $)
  (tree-seq sequential? (fn [x] (note <id> 0) (seq x)) (lazy-seq $))
  (reductions <combine> $)
  (reductions <stopping> 0 $)
  (replace {1 100 2 nil} $)
  (take <size> (cycle $))
  (sort-by <label> $)
  (sort-by <label> > $)
  (reverse $)
  (iterator-seq (.iterator (lazy-seq $)))
  (doall <count> $)
  (with-meta (lazy-seq $) {:a 1})
  (sequence $)
  (sequence <xform> $)
  (sequence <xform> $)
  (sequence (comp (map <combine>) <xform>) $ <other>)
  (eduction <xform> $)
  (eduction <xform> <xform> $)
  (into [] <xform> $)
  (mapv <fn> $)
  (filterv <pred> $)
  (for [x $] (<fn> x))
  (for [x $ <modifier> <modifier>] (<fn> x))
  (for [x $ <modifier> y (<many> x)] (<combine> x y))
  (for [y (take 3 <other>) x $ <modifier>] (<combine> x y))
  (let [[a b & more] (seq $)] more)
  (apply (fn [a & more] more) 0 $)
`);

const TRANSDUCERS = lines(`
  (map <fn>)
  (map (failing-at <id> <count>))
  (map-indexed <combine>)
  (filter <pred>)
  (remove <pred>)
  (keep <maybe>)
  (keep-indexed <combine>)
  (mapcat <many>)
  (take <count>)
  (drop <count>)
  (take-while <below>)
  (drop-while <below>)
  (take-nth <positive>)
  (partition-all <positive>)
  (partition-by <label>)
  (interpose 0)
  (distinct)
  (dedupe)
  (replace {1 100})
  (comp (partition-all <positive>) cat)
  (comp <xform> <xform>)
  (comp <xform> <xform>)
`);

const CONSUMERS = lines(`
  (first $)
  (first $)
  (second $)
  (last $)
  (nth $ <count>)
  (nth $ <count> :none)
  (count $)
  (bounded-count <count> $)
  (empty? $)
  (some-> $ class .getName)
  (some-> (seq $) class .getName)
  (.getName (class (rest $)))
  (chunked-seq? (seq $))
  (realized? $)
  (take <count> $)
  (lazy-seq $)
  (binding [*print-length* <count>] (pr (lazy-seq $)))
  (vec $)
  (into () $)
  (count (set $))
  (frequencies (map n $))
  (group-by <label> $)
  (zipmap (range <count>) $)
  (dorun $)
  (dorun <count> $)
  (run! <fn> $)
  (doseq [x $ <modifier>] (<fn> x))
  (doseq [x $ <modifier> y (<many> x) <modifier>] (<combine> x y))
  (reduce <combine> $)
  (reduce <stopping> $)
  (reduce <stopping> 0 $)
  (transduce <xform> conj $)
  (transduce (comp <xform> (halt-when <pred>)) conj [] $)
  (into [] (comp (halt-when (complement <below>) vector) <xform>) $)
  (some <maybe> $)
  (every? <below> $)
  (not-any? <pred> $)
  (= $ <other>)
  (= <other> $)
  (= (lazy-seq $) (range <size>))
  (hash (map n $))
  (apply + (map n $))
  (apply <comparison> 0 (map n $))
  (apply max-key <label> 0 $)
  (apply str (map n $))
  (apply (fn [& more] :called) $)
  (apply (fn [a b & more] [a b]) 1 2 $)
  (apply (fn ([a] 1) ([a b] 2) ([a b c & more] 3)) 1 $)
  (let [[a b] $] [a b])
  (let [[a & more] $] a)
  (let [[a [b] & [c] :as all] (partition-all 2 $)] [a b c])
  (when-first [x $] x)
  (apply pr (lazy-seq $))
  (apply print 1 2 (lazy-seq $))
  (pr [(take 3 $) {:a (drop 1 $)}])
  (pr-str (lazy-seq $))
  (str (cons 0 $))
  (clojure.string/join "," (map n $))
  (apply distinct? 0 $)
  (contains? #{[0 1 2]} (lazy-seq $))
  (= 5 (lazy-seq $))
  (sort (map n $))
  (count (to-array (lazy-seq $)))
  (count (apply hash-set (map n $)))
  (apply conj [] $)
  (apply (comp n list) $)
  (apply (partial (fn [a b & more] b) 1 2) $)
  (select-keys {1 2} (map n $))
  (let [{a 0} (take 4 $)] a)
  (loop [[a & more] (seq $) left <count>] (if (and more (pos? left)) (recur more (dec left)) a))
`);

export function pipeline(dice: Dice): string {
  const names: string[] = [];
  let ids = 0;
  const grammar: Grammar = {
    id: () => ids++,
    small: () => dice.between(0, 4),
    positive: words('1 2 2 3 3 5 33'),
    count: words('-1 0 1 1 2 3 4 7 31 32 33 40'),
    size: words('0 1 2 3 5 9 12 31 32 33 40 64 65 70'),
    half: words('first second'),
    comparison: words('< <= = not= =='),
    fn: ['(tap <id>)', '(noisy <id> inc)', '(noisy <id> #(mod % 5))'],
    pred: ['(noisy <id> odd?)', '(noisy <id> #(zero? (mod % 7)))', '(noisy <id> #(> % <count>))'],
    below: ['(noisy <id> #(< % <count>))', '(noisy <id> #(< % <size>))'],
    maybe: ['(noisy <id> #(when (odd? %) %))', '(noisy <id> #(when (> % <count>) (odd? %)))'],
    label: ['(noisy <id> #(quot % <positive>))', '(noisy <id> #(mod % 3))'],
    many: ['(noisy <id> #(range (mod % 3)))', '(noisy <id> #(cells <id> % (+ % 2)))'],
    combine: ['(noisy <id> +)', '(noisy <id> max)'],
    stopping: ['(noisy <id> #(if (> %2 <count>) (reduced %1) (+ %1 %2)))'],
    modifier: [':when (<pred> x)', ':while (<below> x)', ':let [x (<fn> x)]', ''],
    xform: TRANSDUCERS,
    finite: FINITE_SOURCES,
    endless: ENDLESS_SOURCES,
    source: ['<finite>', '<finite>', '(map (tap <id>) <finite>)', '<endless>'],
    other: () => (names.length > 0 && dice.oneIn(3) ? dice.pick(names) : '<source>'),
  };
  const on = (templates: readonly string[], input: string): string =>
    expand(dice.pick(templates), grammar, dice).replaceAll('$', input);

  const bindings = [`s0 ${expand('<source>', grammar, dice)}`];
  names.push('s0');
  for (let stages = dice.between(1, 4); stages > 0; stages--) {
    bindings.push(`s${names.length} ${on(STAGES, names.at(-1)!)}`);
    names.push(`s${names.length}`);
  }
  const reads = Array.from({ length: dice.between(2, 4) }, () => {
    const input = dice.oneIn(4) ? dice.pick(names) : names.at(-1)!;
    return `(attempt (fn [] ${on(CONSUMERS, input)}))`;
  });
  return `(let [${bindings.join('\n      ')}]\n  ${reads.join('\n  ')})`;
}
