;; Checking the arguments of each call against the :args of the function's spec.

(def ^:private ^:dynamic *instrument-enabled* "Whether instrumented functions check their calls." true)

;; From a var to the function that it had, and the checking one that took its place.
(def ^:private replaced (atom {}))

(defmacro with-instrument-disabled
  "Runs body with no checking of calls on this thread."
  [& body]
  `(binding [*instrument-enabled* nil] ~@body))

(defn ->sym
  "The full name of a var. Anything else is returned as it is."
  [x]
  (if (var? x) (symbol x) x))

(defn- one-or-many [x]
  (if (symbol? x) [x] x))

(defn enumerate-namespace
  "The set of the full names of the vars in one namespace or several, given as symbols."
  [ns-sym-or-syms]
  (set (for [ns-sym (one-or-many ns-sym-or-syms)
             found (vals (ns-interns ns-sym))]
         (symbol found))))

(defn instrumentable-syms
  "The set of the symbols that have a spec, with those named under :spec, :stub or :replace in opts."
  ([] (instrumentable-syms nil))
  ([opts]
   (set (concat (filter symbol? (keys (clojure.spec.alpha/registry)))
                (keys (:spec opts))
                (:stub opts)
                (keys (:replace opts))))))

(defn- check-call [sym args-spec args]
  (when-not (clojure.spec.alpha/valid? args-spec args)
    (throw (ex-info (str "Call to " sym " did not conform to spec.")
                    (assoc (clojure.spec.alpha/explain-data* args-spec [] [] [] args)
                           :clojure.spec.alpha/fn sym
                           :clojure.spec.alpha/args args
                           :clojure.spec.alpha/failure :instrument)))))

(defn- checking
  "f with its arguments checked. The check is off while it runs, since a spec may call f."
  [sym args-spec f]
  (fn [& args]
    (when (and args-spec *instrument-enabled*)
      (with-instrument-disabled (check-call sym args-spec args)))
    (apply f args)))

(defn- unchecked-fn
  "The function in the var, without the check if instrument put one there."
  [target]
  (let [[original checked] (@replaced target)]
    (if (identical? checked @target) original @target)))

(defn- instrument-var [target opts]
  (let [sym (symbol target)
        spec (or (get (:spec opts) sym) (clojure.spec.alpha/get-spec sym))
        original (unchecked-fn target)]
    (when (contains? (set (:stub opts)) sym)
      (no-generators "A :stub"))
    (when-not spec
      (throw (ex-info (str "Fn at " target " is not spec'ed.")
                      {:var target :spec nil :clojure.spec.alpha/failure :no-fspec})))
    (let [checked (checking sym (:args (to-spec spec)) (get (:replace opts) sym original))]
      (swap! replaced assoc target [original checked])
      (alter-var-root target (constantly checked))
      sym)))

(defn instrument
  "Makes the named functions, or all that have a spec, throw when their arguments do not fit its :args. :ret and :fn are not checked. opts may map names to another :spec, or to a function to :replace them. Returns a vector of the names."
  ([] (instrument (instrumentable-syms)))
  ([sym-or-syms] (instrument sym-or-syms nil))
  ([sym-or-syms opts]
   (vec (for [sym (distinct (filter (instrumentable-syms opts) (one-or-many sym-or-syms)))
              :let [target (resolve sym)]
              :when (and target (not (:macro (meta target))))]
          (instrument-var target opts)))))

(defn- restore-var
  "Returns its name, unless the var has been defined anew since it was instrumented."
  [target]
  (when-let [[original checked] (@replaced target)]
    (swap! replaced dissoc target)
    (when (identical? checked @target)
      (alter-var-root target (constantly original))
      (symbol target))))

(defn unstrument
  "Undoes instrument for the named functions, or for all. Returns a vector of the names."
  ([] (unstrument (map symbol (keys @replaced))))
  ([sym-or-syms]
   (into [] (keep #(restore-var (resolve %))) (filter symbol? (one-or-many sym-or-syms)))))
