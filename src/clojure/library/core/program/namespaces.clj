(defn refer
  "Makes the public vars of a namespace usable here without a prefix. Filters are :only, :exclude and :rename."
  [ns-sym & filters]
  (let [{:keys [only exclude rename] listed :refer} filters
        publics (ns-publics ns-sym)
        wanted (or (when (sequential? listed) listed) only (keys publics))]
    (doseq [name (remove (set exclude) wanted)]
      (refer-var (get rename name name)
                 (or (publics name) (throw (Error. (str name " does not exist"))))))))

(defmacro refer-clojure
  "Like refer, for clojure.core."
  [& filters]
  `(refer '~'clojure.core ~@filters))

(defn ^:internal load-spec
  "Loads the namespace of one argument of require or use."
  [spec refer-all?]
  (let [[lib & {:as options}] (if (sequential? spec) spec [spec])]
    (cond
      (bundled? (str lib)) (load-bundled (str lib))
      (not (find-ns lib)) (throw (java.io.IOException. (str "Could not locate " lib ": it is not one of the namespaces that come with Realized."))))
    (when-let [short (:as options)]
      (alias short lib))
    (when (or refer-all? (:refer options))
      (apply refer lib (apply concat options)))))

(defn require
  "Loads namespaces. A vector gives options after the name: :as and :refer."
  [& args]
  (run! #(load-spec % false) (remove keyword? args)))

(defn use
  "Like require, and then refers all of each namespace."
  [& args]
  (run! #(load-spec % true) (remove keyword? args)))

(defmacro ns
  "Switches to a namespace, and runs its :require, :use and :refer-clojure clauses."
  [name & references]
  (let [clauses (filter seq? references)
        quoted (fn [[kind & args]]
                 (cons (symbol "clojure.core" (clojure.core/name kind)) (for [arg args] `'~arg)))]
    `(do (in-ns '~name)
         ~@(when (not-any? #(= :refer-clojure (first %)) clauses) [`(refer-clojure)])
         ~@(map quoted clauses)
         nil)))
