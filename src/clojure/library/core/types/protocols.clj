;; Protocols, and extending them to existing classes.

(defn ^:internal protocol-signatures
  "A map from the keyword of each method of a defprotocol to the metadata of its var."
  [protocol specs]
  (reduce (fn [known [method & more]]
            (let [[arglists [doc]] (split-with vector? more)
                  tag (:tag (meta method))
                  hinted (when (symbol? tag) (resolve tag))
                  complain #(throw (IllegalArgumentException. (apply str %&)))]
              (when (or (empty? arglists) (some empty? arglists))
                (complain "Definition of function " method " in protocol " protocol " must take at least one arg."))
              (when (get known (keyword method))
                (complain "Function " method " in protocol " protocol " was redefined. Specify all arities in single definition."))
              (assoc known (keyword method)
                     (merge (meta method)
                            {:tag (if (class? hinted) (symbol (.getName hinted)) tag)
                             :name (with-meta method nil)
                             :arglists (apply list arglists)
                             :doc doc}))))
          nil
          specs))

(defn ^:internal warn-of-overwriting [protocol method]
  (when-let [old (resolve method)]
    (let [owner (:protocol (meta old))
          full (str "#'" *ns* "/" protocol)]
      (when (and (var? old) (bound? old) (not= full (str owner)))
        (binding [*out* *err*]
          (println "Warning: protocol" full "is overwriting"
                   (if owner
                     (str "method " method " of protocol " (:name (meta owner)))
                     (str "function " method))))))))

(defmacro defprotocol
  "Defines a named set of functions that dispatch on the class of their first argument. Each is written (name [params]... doc?). With :extend-via-metadata true, a value's metadata can implement them too."
  [name & opts+sigs]
  (loop [options {} [head & more :as specs] opts+sigs]
    (cond
      (string? head) (recur (assoc options :doc head) more)
      (keyword? head) (recur (assoc options head (first more)) (rest more))
      :else (let [sigs (protocol-signatures name specs)
                  names (map :name (vals sigs))]
              (run! #(warn-of-overwriting name %) names)
              `(do (def ~(vary-meta name assoc :doc (:doc options)))
                   ~@(for [method names] `(def ~method))
                   (define-protocol (var ~name) ~options '~sigs)
                   '~name)))))

(defn extenders
  "A seq of the classes that the protocol was extended to. Those that implement it directly are not among them."
  [protocol]
  (keys (:impls protocol)))

(defn ^:internal group-specs
  "Parts a body such as that of reify into pairs of a name and the methods that follow it."
  [specs]
  (loop [groups [] specs (seq specs)]
    (if specs
      (let [[written more] (split-with seq? (rest specs))]
        (recur (conj groups [(first specs) written]) (seq more)))
      groups)))

(defn ^:internal method-map
  "The map that extend takes, for methods as extend-type has them."
  [written]
  (reduce (fn [fns [method & tail]] (assoc fns (keyword (name method)) `(fn ~@tail)))
          {}
          written))

(defmacro extend-type
  "Implements protocols for one class, or for nil. Each protocol is followed by its methods, written as in letfn."
  [t & specs]
  `(extend ~t ~@(mapcat (fn [[protocol written]] [protocol (method-map written)]) (group-specs specs))))

(defmacro extend-protocol
  "Implements one protocol for several classes. Each class is followed by its methods, written as in letfn."
  [p & specs]
  `(do ~@(for [[target written] (group-specs specs)]
           `(extend-type ~target ~p ~@written))))
