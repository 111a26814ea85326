;; The macros that make patterns for sequences. `matching.clj` says what a pattern holds.

(defn- part-code
  ([code] (part-code nil code))
  ([tag code] {::op :item ::form (list 'quote (qualify code)) :pred code :tag tag}))

(defmacro cat
  "A pattern of named parts in order: (cat :amount number? :unit keyword?). It conforms to a map."
  [& key-pred-forms]
  (let [[tags forms] (split-tags "cat" key-pred-forms)]
    `(assoc (series-state ~(mapv part-code tags forms) {}) ::form ~(call-form "cat" key-pred-forms))))

(defmacro alt
  "A pattern of named choices. It conforms to the tag and the value of the one that matched."
  [& key-pred-forms]
  (let [[tags forms] (split-tags "alt" key-pred-forms)]
    {::op :choice ::form (call-form "alt" key-pred-forms) :parts (mapv part-code tags forms)}))

(defn- repeat-code [operator least code]
  {::op :repeat ::form (call-form operator [code]) :part (part-code code) :least least :result []})

(defmacro *
  "A pattern for any number of matches, which conforms to a vector. It realizes all of a lazy seq."
  [pred-form]
  (repeat-code "*" 0 pred-form))

(defmacro +
  "A pattern for one match or more, which conforms to a vector. It realizes all of a lazy seq."
  [pred-form]
  (repeat-code "+" 1 pred-form))

(defmacro ?
  "A pattern for one match or none."
  [pred-form]
  {::op :option ::form (call-form "?" [pred-form]) :part (part-code pred-form)})

(defmacro &
  "A pattern that matches as re does, provided that the conformed result then satisfies each of preds."
  [re & preds]
  {::op :guard ::form (call-form "&" (cons re preds)) :part (part-code re) :checks (mapv described preds)})

(defn ^:internal pairs-as-map []
  (converting-spec ::kvs->map
                   #(into {} (map (juxt ::k ::v)) %)
                   #(for [[k value] %] {::k k ::v value})))

(defmacro keys*
  "Like keys, as a pattern for keys and values in turn, such as a function's trailing options. It conforms to a map."
  [& kspecs]
  `(clojure.spec.alpha/& (* (cat ::k keyword? ::v any?)) (pairs-as-map) (keys ~@kspecs)))
