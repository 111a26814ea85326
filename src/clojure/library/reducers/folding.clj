;; Reducing a collection whole, or in pieces on several threads.

(defn reduce
  "Like the core's reduce, but it starts from (f) by default, and gives f a map's keys and values apart."
  ([f coll] (reduce f (f) coll))
  ([f init coll]
   ((if (instance? java.util.Map coll) reduce-kv clojure.core/reduce) f init coll)))

(defprotocol CollFold
  "A collection that knows how to split itself for fold."
  (coll-fold [coll n combinef reducef] "Reduces pieces of about n items, and combines the results."))

(defn fold
  "Reduces pieces of about n items (512) with reducef, each from (combinef), and joins the results with combinef. The pieces of a vector run in parallel."
  ([reducef coll] (fold reducef reducef coll))
  ([combinef reducef coll] (fold 512 combinef reducef coll))
  ([n combinef reducef coll] (coll-fold coll n combinef reducef)))

(defn- fold-both [left right n combinef reducef]
  (let [later (future (coll-fold right n combinef reducef))]
    (combinef (coll-fold left n combinef reducef)
              (try @later
                   (catch java.util.concurrent.ExecutionException failure
                     (throw (ex-cause failure)))))))

(defn- fold-whole [coll _ combinef reducef]
  (reduce reducef (combinef) coll))

(defn- fold-vector [items n combinef reducef]
  (if (<= (count items) (max n 1))
    (fold-whole items n combinef reducef)
    (let [middle (quot (count items) 2)]
      (fold-both (subvec items 0 middle) (subvec items middle) n combinef reducef))))

(extend nil CollFold {:coll-fold fold-whole})
(extend Object CollFold {:coll-fold fold-whole})
(extend clojure.lang.IPersistentVector CollFold {:coll-fold fold-vector})

(defn monoid
  "A combining function for fold: op of two arguments, and (ctor) of none."
  [op ctor]
  (fn ([] (ctor)) ([a b] (op a b))))

(deftype Cat [cnt left right]
  clojure.lang.Counted
  (count [_] cnt)
  clojure.lang.Seqable
  (seq [_] (concat left right))
  clojure.core.protocols/CollReduce
  (coll-reduce [this f] (clojure.core/reduce f (f) this))
  (coll-reduce [this f init] (clojure.core/reduce f init (seq this)))
  CollFold
  (coll-fold [_ n combinef reducef] (fold-both left right n combinef reducef)))

(defn cat
  "A combining function that joins two collections without copying them. Given nothing it makes an ArrayList; given ctor, it returns a cat that starts from (ctor)."
  ([] (java.util.ArrayList.))
  ([ctor] (monoid cat ctor))
  ([left right]
   (let [before (count left)
         after (count right)]
     (cond
       (zero? before) right
       (zero? after) left
       :else (Cat. (+ before after) left right)))))

(defn append!
  "Adds x to the Java collection acc, and returns acc."
  [acc x]
  (.add acc x)
  acc)

(defn foldcat
  "Folds the items of coll into one collection, in order."
  [coll]
  (fold cat append! coll))
