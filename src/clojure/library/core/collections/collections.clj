;; Building and updating collections.

(defn vec
  "A vector of the items of coll. It is eager."
  [coll]
  (cond
    (and (vector? coll) (instance? clojure.lang.IObj coll))
    (with-meta coll nil)

    (or (instance? clojure.lang.IReduceInit coll) (and (instance? Iterable coll) (not (seq? coll))))
    (persistent! (reduce conj! (transient []) coll))

    (seq? coll)
    (loop [items (transient []) cell (seq coll)]
      (if cell
        (recur (conj! items (first cell)) (next cell))
        (persistent! items)))

    :else (array->vector coll)))

(defn set
  "A set of the items of coll. It is eager."
  [coll]
  (if (set? coll)
    (with-meta coll nil)
    (persistent! (reduce conj! (transient #{}) coll))))

(defn zipmap
  "A map of each key to the value in the same position, up to the shorter of the two."
  [keys vals]
  (loop [result (transient {}) left (seq keys) right (seq vals)]
    (if (and left right)
      (recur (assoc! result (first left) (first right)) (next left) (next right))
      (persistent! result))))

(defn get-in
  "Follows a path of keys into nested collections."
  ([m ks] (reduce get m ks))
  ([m ks not-found]
   (if-let [path (seq ks)]
     (let [inner (get m (first path) ::none)]
       (if (identical? inner ::none)
         not-found
         (recur inner (next path) not-found)))
     m)))

(defn update
  "m with the value under k replaced by f of that value and args."
  ([m k f] (let [old (get m k)] (assoc m k (f old))))
  ([m k f x] (let [old (get m k)] (assoc m k (f old x))))
  ([m k f x y] (let [old (get m k)] (assoc m k (f old x y))))
  ([m k f x y z] (update m k #(f % x y z)))
  ([m k f x y z & more] (update m k #(apply f % x y z more))))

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
    (reduce (fn [merged more] (conj (or merged {}) more)) maps)))

(defn merge-with
  "Like merge, but the values of equal keys are combined with f."
  [f & maps]
  (let [add (fn [merged entry]
              (let [k (key entry)]
                (assoc merged k (if (contains? merged k) (f (get merged k) (val entry)) (val entry)))))]
    (when (some identity maps)
      (reduce (fn [merged more] (reduce add (or merged {}) (seq more))) maps))))

(defn select-keys
  "A map of just the entries whose keys are in keyseq."
  [map keyseq]
  (with-meta (reduce (fn [kept k] (conj kept (find map k))) {} (seq keyseq))
    (meta map)))

(defn ^:internal rebuilt
  "The transient of base after step has seen each key and value of m, with the metadata of m."
  [base step m]
  (with-meta (persistent! (reduce-kv step (transient base) m)) (meta m)))

(defn update-vals
  "m with f applied to each value."
  [m f]
  (rebuilt (if (editable? m) m {}) #(assoc! %1 %2 (f %3)) m))

(defn update-keys
  "m with f applied to each key."
  [m f]
  (rebuilt {} #(assoc! %1 (f %2) %3) m))

(defn group-by
  "A map from each result of f to a vector of the items that gave it."
  [f coll]
  (let [file (fn [groups item]
               (let [label (f item)]
                 (assoc! groups label (conj (get groups label []) item))))]
    (persistent! (reduce file (transient {}) coll))))

(defn frequencies
  "A map from each distinct item to how often it occurs."
  [coll]
  (let [mark (fn [tally item] (assoc! tally item (inc (get tally item 0))))]
    (persistent! (reduce mark (transient {}) coll))))

(defn distinct?
  "Whether no two of the arguments are equal."
  ([x] true)
  ([x y] (not= x y))
  ([x y & more]
   (and (not= x y)
        (loop [seen (hash-set x y) others more]
          (or (nil? others)
              (let [item (first others) later (next others)]
                (and (not (contains? seen item))
                     (recur (conj seen item) later))))))))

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
  (let [items (java.util.ArrayList. (as-instance "java.util.Collection" coll))]
    (java.util.Collections/shuffle items)
    (vec items)))

(defmacro defstruct
  "Defines name as a basis for maps that always have these keys. Records have replaced it."
  [name & keys]
  (list 'def name (cons `create-struct keys)))

(defn accessor
  "A function that reads key from the maps of the basis s."
  [s key]
  (if (contains? (struct s) key)
    #(struct-field s % key)
    (throw (IllegalArgumentException. "Not a key of struct"))))
