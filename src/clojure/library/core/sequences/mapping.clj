;; Lazy functions that go through their input item by item, and keep its chunks.

(defmacro ^:internal sifting
  "A lazy seq over coll. For each item, outcome gives an element or (no-element).
  `again` is the call that carries on, less its last argument: the remaining items.
  With `rest-first`, an unchunked cell is asked for its rest before outcome runs."
  [[item coll rest-first] again outcome]
  `(lazy-seq
    (when-let [cell# (seq ~coll)]
      (if (chunked-seq? cell#)
        (let [inputs# (chunk-first cell#)
              size# (chunk-size inputs#)
              outputs# (chunk-buffer size#)]
          (loop [i# 0]
            (when (< i# size#)
              (let [~item (working-on (chunk-item inputs# i#))
                    element# ~outcome]
                (if (identical? element# (no-element)) (left-out) (chunk-append outputs# element#)))
              (recur (inc i#))))
          (chunk-cons (chunk outputs#) (~@again (chunk-rest cell#))))
        (let [~item (working-on (first cell#))
              early# (if ~rest-first (rest cell#))
              element# ~outcome
              later# (~@again (if ~rest-first early# (rest cell#)))]
          (if (identical? element# (no-element))
            (do (left-out) later#)
            (cons element# later#)))))))

(defn ^:internal in-step
  "A lazy seq of seqs: the first item of each collection, then the second of each, and so on."
  [colls]
  (lazy-seq
   (let [cells (map seq colls)]
     (when (every? identity cells)
       (cons (map first cells) (in-step (map rest cells)))))))

(defn map
  "A lazy seq of f applied to each item. It works a whole chunk at a time on one chunked collection, and item by item on several."
  ([f] (as-stage "map" (map-transducer f)))
  ([f coll] (sifting [item coll] (map f) (f item)))
  ([f c1 c2]
   (lazy-seq
    (let [left (seq c1) right (seq c2)]
      (when (and left right)
        (cons (f (working-on (first left)) (working-on (first right)))
              (map f (rest left) (rest right)))))))
  ([f c1 c2 c3]
   (lazy-seq
    (let [left (seq c1) middle (seq c2) right (seq c3)]
      (when (and left middle right)
        (let [element (f (working-on (first left)) (working-on (first middle)) (working-on (first right)))]
          (cons element (map f (rest left) (rest middle) (rest right))))))))
  ([f c1 c2 c3 & colls]
   (map (fn [items] (apply f items)) (in-step (list* c1 c2 c3 colls)))))

(defn filter
  "A lazy seq of the items for which pred is truthy. It tests a whole chunk at a time."
  ([pred] (as-stage "filter" (filter-transducer pred)))
  ([pred coll] (sifting [item coll :rest-first] (filter pred) (if (pred item) item (no-element)))))

(defn remove
  "A lazy seq of the items for which pred is falsey."
  ([pred] (as-stage "remove" (filter-transducer (complement pred))))
  ([pred coll] (sifting [item coll :rest-first] (remove pred) (if (pred item) (no-element) item))))

(defn keep
  "A lazy seq of the results of f that are not nil. It keeps false."
  ([f] (as-stage "keep" (keep-transducer f)))
  ([f coll] (sifting [item coll] (keep f) (if-some [result (f item)] result (no-element)))))

(defn ^:internal numbering
  "A function of one item that passes f the number of calls before it too."
  [f]
  (let [index (box -1)]
    (fn [item] (f (fill-box index (inc (unbox index))) item))))

(defn map-indexed
  "Like map, but f gets the index of each item and then the item."
  ([f] (as-stage "map-indexed" (fn [rf] ((map-transducer (numbering f)) rf))))
  ([f coll] (map (numbering f) coll)))

(defn keep-indexed
  "Like keep, but f gets the index of each item and then the item."
  ([f] (as-stage "keep-indexed" (fn [rf] ((keep-transducer (numbering f)) rf))))
  ([f coll] (keep (numbering f) coll)))

(defn mapcat
  "Maps f and joins the results. It calls f on the first four items straight away."
  ([f] (as-stage "mapcat" (comp (map-transducer f) cat)))
  ([f & colls]
   (let [parts (helper-stage "mapcat" "map" (apply map f colls))]
     (apply concat parts))))

(defn ^:internal replacement [smap item]
  (let [entry (find smap item)]
    (if entry (val entry) item)))

(defn replace
  "Swaps each item that is a key of smap for its value. A vector gives a vector; all else, a lazy seq."
  ([smap] (as-stage "replace" (map-transducer (fn [item] (replacement smap item)))))
  ([smap coll]
   (if (vector? coll)
     (loop [i 0 result coll]
       (if (== i (count coll))
         result
         (let [entry (find smap (nth coll i))]
           (recur (inc i) (if entry (assoc result i (val entry)) result)))))
     (map (fn [item] (replacement smap item)) coll))))

(defn random-sample
  "Keeps each item with the probability prob, lazily. Every run draws the same series."
  ([prob] (as-stage "random-sample" (filter-transducer (chance prob))))
  ([prob coll] (filter (chance prob) coll)))

(defn ^:internal chance [prob]
  (fn [_item] (< (rand) prob)))

(defn mapv
  "Like map, but eager: it returns a vector."
  ([f coll] (gathered (fn [results item] (conj! results (f item))) coll))
  ([f c1 c2] (vec (map f c1 c2)))
  ([f c1 c2 c3] (vec (map f c1 c2 c3)))
  ([f c1 c2 c3 & colls] (vec (apply map f c1 c2 c3 colls))))

(defn filterv
  "Like filter, but eager: it returns a vector."
  [pred coll]
  (gathered (fn [kept item] (if (pred item) (conj! kept item) kept)) coll))

(defn ^:internal gathered [add coll]
  (persistent! (reduce add (transient []) coll)))
