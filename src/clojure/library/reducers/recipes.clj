;; Collections that hold no items: each changes the function that its source is reduced with.

(defn reducer
  "A collection that, reduced with f, reduces coll with (xf f)."
  [coll xf]
  (reify clojure.core.protocols/CollReduce
    (coll-reduce [_ f] (clojure.core/reduce (xf f) (f) coll))
    (coll-reduce [_ f init] (clojure.core/reduce (xf f) init coll))))

(defn folder
  "Like reducer, but fold can split it wherever it can split coll."
  [coll xf]
  (reify
    clojure.core.protocols/CollReduce
    (coll-reduce [_ f] (clojure.core/reduce (xf f) (f) coll))
    (coll-reduce [_ f init] (clojure.core/reduce (xf f) init coll))
    CollFold
    (coll-fold [_ n combinef reducef] (coll-fold coll n combinef (xf reducef)))))

(defn- mapping
  "Passes (f item), or (f key value), to step."
  [f step]
  (fn ([total item] (step total (f item)))
    ([total k v] (step total (f k v)))))

(defn- gating
  "Passes on to step what pred accepts. For the rest it calls otherwise on the result so far."
  [pred otherwise step]
  (fn ([total item] (if (pred item) (step total item) (otherwise total)))
    ([total k v] (if (pred k v) (step total k v) (otherwise total)))))

(defn- countdown
  "A predicate that is true the first n times."
  [n]
  (let [left (atom n)]
    (fn [& _] (>= (swap! left dec) 0))))

(defn map
  "A foldable recipe for f of each item. Nothing runs until it is reduced."
  ([f] (partial map f))
  ([f coll] (folder coll (partial mapping f))))

(defn mapcat
  "A foldable recipe for the items of f of each item."
  ([f] (partial mapcat f))
  ([f coll] (folder coll #(mapping f (clojure.core/cat %)))))

(defn filter
  "A foldable recipe for the items that pred accepts."
  ([pred] (partial filter pred))
  ([pred coll] (folder coll (partial gating pred identity))))

(defn remove
  "A foldable recipe for the items that pred rejects."
  ([pred] (partial remove pred))
  ([pred coll] (filter (complement pred) coll)))

(defn flatten
  "A foldable recipe for the leaves of nested sequential collections."
  ([] flatten)
  ([coll] (mapcat #(if (sequential? %) (flatten %) [%]) coll)))

(defn take-while
  "A recipe for the items before the first that pred rejects."
  ([pred] (partial take-while pred))
  ([pred coll] (reducer coll (partial gating pred reduced))))

(defn take
  "A recipe for the first n items. It stops on seeing one more."
  ([n] (partial take n))
  ([n coll] (reducer coll #(gating (countdown n) reduced %))))

(defn drop
  "A recipe for the items after the first n."
  ([n] (partial drop n))
  ([n coll] (reducer coll #(gating (complement (countdown n)) identity %))))
