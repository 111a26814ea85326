(defn all-ns
  "A seq of all namespaces."
  []
  (lazy-seq (namespace-list)))

(defn refer
  "Makes the public vars of a namespace usable here without a prefix. Filters are :only, :exclude and :rename."
  [ns-sym & filters]
  (refer-filtered ns-sym (apply hash-map filters)))

(defmacro refer-clojure
  "Like refer, for clojure.core."
  [& filters]
  `(refer '~'clojure.core ~@filters))

(defmacro import
  "Lets classes go by their short names. Each spec is a full name, or a list of a package and names in it."
  [& specs]
  `(do ~@(for [written specs
               :let [spec (if (and (seq? written) (= 'quote (first written))) (second written) written)]
               full-name (if (symbol? spec) [(str spec)] (map #(str (first spec) "." %) (rest spec)))]
           (list 'clojure.core/import* full-name))))

(defmacro with-loading-context
  "Runs the body. On the JVM it also chooses a class loader."
  [& body]
  `((fn [] ~@body)))

(defmacro ns
  "Switches to a namespace, and runs its :require, :use, :import, :refer, :refer-clojure and :load clauses."
  {:arglists '([name docstring? attr-map? references*])}
  [name & references]
  (let [described (reduce (fn [described part]
                            (cond
                              (string? part) (assoc described :doc part)
                              (map? part) (merge described part)
                              :else described))
                          (meta name)
                          references)
        clauses (filter #(and (sequential? %) (not= :gen-class (first %))) references)]
    `(do (in-ns '~name)
         ~@(when described [`(reset-meta! (the-ns '~name) ~described)])
         (with-loading-context
           ~@(when (not-any? #(= :refer-clojure (first %)) clauses) [`(refer '~'clojure.core)])
           ~@(for [[kind & args] clauses]
               (cons (symbol "clojure.core" (clojure.core/name kind)) (for [arg args] `'~arg))))
         (note-library '~name))))
