;; Functions that consume a sequence.

(defn ^:internal reduce-chunk [f total chunk]
  (let [size (chunk-size chunk)]
    (loop [i 0 total total]
      (if (< i size)
        (let [total (f total (chunk-item chunk i))]
          (if (reduced? total) total (recur (inc i) total)))
        ;; The empty chunk that a failed iterator leaves reads as one nil here too.
        (if (== size 0) (f total nil) total)))))

(defn ^:internal reduce-cells [f total cell]
  (cond
    (nil? cell) total
    (chunked-seq? cell) (let [total (reduce-chunk f total (chunk-first cell))]
                          (if (reduced? total) @total (recur f total (chunk-next cell))))
    :else (let [total (f total (first cell))]
            (if (reduced? total) @total (recur f total (next cell))))))

(defn ^:internal reduce-iterated
  "As on the JVM, reducing an iterate works out each item afresh and caches none."
  [f total step item]
  (let [total (f total item)]
    (if (reduced? total) @total (recur f total step (step item)))))

(defn ^:internal reduce-seq
  "Walks the leading cells of one kind. Only an iterate that comes straight after them reduces itself."
  [f total cell kind]
  (cond
    (nil? cell) total
    (not (identical? (cell-kind cell) kind)) (if-let [step (iterate-fn cell)]
                                               (reduce-iterated f total step (first cell))
                                               (reduce-cells f total cell))
    (chunked-seq? cell) (let [total (reduce-chunk f total (chunk-first cell))]
                          (if (reduced? total) @total (recur f total (chunk-next cell) kind)))
    :else (let [total (f total (first cell))]
            (if (reduced? total) @total (recur f total (next cell) kind)))))

(defn reduce
  "Combines the items from the left with f, starting from val or the first item. It is eager, and stops early at a reduced value."
  ([f coll]
   (check-reducer f coll)
   (if-let [step (iterate-fn coll)]
     (reduce-iterated f (first coll) step (step (first coll)))
     (cond
       (self-reducing? coll) (reduce-itself coll f)
       (only-iterable? coll) (reduce-cursor f (cursor-over coll))
       :else (if-let [cell (seq coll)]
               (let [others (next cell)]
                 (reduce-seq f (first cell) others (cell-kind others)))
               (f)))))
  ([f val coll]
   (check-reducer f coll)
   (if-let [step (iterate-fn coll)]
     (reduce-iterated f val step (first coll))
     (cond
       (self-reducing? coll) (reduce-itself coll f val)
       (only-iterable? coll) (reduce-cursor f val (cursor-over coll))
       :else (let [cell (seq coll)]
               (reduce-seq f val cell (cell-kind cell)))))))

(defn reduce-kv
  "Like reduce, but f gets each key and value of a map, or each index and item of a vector."
  [f init coll]
  (cond
    (kv-reducer coll) ((kv-reducer coll) coll f init)

    (and (vector? coll) (not (map-entry? coll)))
    (loop [i 0 total init]
      (if (== i (count coll))
        total
        (let [total (f total i (nth coll i))]
          (if (reduced? total) @total (recur (inc i) total)))))

    (and (instance? clojure.lang.IKVReduce coll) (not (map? coll)))
    (.kvreduce coll f init)

    :else (reduce (fn [total entry] (f total (key entry) (val entry))) init coll)))

(defn unreduced
  "The value inside x if it is reduced, and otherwise x."
  [x]
  (if (reduced? x) @x x))

(defn ensure-reduced
  "x as a reduced value, without wrapping it twice."
  [x]
  (if (reduced? x) x (reduced x)))

(defn run!
  "Calls proc on each item, now, for its effects. Returns nil."
  [proc coll]
  (reduce (fn [_ item] (proc item)) nil coll)
  nil)

(defn dorun
  "Realizes a lazy seq for its effects, keeps none of it, and returns nil."
  ([coll]
   (loop [cell (seq coll)]
     (when cell (recur (next cell)))))
  ([n coll]
   (loop [remaining coll left n]
     (when (and (seq remaining) (pos? left))
       (recur (next remaining) (dec left))))))

(defn doall
  "Realizes all of a lazy seq, now, and returns it. Lazy seqs inside it stay as they are."
  ([coll] (dorun coll) coll)
  ([n coll] (dorun n coll) coll))

(defn last
  "The last item, found by walking all the way."
  [coll]
  (if (next coll)
    (recur (next coll))
    (first coll)))

(defn bounded-count
  "How many items coll has. If that takes walking, it gives up at n, so an endless seq is safe."
  [n coll]
  (if (counted? coll)
    (count coll)
    (loop [cell (seq coll) walked 0]
      (if (and cell (< walked n))
        (recur (next cell) (inc walked))
        walked))))

(defn reverse
  "A list of the items from last to first. It is eager."
  [coll]
  (reduce-cells conj () (seq coll)))

(defn some
  "The first truthy result of pred on an item, or nil."
  [pred coll]
  (loop [cell (seq coll)]
    (when cell
      (or (pred (first cell)) (recur (next cell))))))

(defn every?
  "Whether pred is truthy for all items. It stops at the first that fails."
  [pred coll]
  (or (empty? coll)
      (if (pred (first coll)) (recur pred (next coll)) false)))

(defn not-any?
  "Whether pred is falsey for all items."
  [pred coll]
  (not (some pred coll)))

(defn not-every?
  "Whether pred is falsey for at least one item."
  [pred coll]
  (not (every? pred coll)))

(defn sort-by
  "Sorts by the result of keyfn, which it calls anew for every comparison."
  ([keyfn coll] (sort-by keyfn compare coll))
  ([keyfn comp coll] (sort #(compare-with (as-comparator comp) (keyfn %1) (keyfn %2)) coll)))

(defn ^:internal best-by [k better? as-good? x y more]
  (let [x-score (k x)
        y-score (k y)
        x-leads? (better? x-score y-score)]
    (loop [best (if x-leads? x y) top (if x-leads? x-score y-score) others more]
      (if others
        (let [rival (first others) points (k rival)]
          (if (as-good? points top)
            (recur rival points (next others))
            (recur best top (next others))))
        best))))

(defn max-key
  "The argument for which k gives the largest number; the last of several."
  ([k x] x)
  ([k x y] (best-by k > >= x y nil))
  ([k x y & more] (best-by k > >= x y more)))

(defn min-key
  "The argument for which k gives the smallest number; the last of several."
  ([k x] x)
  ([k x y] (best-by k < <= x y nil))
  ([k x y & more] (best-by k < <= x y more)))
