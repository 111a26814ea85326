;; Defining and rebinding vars.

(def ^:dynamic *ns* "The current namespace.")
(def ^:dynamic *1 "At a REPL, the last value." nil)
(def ^:dynamic *2 "At a REPL, the value before the last." nil)
(def ^:dynamic *3 "At a REPL, the third value back." nil)
(def ^:dynamic *e "At a REPL, the last uncaught exception." nil)
(def ^:dynamic *warn-on-reflection* "On the JVM, asks for warnings about reflection. It has no effect here." false)
(def ^:dynamic *unchecked-math* "On the JVM, turns off overflow checks. It has no effect here." false)

(defmacro declare
  "Makes vars without values, so that code can name them before they are defined."
  [& names]
  `(do ~@(for [name names] `(def ~(vary-meta name assoc :declared true)))))

(defmacro defonce
  "Like def, but expr is not evaluated if the var has a value already."
  [name expr]
  `(when-not (.hasRoot (def ~name))
     (def ~name ~expr)))

(defn ^:internal var-pairs
  "Turns names and values into vars and values."
  [form bindings]
  (demand (vector? bindings) form "a vector for its binding")
  (demand (even? (count bindings)) form "an even number of forms in binding vector")
  (mapcat (fn [[name value]] [`(var ~name) value]) (partition 2 bindings)))

(defmacro binding
  "Gives dynamic vars new values on this thread until the body returns. A lazy seq realized later does not see them."
  [bindings & body]
  `(let []
     (push-thread-bindings (hash-map ~@(var-pairs &form bindings)))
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
  (let [install (fn [roots] (doseq [[target root] roots] (define target (dissoc (meta target) :macro) root)))
        originals (mapv (fn [target] [target (.getRawRoot target)]) (keys binding-map))]
    (try
      (install binding-map)
      (func)
      (finally (install originals)))))

(defmacro with-redefs
  "Replaces the roots of vars, for all threads, until the body returns. A lazy seq realized later sees the originals."
  [bindings & body]
  `(with-redefs-fn (hash-map ~@(var-pairs &form bindings)) (fn [] ~@body)))

(defn macroexpand
  "Expands form until its head is no longer a macro. It leaves the forms inside alone."
  [form]
  (let [expansion (macroexpand-1 form)]
    (if (identical? expansion form) form (recur expansion))))
