(defn datafy
  "x as plain data, by the Datafiable protocol. A new value notes x and its class in its metadata."
  [x]
  (let [data (clojure.core.protocols/datafy x)]
    (if (and (instance? clojure.lang.IObj data) (not (identical? data x)))
      (vary-meta data assoc :clojure.datafy/obj x :clojure.datafy/class (symbol (.getName (class x))))
      data)))

(defn nav
  "What v, found in coll under k, stands for, by the Navigable protocol."
  [coll k v]
  (clojure.core.protocols/nav coll k v))

(extend Throwable clojure.core.protocols/Datafiable {:datafy Throwable->map})

(extend clojure.lang.IRef
  clojure.core.protocols/Datafiable
  {:datafy (fn [reference] (with-meta [@reference] (meta reference)))})
