(defprotocol CollReduce
  "A source of items for reduce, and so for into and transduce."
  (coll-reduce [coll f] [coll f val] "Reduces coll with f."))

(defprotocol InternalReduce
  "A seq that can be reduced."
  (internal-reduce [seq f start] "Reduces the seq with f, from start."))

(defprotocol IKVReduce
  "A source of keys and values for reduce-kv."
  (kv-reduce [amap f init] "Reduces with f of the result so far, a key and its value."))

(defprotocol Datafiable
  "Something that can describe itself as plain data."
  :extend-via-metadata true
  (datafy [o] "o as plain data. By default that is o itself."))

(defprotocol Navigable
  "A collection whose items may stand for something else, as a link does."
  :extend-via-metadata true
  (nav [coll k v] "What v, found in coll under k, stands for. By default that is v itself."))

;; :bundled tells reduce and reduce-kv that these only lead back to them. The classes are those that
;; the JVM extends, so that extending a more general one leaves Clojure's own collections alone.
(let [by-reduce (with-meta {:coll-reduce (fn ([coll f] (reduce f coll)) ([coll f init] (reduce f init coll)))}
                  {:bundled true})]
  (doseq [target (list nil Object Iterable clojure.lang.IReduceInit clojure.lang.ASeq clojure.lang.LazySeq
                  clojure.lang.PersistentVector)]
    (extend target CollReduce by-reduce)))

(doseq [target (list nil Object clojure.lang.IKVReduce)]
  (extend target
    IKVReduce (with-meta {:kv-reduce (fn [coll f init] (reduce-kv f init coll))} {:bundled true})))

(doseq [target (list nil Object)]
  (extend target
    InternalReduce {:internal-reduce (fn [cells f init] (reduce f init cells))}
    Datafiable {:datafy identity}
    Navigable {:nav (fn [_ _ value] value)}))
