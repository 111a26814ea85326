;; Specs made of other specs. Each of `parts` is a delay of a spec object: see `described`.

(defn- conform-in-turn [parts x]
  (reduce (fn [value part]
            (let [conformed ((::conform @part) value)]
              (if (invalid? conformed) (reduced conformed) conformed)))
          x
          parts))

(defn- unform-in-turn [parts x]
  (reduce #((::unform @%2) %1) x (reverse parts)))

(defn- first-problems [parts at x]
  (when-let [[part & later] (seq parts)]
    (let [conformed ((::conform @part) x)]
      (if (invalid? conformed)
        (problems-of @part at x)
        (recur later at conformed)))))

(defn ^:internal conjunction-spec [form parts]
  (spec-object {::form form
                ::conform #(conform-in-turn parts %)
                ::unform #(unform-in-turn parts %)
                ::problems #(first-problems parts %1 %2)}))

(defn- call-form
  "Code for the form of a call of one of this namespace's macros."
  [operator operands]
  (list 'quote (apply list (symbol "clojure.spec.alpha" operator) (map qualify operands))))

(defmacro and
  "A spec that needs all of its parts. Each is given the value as the one before conformed it."
  [& pred-forms]
  `(conjunction-spec ~(call-form "and" pred-forms) ~(mapv described pred-forms)))

(defn ^:internal choice-spec [form tags parts]
  (let [branches (map vector tags parts)
        choose (fn [x]
                 (reduce (fn [_ [tag part]]
                           (let [conformed ((::conform @part) x)]
                             (if (invalid? conformed) conformed (reduced (tagged tag conformed)))))
                         ::invalid
                         branches))]
    (spec-object {::form form
                  ::conform choose
                  ::unform (fn [[tag x]] ((::unform @((zipmap tags parts) tag)) x))
                  ::problems (fn [at x]
                               (when (invalid? (choose x))
                                 (mapcat (fn [[tag part]] (problems-of @part (step-into at tag :path) x)) branches)))})))

(defn- tagged [tag x]
  (first {tag x}))

(defn- split-tags
  "The keywords and the forms of k1 p1 k2 p2..."
  [operator operands]
  (let [tags (vec (take-nth 2 operands))]
    (check-usage (all-of (even? (count operands)) (every? keyword? tags))
                 (str operator " expects k1 p1 k2 p2..., where ks are keywords\n"
                      "(c/and (even? (count key-pred-forms)) (every? keyword? keys))"))
    [tags (take-nth 2 (rest operands))]))

(defmacro or
  "A spec of tagged choices: (or :name string? :id int?). It conforms to the tag and value of the first that fits."
  [& key-pred-forms]
  (let [[tags forms] (split-tags "spec/or" key-pred-forms)]
    `(choice-spec ~(call-form "or" key-pred-forms) ~tags ~(mapv described forms))))

(defn ^:internal nil-or-spec [form part]
  (spec-object {::form form
                ::conform #(some->> % ((::conform @part)))
                ::unform #(some->> % ((::unform @part)))
                ::problems (fn [at x]
                             (when-let [found (when (some? x) (problems-of @part (step-into at ::pred :path) x))]
                               (when (seq found)
                                 (conj found (problem (step-into at ::nil :path) 'nil? x)))))}))

(defmacro nilable
  "A spec that takes nil as well as what pred takes."
  [pred]
  `(nil-or-spec ~(call-form "nilable" [pred]) ~(described pred)))

(defn ^:internal missing-unformer [_]
  (throw (IllegalStateException. "no unform fn for conformer")))

(defmacro conformer
  "A spec that conforms with f, which returns the new value or :clojure.spec.alpha/invalid. unf undoes it."
  ([f] `(converting-spec ~(call-form "conformer" [f]) ~f missing-unformer))
  ([f unf] `(converting-spec ~(call-form "conformer" [f unf]) ~f ~unf)))

(defn nonconforming
  "A spec that checks as the given one does, but conforms a value to itself."
  [spec]
  (let [inner (delay (to-spec spec))]
    (spec-object {::form (delay (list `nonconforming (form @inner)))
                  ::conform #(if (valid? @inner %) % ::invalid)
                  ::unform #(unform @inner %)
                  ::problems #((::problems @inner) %1 %2)})))

(defn int-in-range?
  "Whether val is a fixed-size integer from start up to but not including end."
  [start end val]
  (all-of (int? val) (<= start val) (< val end)))

(defn inst-in-range?
  "Whether inst is an instant from start up to but not including end."
  [start end inst]
  (all-of (inst? inst) (<= (inst-ms start) (inst-ms inst)) (< (inst-ms inst) (inst-ms end))))

(defn- test-form
  "A predicate whose body, which describe shows alone, speaks of %."
  [body]
  (list `fn '[%] body))

(defmacro int-in
  "A spec for integers from start up to but not including end."
  [start end]
  `(and int? ~(test-form (list `int-in-range? start end '%))))

(defmacro inst-in
  "A spec for instants from start up to but not including end."
  [start end]
  `(and inst? ~(test-form (list `inst-in-range? start end '%))))

(defmacro double-in
  "A spec for doubles. :min and :max are inclusive; :infinite? and :NaN? say whether those are allowed, as they are by default."
  [& {:as options}]
  (let [bodies [(when-not (:infinite? options true) (list `not '(Double/isInfinite %)))
                (when-not (:NaN? options true) (list `not '(Double/isNaN %)))
                (when-let [top (:max options)] (list `<= '% top))
                (when-let [bottom (:min options)] (list `<= bottom '%))]]
    `(and double? ~@(map test-form (remove nil? bodies)))))
