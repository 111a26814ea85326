;; Building and updating collections.

(defn vec
  "A vector of the items of coll. It is eager."
  [coll]
  (if (and (vector? coll) (not (map-entry? coll)))
    (with-meta coll nil)
    (reduce conj [] coll)))

(defn set
  "A set of the items of coll. It is eager."
  [coll]
  (if (set? coll)
    (with-meta coll nil)
    (reduce conj #{} coll)))

(defn zipmap
  "A map of each key to the value in the same position, up to the shorter of the two."
  [keys vals]
  (loop [result {} left (seq keys) right (seq vals)]
    (if (and left right)
      (recur (assoc result (first left) (first right)) (next left) (next right))
      result)))

(defn get-in
  "Follows a path of keys into nested collections."
  ([m ks] (reduce get m ks))
  ([m ks not-found]
   (reduce (fn [level k]
             (let [inner (get level k ::none)]
               (if (identical? inner ::none) (reduced not-found) inner)))
           m
           ks)))

(defn update
  "m with the value under k replaced by f of that value and args."
  ([m k f] (let [old (get m k)] (assoc m k (f old))))
  ([m k f x] (let [old (get m k)] (assoc m k (f old x))))
  ([m k f x & more] (update m k #(apply f % x more))))

(defn update-in
  "Like update, at the end of a path of keys. Missing levels become maps."
  [m ks f & args]
  (update m (first ks) (fn [inner]
                         (if-let [deeper (next ks)]
                           (apply update-in inner deeper f args)
                           (apply f inner args)))))

(defn assoc-in
  "Like assoc, at the end of a path of keys. Missing levels become maps."
  [m ks v]
  (assoc m (first ks) (if-let [deeper (next ks)]
                        (assoc-in (get m (first ks)) deeper v)
                        v)))

(defn merge
  "One map with the entries of all. Of equal keys, the last wins."
  [& maps]
  (when (some identity maps)
    (reduce conj (or (first maps) {}) (next maps))))

(defn merge-with
  "Like merge, but the values of equal keys are combined with f."
  [f & maps]
  (when (some identity maps)
    (reduce (fn [merged entry]
              (let [k (key entry)]
                (assoc merged k (if (contains? merged k) (f (get merged k) (val entry)) (val entry)))))
            (or (first maps) {})
            (apply concat (next maps)))))

(defn select-keys
  "A map of just the entries whose keys are in keyseq."
  [map keyseq]
  (with-meta (into {} (keep #(find map %)) keyseq) (meta map)))

(defn update-vals
  "m with f applied to each value."
  [m f]
  (with-meta (reduce-kv #(assoc %1 %2 (f %3)) (or (empty m) {}) m) (meta m)))

(defn update-keys
  "m with f applied to each key."
  [m f]
  (with-meta (reduce-kv #(assoc %1 (f %2) %3) {} m) (meta m)))

(defn group-by
  "A map from each result of f to a vector of the items that gave it."
  [f coll]
  (reduce (fn [groups item]
            (let [label (f item)]
              (assoc groups label (conj (get groups label []) item))))
          {}
          coll))

(defn frequencies
  "A map from each distinct item to how often it occurs."
  [coll]
  (reduce (fn [tally item] (assoc tally item (inc (get tally item 0)))) {} coll))

(defn distinct?
  "Whether no two of the arguments are equal."
  [x & more]
  (= (count (set (cons x more))) (inc (count more))))

(defn vary-meta
  "An equal value whose metadata is f of the old metadata and args."
  [obj f & args]
  (with-meta obj (apply f (meta obj) args)))

(defn rand-nth
  "One of the items. Every run draws the same series."
  [coll]
  (nth coll (rand-int (count coll))))

(defn shuffle
  "A vector of the items in a random order. Every run draws the same series."
  [coll]
  (reduce (fn [items i]
            (let [j (rand-int (inc i))]
              (assoc items i (items j) j (items i))))
          (vec coll)
          (range (count coll))))
