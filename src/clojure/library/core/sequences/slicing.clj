;; Functions that keep a part of a sequence.

(defn take
  "A lazy seq of the first n items, one at a time."
  ([n] (as-stage "take" (take-transducer n)))
  ([n coll]
   (lazy-seq
    (when-let [cell (and (pos? n) (seq coll))]
      (cons (working-on (first cell)) (take (dec n) (rest cell)))))))

(defn take-while
  "A lazy seq of the items before the first for which pred is falsey."
  ([pred] (as-stage "take-while" (take-while-transducer pred)))
  ([pred coll]
   (lazy-seq
    (when-let [cell (seq coll)]
      (let [item (working-on (first cell))]
        (if (pred item)
          (cons item (take-while pred (rest cell)))
          (left-out)))))))

(defn nthnext
  "The seq after the first n items, or nil. It is eager."
  [coll n]
  (loop [cell (seq coll) left n]
    (if (and cell (pos? left))
      (recur (next cell) (dec left))
      cell)))

(defn nthrest
  "What follows the first n items. It realizes those at once, and no more."
  [coll n]
  (if-let [cell (and (pos? n) (seq coll))]
    (recur (rest cell) (dec n))
    coll))

(defn drop
  "A lazy seq of all but the first n items."
  ([n] (as-stage "drop" (drop-transducer n)))
  ([n coll] (lazy-seq (skipping n coll))))

(defn ^:internal skipping [n coll]
  (let [cell (seq coll)]
    (if (and (pos? n) cell)
      (let [others (rest cell)]
        (passed-over cell)
        (recur (dec n) others))
      cell)))

(defn drop-while
  "A lazy seq of the items from the first for which pred is falsey."
  ([pred] (as-stage "drop-while" (drop-while-transducer pred)))
  ([pred coll]
   (let [skip (fn [remaining]
                (let [cell (seq remaining)]
                  (if (and cell (pred (working-on (first cell))))
                    (do (left-out) (recur (rest cell)))
                    cell)))]
     ;; Once pred has thrown, skip is nil here, and a second read fails as the JVM's does.
     (lazy-seq (skip coll)))))

(defn take-nth
  "A lazy seq of the first item and every nth after it."
  ([n] (as-stage "take-nth" (take-nth-transducer n)))
  ([n coll]
   (lazy-seq
    (when-let [cell (seq coll)]
      (cons (first cell) (take-nth n (drop n cell)))))))

(defn drop-last
  "A lazy seq of all but the last n items, or the last one. It reads n items ahead."
  ([coll] (drop-last 1 coll))
  ([n coll] (map (fn [item _ahead] item) coll (drop n coll))))

(defn take-last
  "The last n items, or nil. It is eager."
  [n coll]
  (loop [behind (seq coll) ahead (seq (drop n coll))]
    (if (nil? ahead)
      behind
      (recur (next behind) (next ahead)))))

(defn butlast
  "All but the last item, or nil. It is eager."
  [coll]
  (loop [kept [] cell coll]
    (if-not (next cell)
      (seq kept)
      (recur (conj kept (first cell)) (next cell)))))

(defn split-at
  "A vector of two lazy seqs: the first n items, and the others."
  [n coll]
  [(take n coll) (drop n coll)])

(defn splitv-at
  "Like split-at, but the first n items are in a vector. It is from Clojure 1.12."
  [n coll]
  [(front n coll) (drop n coll)])

(defn ^:internal front [n coll]
  (into [] (take n) coll))

(defn split-with
  "A vector of two lazy seqs: the items that pass pred from the start, and the others."
  [pred coll]
  [(take-while pred coll) (drop-while pred coll)])

(defn ^:internal unseen
  "Like the JVM's, it reads with nth, and so refuses a set or a map."
  [seen coll]
  (lazy-seq
   (loop [remaining coll]
     (let [item (nth remaining 0 nil)]
       (when-let [cell (seq remaining)]
         (if (contains? seen (working-on item))
           (do (left-out) (recur (rest cell)))
           (cons item (unseen (conj seen item) (rest cell)))))))))

(defn distinct
  "A lazy seq of the items without any that came before."
  ([] (as-stage "distinct" (distinct-transducer)))
  ([coll] (unseen #{} coll)))

(defn dedupe
  "The items without any that equals the one just before. It realizes as sequence does."
  ([] (as-stage "dedupe" (dedupe-transducer)))
  ([coll] (sequence (dedupe) coll)))
