;; Lazy functions that go through their input item by item, and keep its chunks.

(defmacro ^:internal sifting
  "A lazy seq over coll. For each item, outcome gives an element or ::none.
  `again` is the call that carries on, less its last argument: the remaining items."
  [[item coll] again outcome]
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
                (if (identical? element# ::none) (left-out) (chunk-append outputs# element#)))
              (recur (inc i#))))
          (chunk-cons (chunk outputs#) (~@again (chunk-rest cell#))))
        (let [~item (working-on (first cell#))
              element# ~outcome]
          (if (identical? element# ::none)
            (do (left-out) (~@again (rest cell#)))
            (cons element# (~@again (rest cell#)))))))))

(defn ^:internal in-step
  "A lazy seq of vectors: the first item of each collection, then the second of each, and so on."
  [colls]
  (lazy-seq
   (let [cells (map seq colls)]
     (when (every? identity cells)
       (cons (mapv first cells) (in-step (map rest cells)))))))

(defn map
  "A lazy seq of f applied to each item. It works a whole chunk at a time on one chunked collection, and item by item on several."
  ([f] (map-transducer f))
  ([f coll] (sifting [item coll] (map f) (f item)))
  ([f c1 c2]
   (lazy-seq
    (let [left (seq c1) right (seq c2)]
      (when (and left right)
        (cons (f (working-on (first left)) (working-on (first right)))
              (map f (rest left) (rest right)))))))
  ([f c1 c2 & colls]
   (map (fn [items] (apply f items)) (in-step (list* c1 c2 colls)))))

(defn filter
  "A lazy seq of the items for which pred is truthy. It tests a whole chunk at a time."
  ([pred] (filter-transducer pred))
  ([pred coll] (sifting [item coll] (filter pred) (if (pred item) item ::none))))

(defn remove
  "A lazy seq of the items for which pred is falsey."
  ([pred] (filter (complement pred)))
  ([pred coll] (sifting [item coll] (remove pred) (if (pred item) ::none item))))

(defn keep
  "A lazy seq of the results of f that are not nil. It keeps false."
  ([f] (comp (map f) (remove nil?)))
  ([f coll] (sifting [item coll] (keep f) (if-some [result (f item)] result ::none))))

(defn ^:internal numbering
  "A function of one item that passes f the number of calls before it too."
  [f]
  (let [index (box -1)]
    (fn [item] (f (fill-box index (inc (unbox index))) item))))

(defn map-indexed
  "Like map, but f gets the index of each item and then the item."
  ([f] (fn [rf] ((map (numbering f)) rf)))
  ([f coll] (map (numbering f) coll)))

(defn keep-indexed
  "Like keep, but f gets the index of each item and then the item."
  ([f] (fn [rf] ((keep (numbering f)) rf)))
  ([f coll] (keep (numbering f) coll)))

(defn mapcat
  "Maps f and joins the results. It calls f on the first four items straight away."
  ([f] (comp (map f) cat))
  ([f & colls]
   (let [parts (helper-stage "mapcat" "map" (apply map f colls))]
     (apply concat parts))))

(defn replace
  "Swaps each item that is a key of smap for its value. A vector gives a vector; all else, a lazy seq."
  ([smap] (map (fn [item] (get smap item item))))
  ([smap coll]
   (if (vector? coll)
     (into (empty coll) (replace smap) coll)
     (map (fn [item] (get smap item item)) coll))))

(defn mapv
  "Like map, but eager: it returns a vector."
  ([f coll] (reduce (fn [results item] (conj results (f item))) [] coll))
  ([f coll & colls] (into [] (apply map f coll colls))))

(defn filterv
  "Like filter, but eager: it returns a vector."
  [pred coll]
  (reduce (fn [kept item] (if (pred item) (conj kept item) kept)) [] coll))
