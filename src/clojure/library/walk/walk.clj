;; Rebuilding nested data.

(defn- rebuild
  "A collection of the same kind as form that holds what f makes of each item."
  [f form]
  (cond
    (list? form) (apply list (map f form))
    (instance? clojure.lang.IMapEntry form) (clojure.lang.MapEntry. (f (key form)) (f (val form)))
    (seq? form) (doall (map f form))
    (instance? clojure.lang.IRecord form) (reduce #(conj %1 (f %2)) form form)
    :else (into (empty form) (map f form))))

(defn walk
  "Rebuilds form from inner of each of its items, one level deep, and calls outer on the result."
  [inner outer form]
  (callable outer)
  (outer (if (coll? form) (rebuild inner form) form)))

(defn postwalk
  "Replaces every part of form by f of it, the innermost parts first."
  [f form]
  (walk #(postwalk f %) f form))

(defn prewalk
  "Replaces form by f of it, and then does the same to each part of the result."
  [f form]
  (walk #(prewalk f %) identity (f form)))

(defn- announce [part]
  (print "Walked: ")
  (prn part)
  part)

(defn postwalk-demo
  "Prints each part of form in the order that postwalk meets them."
  [form]
  (postwalk announce form))

(defn prewalk-demo
  "Prints each part of form in the order that prewalk meets them."
  [form]
  (prewalk announce form))

(defn- rename-all-keys [rename? rename form]
  (let [renamed (fn [[k v]] [(if (rename? k) (rename k) k) v])]
    (postwalk #(if (map? %) (into {} (map renamed %)) %) form)))

(defn keywordize-keys
  "m with each string key, at any depth, turned into a keyword."
  [m]
  (rename-all-keys string? keyword m))

(defn stringify-keys
  "m with each keyword key, at any depth, turned into its name."
  [m]
  (rename-all-keys keyword? name m))

(defn- replacer [smap]
  #(if (contains? smap %) (smap %) %))

(defn prewalk-replace
  "Swaps each part of form that is a key of smap for its value, from the outside in."
  [smap form]
  (prewalk (replacer smap) form))

(defn postwalk-replace
  "Swaps each part of form that is a key of smap for its value, from the inside out."
  [smap form]
  (postwalk (replacer smap) form))

(defn macroexpand-all
  "form with every macro call in it expanded, at any depth."
  [form]
  (prewalk #(if (seq? %) (macroexpand %) %) form))
