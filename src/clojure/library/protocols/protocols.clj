(defprotocol CollReduce
  "A source of items for reduce, which uses it where a deftype or reify implements it directly."
  (coll-reduce [coll f] [coll f val] "Reduces coll with f."))

(defprotocol InternalReduce
  "A seq that can be reduced."
  (internal-reduce [seq f start] "Reduces the seq with f, from start."))

(defprotocol IKVReduce
  "A source of keys and values."
  (kv-reduce [amap f init] "Reduces with f of the result so far, a key and its value."))

(defprotocol Datafiable
  "Something that can describe itself as plain data."
  :extend-via-metadata true
  (datafy [o] "o as plain data. By default that is o itself."))

(defprotocol Navigable
  "A collection whose items may stand for something else, as a link does."
  :extend-via-metadata true
  (nav [coll k v] "What v, found in coll under k, stands for. By default that is v itself."))

(doseq [target (list nil Object)]
  (extend target
    CollReduce {:coll-reduce (fn ([coll f] (reduce f coll)) ([coll f init] (reduce f init coll)))}
    InternalReduce {:internal-reduce (fn [cells f init] (reduce f init cells))}
    IKVReduce {:kv-reduce (fn [coll f init] (reduce-kv f init coll))}
    Datafiable {:datafy identity}
    Navigable {:nav (fn [_ _ value] value)}))
