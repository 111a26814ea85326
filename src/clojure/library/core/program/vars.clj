;; Defining and rebinding vars.

(defmacro declare
  "Makes vars without values, so that code can name them before they are defined."
  [& names]
  `(do ~@(for [name names] `(def ~(vary-meta name assoc :declared true)))))

(defmacro defonce
  "Like def, but expr is not evaluated if the var has a value already."
  [name expr]
  `(let [v# (def ~name)]
     (when-not (.hasRoot v#)
       (def ~name ~expr))))

(defmacro definline
  "Defines a function whose calls are replaced, like a macro's, by the form that the body returns."
  [name & decl]
  (let [[described [params template]] (split-with (complement vector?) decl)
        expander `(fn ~name ~params ~template)]
    `(do (defn ~name ~@described ~params ~(apply (eval expander) params))
         (alter-meta! (var ~name) assoc :inline ~expander)
         (var ~name))))

(defn test
  "Calls the function under :test in the metadata of a var, and returns :ok; or :no-test if there is none."
  [v]
  (if-let [check (:test (meta v))]
    (do (check) :ok)
    :no-test))

(defn ^:internal paired-bindings
  "Checks that bindings is a vector of names and values, and returns it."
  [form bindings]
  (demand (vector? bindings) form "a vector for its binding")
  (demand (even? (count bindings)) form "an even number of forms in binding vector")
  bindings)

(defn ^:internal var-pairs
  "Turns names and values into vars and values."
  [bindings]
  (mapcat (fn [[name value]] [`(var ~name) value]) (partition 2 bindings)))

(defmacro binding
  "Gives dynamic vars new values on this thread until the body returns. A lazy seq realized later does not see them."
  [bindings & body]
  `(let []
     (push-thread-bindings (hash-map ~@(var-pairs (paired-bindings &form bindings))))
     (try ~@body (finally (pop-thread-bindings)))))

(defn with-bindings*
  "Calls f with args while the vars in binding-map are bound to its values."
  [binding-map f & args]
  (push-thread-bindings binding-map)
  (try (apply f args) (finally (pop-thread-bindings))))

(defmacro with-bindings
  "Runs the body while the vars in binding-map are bound to its values."
  [binding-map & body]
  `(with-bindings* ~binding-map (fn [] ~@body)))

(defn bound-fn*
  "A function like f that runs with the dynamic bindings of this moment, whenever it is called."
  [f]
  (partial with-bindings* (get-thread-bindings) f))

(defmacro bound-fn
  "Like fn, but the function keeps the dynamic bindings of this moment."
  [& fntail]
  `(bound-fn* (fn ~@fntail)))

(defn with-redefs-fn
  "Calls func while the roots of the vars in binding-map are its values, for all threads."
  [binding-map func]
  (redefs-begin binding-map)
  (let [install (fn [roots] (doseq [[target root] roots] (.bindRoot target root)))
        originals (mapv (fn [target] [target (.getRawRoot (as-receiver target "clojure.lang.Var" "getRawRoot()" "v"))]) (keys binding-map))]
    (try
      (install binding-map)
      (func)
      (finally (install originals) (redefs-end)))))

(defmacro with-redefs
  "Replaces the roots of vars, for all threads, until the body returns. A lazy seq realized later sees the originals."
  [bindings & body]
  `(with-redefs-fn ~(reduce conj {} (map vec (partition 2 (var-pairs bindings)))) (fn [] ~@body)))

(defmacro with-local-vars
  "Names new vars for the body, bound on this thread to the values. Use var-get and var-set on them."
  [name-vals-vec & body]
  (let [names (map first (partition 2 (paired-bindings &form name-vals-vec)))]
    `(let [~@(mapcat (fn [name] [name `(.setDynamic (clojure.lang.Var/create))]) names)]
       (push-thread-bindings (hash-map ~@name-vals-vec))
       (try ~@body (finally (pop-thread-bindings))))))

(defn macroexpand
  "Expands form until its head is no longer a macro. It leaves the forms inside alone."
  [form]
  (let [expansion (macroexpand-1 form)]
    ;; Not recur: a macro that never stops expanding must overflow the stack.
    (if (identical? expansion form) form (macroexpand expansion))))
