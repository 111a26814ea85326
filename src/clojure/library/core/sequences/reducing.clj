;; Functions that consume a sequence.

(defn ^:internal reduce-chunk [f total chunk]
  (let [size (chunk-size chunk)]
    (loop [i 0 total total]
      (if (< i size)
        (let [total (f total (chunk-item chunk i))]
          (if (reduced? total) total (recur (inc i) total)))
        total))))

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

(defn reduce
  "Combines the items from the left with f, starting from val or the first item. It is eager, and stops early at a reduced value."
  ([f coll]
   (if-let [step (iterate-fn coll)]
     (reduce-iterated f (first coll) step (step (first coll)))
     (if (self-reducing? coll)
       (reduce-itself coll f)
       (if-let [cell (seq coll)]
         (reduce-cells f (first cell) (next cell))
         (f)))))
  ([f val coll]
   (if-let [step (iterate-fn coll)]
     (reduce-iterated f val step (first coll))
     (if (self-reducing? coll)
       (reduce-itself coll f val)
       (reduce-cells f val (seq coll))))))

(defn reduce-kv
  "Like reduce, but f gets each key and value of a map, or each index and item of a vector."
  [f init coll]
  (reduce (fn [total [k v]] (f total k v))
          init
          (if (vector? coll) (map-indexed vector coll) coll)))

(defn unreduced
  "The value inside x if it is reduced, and otherwise x."
  [x]
  (if (reduced? x) @x x))

(defn ensure-reduced
  "x as a reduced value, without wrapping it twice."
  [x]
  (reduced (unreduced x)))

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
   (nthnext coll n)
   nil))

(defn doall
  "Realizes all of a lazy seq, now, and returns it. Lazy seqs inside it stay as they are."
  ([coll] (dorun coll) coll)
  ([n coll] (dorun n coll) coll))

(defn last
  "The last item, found by walking all the way."
  [coll]
  (if-let [more (next coll)]
    (recur more)
    (first coll)))

(defn reverse
  "A list of the items from last to first. It is eager."
  [coll]
  (reduce conj () coll))

(defn some
  "The first truthy result of pred on an item, or nil."
  [pred coll]
  (loop [cell (seq coll)]
    (when cell
      (or (pred (first cell)) (recur (next cell))))))

(defn every?
  "Whether pred is truthy for all items. It stops at the first that fails."
  [pred coll]
  (loop [cell (seq coll)]
    (or (nil? cell)
        (if (pred (first cell)) (recur (next cell)) false))))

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
  ([keyfn comp coll] (sort #(comp (keyfn %1) (keyfn %2)) coll)))

(defn ^:internal best-by [score as-good? candidates]
  (loop [best (first candidates) top (score best) others (next candidates)]
    (if others
      (let [rival (first others) points (score rival)]
        (if (as-good? points top)
          (recur rival points (next others))
          (recur best top (next others))))
      best)))

(defn max-key
  "The argument for which k gives the largest number; the last of several."
  ([k x] x)
  ([k x & more] (best-by k >= (cons x more))))

(defn min-key
  "The argument for which k gives the smallest number; the last of several."
  ([k x] x)
  ([k x & more] (best-by k <= (cons x more))))
