;; Specs for functions, which can be registered and read, and the generators that Realized lacks.

(defn ^:internal no-generators [what]
  (throw (UnsupportedOperationException.
          (str what " needs generated values, and Realized does not have spec's generators (test.check)."))))

(defn ^:internal function-spec [form parts]
  (let [check (fn [f] (if (ifn? f) (no-generators "Checking a function against an fspec") ::invalid))]
    (spec-object (assoc parts
                        ::form form
                        ::conform check
                        ::unform identity
                        ::problems (fn [at f] (check f) [(problem at 'ifn? f)])))))

(defmacro fspec
  "A spec for a function, with specs for its :args, its :ret and the relation :fn between them. Read them back with those keywords."
  [& {:as options}]
  (let [codes (mapv #(get options % (when (= % :ret) `any?)) [:args :ret :fn])]
    `(function-spec ~(call-form "fspec" (interleave [:args :ret :fn] codes))
                    ~(zipmap [:args :ret :fn] (for [code codes] `(spec ~code))))))

(defmacro fdef
  "Registers an fspec under the name of a function or a macro. No call is checked until clojure.spec.test.alpha/instrument is used."
  [fn-sym & specs]
  `(clojure.spec.alpha/def ~fn-sym (fspec ~@specs)))

(def ^:dynamic *recursion-limit* "A limit for generators, which Realized does not have." 4)
(def ^:dynamic *fspec-iterations* "A setting for generators, which Realized does not have." 21)

(defn with-gen
  "The spec as it is. Realized has no generators, so gen-fn is never called."
  [spec gen-fn]
  (one-of (regex? (look-up spec)) (to-spec spec)))

(defn gen
  "Throws: Realized has no generators."
  ([spec] (gen spec nil))
  ([spec overrides] (no-generators "gen")))

(defn exercise
  "Throws: Realized has no generators."
  [spec & options]
  (no-generators "exercise"))

(defn exercise-fn
  "Throws: Realized has no generators."
  [sym & options]
  (no-generators "exercise-fn"))
