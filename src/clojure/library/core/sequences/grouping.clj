;; Lazy functions that regroup or weave sequences.

(defn ^:internal windows
  "Runs of n items, step apart, each cut by (cut n items). The first that falls short goes to ending."
  [cut n step ending coll]
  (lazy-seq
   (when-let [cell (seq coll)]
     (let [window (grouped (cut n cell) step)]
       (if (= n (count window))
         (cons window (windows cut n step ending (nthrest cell step)))
         (when ending (list (ending window))))))))

(defn ^:internal take-now [n coll]
  (doall (take n coll)))

(defn partition
  "A lazy seq of groups of n items, step apart. A short last group is dropped, or filled from pad."
  ([n coll] (partition n n coll))
  ([n step coll] (windows take-now n step nil coll))
  ([n step pad coll] (windows take-now n step (fn [short] (take n (concat short pad))) coll)))

(defn partitionv
  "Like partition, but each group is a vector. It is from Clojure 1.12."
  ([n coll] (partitionv n n coll))
  ([n step coll] (windows front n step nil coll))
  ([n step pad coll] (windows front n step (fn [short] (front n (concat short pad))) coll)))

(defn partition-all
  "Like partition, but it keeps the short groups at the end."
  ([n] (as-stage "partition-all" (partition-all-transducer (long (num n)))))
  ([n coll] (partition-all n n coll))
  ([n step coll]
   (lazy-seq
    (when-let [cell (seq coll)]
      (cons (grouped (take-now n cell) step) (partition-all n step (nthrest cell step)))))))

(defn partitionv-all
  "Like partition-all, but each group is a vector. It is from Clojure 1.12."
  ([n] (partition-all n))
  ([n coll] (partitionv-all n n coll))
  ([n step coll]
   (lazy-seq
    (when-let [cell (seq coll)]
      (cons (grouped (front n cell) step) (partitionv-all n step (drop step cell)))))))

(defn partition-by
  "A lazy seq of groups, with a new one each time that f gives a different result."
  ([f] (as-stage "partition-by" (partition-by-transducer f)))
  ([f coll]
   (lazy-seq
    (when-let [cell (seq coll)]
      (let [label (f (first cell))
            group (cons (first cell) (take-while (fn [item] (= label (f item))) (next cell)))]
        (cons group (partition-by f (lazy-seq (drop (count group) cell)))))))))

(defn interleave
  "A lazy seq of the first item of each collection, then the second of each, until one runs out."
  ([] ())
  ([c1] (lazy-seq c1))
  ([c1 c2]
   (lazy-seq
    (let [left (seq c1) right (seq c2)]
      (when (and left right)
        (cons (first left) (cons (first right) (interleave (rest left) (rest right))))))))
  ([c1 c2 & colls]
   (lazy-seq
    (let [cells (map seq (list* c1 c2 colls))]
      (when (every? identity cells)
        (concat (map first cells) (apply interleave (map rest cells))))))))

(defn interpose
  "A lazy seq of the items with sep between each two."
  ([sep] (as-stage "interpose" (interpose-transducer sep)))
  ([sep coll] (drop 1 (interleave (repeat sep) coll))))

(defn tree-seq
  "A lazy seq of the nodes of a tree, each before its children."
  [branch? children root]
  (lazy-seq
   (cons root
         (when (branch? root)
           (mapcat (fn [child] (tree-seq branch? children child)) (children root))))))

(defn xml-seq
  "A lazy seq of an XML element and all that is nested under its :content."
  [root]
  (tree-seq (fn [node] (not (string? node))) (fn [element] (seq (:content element))) root))

(defn flatten
  "A lazy seq of everything in nested lists, vectors and seqs that is not itself one."
  [x]
  (remove sequential? (rest (tree-seq sequential? seq x))))
