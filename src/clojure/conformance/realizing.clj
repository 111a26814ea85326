;; What is realized when, in the corners that random pipelines do not reach.
;;; a-cell-that-threw-is-read-again
(defn failing [source] (map (fn [x] (if (= x 2) (throw (ex-info "bad" {})) x)) source))
(defn thrice [s] (vec (repeatedly 3 #(try (vec (take 5 s)) (catch Exception e (.getSimpleName (class e)))))))
(def once (let [thrown (atom #{})] (fn [k x] (when (and (= x 2) (not (@thrown k))) (swap! thrown conj k) (throw (ex-info "once" {}))) x)))
(doseq [source [[1 2 3] '(1 2 3)]
        form '[identity (partial map inc) (partial filter odd?) (partial take 3) (partial drop 2) (partial drop-while odd?) (partial take-while pos?)
               (partial take-nth 2) (partial concat [0]) (partial concat [0] [0]) (partial partition 2) (partial partition-all 2) (partial partition-by pos?)
               (partial reductions +) (partial reductions + 0) distinct (partial interpose 0) (partial map + (range)) (partial map-indexed +)
               (partial keep-indexed +) drop-last (fn [s] (for [x s] x)) (fn [s] (for [x s y [1]] x)) (fn [s] (for [y [1 2] x s] x)) (fn [s] (lazy-cat s [9]))]]
  (prn form (thrice ((eval form) (failing source)))))
(show (thrice (iterate (fn [x] (inc (once :iterate x))) 0)) (thrice (repeatedly (let [n (atom 0)] (fn [] (once :repeatedly (swap! n inc))))))
      (thrice (reductions (fn [a x] (once :reductions x)) 0 [1 2 3])) (thrice (sequence (map (partial once :sequence)) [1 2 3]))
      (thrice (eduction (map (partial once :eduction)) [1 2 3])) (thrice (seq (iteration (fn [k] (once :iteration (inc k))) :initk 0)))
      (let [s (sequence (map identity) (failing (concat (repeat 33 1) '(2))))] (thrice (drop 32 s)) [(count s) (reduce conj [] (drop 32 s))])
      (thrice (cycle (failing '(1 2 3)))) (thrice (tree-seq (partial once :tree) (fn [x] [(inc x)]) 0)))
;;; seqs-that-read-themselves
(def naturals (lazy-seq (cons 0 (map inc naturals))))
(def chunky (concat [1 1] (lazy-seq (map + chunky (rest chunky)))))
(def doubling (lazy-cat [1] (map (fn [x] (* 2 x)) doubling)))
(def circular (lazy-seq (cons 1 circular)))
(def sieve (remove (fn [x] (some (fn [p] (zero? (mod x p))) sieve)) (iterate inc 2)))
(def own-count (let [s (promise)] @(deliver s (lazy-seq (cons 1 (lazy-seq [(realized? @s)]))))))
(show (take 3 naturals) (take 8 chunky) (take 5 doubling) (take 3 circular) own-count)
(show-class (take 12 sieve))
;;; reducing-an-iterate-caches-nothing
(doseq [form '[identity (partial cons 0) (fn [s] (lazy-seq s)) (partial concat [0]) (partial concat '(0)) (fn [s] (cons 0 (concat [0] s))) rest (partial drop 1) (partial eduction (map inc))]]
  (let [calls (atom 0)
        s ((eval form) (iterate (fn [x] (swap! calls inc) (inc x)) 0))]
    (dotimes [_ 2] (into [] (take 5) s))
    (prn form @calls)))
;;; chunk-boundaries-stay-put
(doseq [form '[(range 100) (range 0.0 100) (vec (range 100)) (map inc (range 100)) (sequence (map inc) (range 100)) (concat (range 5) (range 100))
               (filter odd? (range 100)) (subvec (vec (range 100)) 3) (apply list (range 100)) (range 9007199254740990 9007199254741090)
               (keys (zipmap (range 100) (range))) (sort (range 100)) (reverse (range 100)) (butlast (range 100)) (take-last 70 (range 100)) (shuffle (range 100))]]
  (prn form (for [skip [0 1 31 32 40]
                  move [drop #(nthnext %2 %1)]]
              (let [calls (atom 0)]
                (first (map (fn [_] (swap! calls inc)) (move skip (eval form))))
                @calls))))
;;; building-realizes-little
(defn from [n] (lazy-seq (print "" n) (when (< n 9) (cons n (from (inc n))))))
(defmacro built [& forms] `(do ~@(for [form forms] `(do (pr '~form) ~form (println)))))
(built (list* 1 (from 0)) (list* 1 2 3 (from 0)) (list* 1 2 3 4 (from 0)) (list* (from 0)) (conj (from 0) 1) (cycle (from 0)) (vary-meta (from 0) assoc :a 1)
       (empty (from 0)) (not-empty (from 0)) (split-at 2 (from 0)) (flatten (from 0)) (dedupe (from 0)) (sequence (from 0)) (mapcat list (from 0) (from 5))
       (apply concat (map list (from 0))) (apply map vector (map list (from 0))) (apply interleave (map list (from 0))) (apply list* (concat (from 0) [nil]))
       (apply (constantly 1) (from 0)) (apply (comp first list) (from 0)) (apply (fn [a b & r]) 1 2 3 4 5 (from 0))
       (nthrest (from 0) 2) (nthnext (from 0) 2) (dorun 2 (from 0)) (bounded-count 2 (from 0)) (take-last 0 (from 5)) (zipmap [1] (from 0)) (zipmap (from 0) [1])
       (= (from 0) nil) (= (from 0) (from 0) 1) (let [s (from 0)] (= s s)) (get (from 0) 1) (let [[] (from 0)]) (let [[& r] (from 0)]) (let [[:as all] (from 0)])
       (let [[_ _ & [c]] (from 0)]) ((fn [[a] & _]) (from 0)) (if (from 0) 1) (boolean (from 0)) (vector (from 0)) (hash-map :a (from 0)) (hash-set (from 7)) (case (from 7) 1 2 3) (apply pr (from 6))
       (array-map (from 7) 1) (assoc {} (from 7) 1) (assoc {1 2} (from 7) 1) (str (from 7)) (str [(from 7)]) (seq? (from 0)) (meta (from 0)))
;;; types-of-ones-own
(deftype Countdown [n]
  clojure.lang.ISeq
  (first [_] (print " first" n) n)
  (next [_] (print " next" n) (when (> n 1) (Countdown. (dec n))))
  (more [this] (print " more" n) (if (> n 1) (Countdown. (dec n)) ()))
  (seq [this] this))
(def seqable (reify clojure.lang.Seqable (seq [_] (print " seq") (seq [1 2]))))
(def folding (reify clojure.lang.IReduceInit (reduce [_ f init] (print " reduce") (unreduced (f init 1)))))
(def pairs (reify clojure.lang.IKVReduce (kvreduce [_ f init] (f init :k :v))))
(def spread (reify clojure.lang.IFn (invoke [_ a] :invoke) (applyTo [_ args] [:applied (first args)])))
(show (vec (map inc (Countdown. 2))) (vec (filter odd? (Countdown. 2))) (vec (take 1 (Countdown. 2))) (reduce + (Countdown. 2)) (reduce + 0 (Countdown. 2))
      (first (Countdown. 2)) (second (Countdown. 2)) (vec (lazy-seq (Countdown. 2))) (vec (cons 0 (Countdown. 1))) (apply + (Countdown. 3)) (last (Countdown. 2))
      (vec (drop 1 (reify clojure.lang.Seqable (seq [_] (print " seq"))))) (vec (map inc seqable)) (first seqable) (last seqable) (reduce + seqable) (vec (lazy-seq seqable)) (cons 0 seqable) (apply + seqable) (vec (concat seqable seqable))
      (vec (sequence (map inc) seqable)) (vec (for [x seqable] x)) (every? pos? seqable) (into [] folding) (transduce (map inc) + folding) (mapv inc folding)
      (run! inc folding) (into [] (eduction (map inc) folding)) (reduce-kv conj [] pairs) (apply spread (range)) (spread 1))
(def iterable (reify Iterable
                (iterator [_] (let [n (atom 0)]
                                (reify java.util.Iterator
                                  (hasNext [_] (print " has") (< @n 3))
                                  (next [_] (print " next") (swap! n inc)))))))
(show (first iterable) (reduce + iterable) (into [] (take 1) iterable) (vec (sequence (take 1) iterable)) (first (map inc iterable)))
(show-class (reduce + folding) (first folding) (reverse folding))
;;; one-thread-runs-a-cell
(def runs (atom 0))
(def shared (map (fn [x] (Thread/sleep 5) (swap! runs inc) x) '(1 2 3)))
(prn (mapv deref (mapv (fn [_] (future (reduce + shared))) (range 3))) @runs)
;;; deep-nesting
(defn outcome [thunk] (try (thunk) (catch StackOverflowError _ :overflow)))
(defn nested [depth wrap] (first (nth (iterate wrap [0 1]) depth)))
(doseq [wrap [#(map inc %) #(filter any? %) #(take 2 %) #(drop 0 %) #(concat [] %) #(lazy-seq %) #(for [x %] x)]]
  (prn (outcome #(nested 400 wrap)) (outcome #(nested 20000 wrap))))
