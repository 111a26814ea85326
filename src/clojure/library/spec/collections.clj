;; Specs for collections of like items, and for tuples.

(def ^:dynamic *coll-check-limit* "How many items every and every-kv look at." 101)
(def ^:dynamic *coll-error-limit* "How many bad items of an every or an every-kv are explained." 20)

(defn ^:internal positional-spec [form parts]
  (let [size (count parts)
        misfit (fn [x]
                 (cond
                   (not (vector? x)) `vector?
                   (not= size (count x)) (list `= (list `count '%) size)))
        convert (fn [operation x]
                  (reduce (fn [result i]
                            (let [converted ((operation @(parts i)) (x i))]
                              (cond
                                (invalid? converted) (reduced converted)
                                (identical? converted (x i)) result
                                :else (assoc result i converted))))
                          x
                          (range size)))]
    (spec-object {::form form
                  ::conform #(if (misfit %) ::invalid (convert ::conform %))
                  ::unform (fn [x]
                             (check-usage (not (misfit x)) (str "unform needs a vector of " size " items"))
                             (convert ::unform x))
                  ::problems (fn [at x]
                               (if-let [failed (misfit x)]
                                 [(problem at failed x)]
                                 (mapcat #(problems-of @(parts %) (step-into at % :path :in) (x %)) (range size))))})))

(defmacro tuple
  "A spec for vectors with exactly one item for each of preds, in order."
  [& preds]
  (check-usage (seq preds) "(not (empty? preds))")
  `(positional-spec ~(call-form "tuple" preds) ~(mapv described preds)))

(defn- shape-problems
  "What is wrong with x as a whole. It counts no further than it must, since x may be endless."
  [{:keys [kind min-count max-count] size :count unique? :distinct} at x]
  (cond
    (not (valid? @kind x))
    (problems-of @kind at x)

    (all-of size (not= size (bounded-count (inc size) x)))
    [(problem at (list `= size (list `count '%)) x)]

    (all-of (one-of min-count max-count)
            (let [counted (bounded-count (if max-count (inc max-count) min-count) x)]
              (not (<= (one-of min-count 0) counted (one-of max-count counted)))))
    [(problem at (list `<= (one-of min-count 0) (list `count '%) (one-of max-count 'Integer/MAX_VALUE)) x)]

    (all-of unique? (seq x) (not (apply distinct? x)))
    [(problem at 'distinct? x)]))

(defn- sample-conforms? [item-spec x]
  (if (indexed? x)
    (every? #(valid? item-spec (nth x %))
            (range 0 (count x) (max 1 (quot (count x) *coll-check-limit*))))
    (loop [[item & later :as left] (seq x) checked 0]
      (cond
        (one-of (nil? left) (= checked *coll-check-limit*)) true
        (valid? item-spec item) (recur later (inc checked))
        :else false))))

(defn- rebuild
  "A collection like x, or like the :into option, of the converted items."
  [{:keys [keyed? conform-keys] target :into} x items]
  (let [model (one-of target x)]
    (cond
      (all-of keyed? (map? model) (not conform-keys)) (into x (map (fn [[k] [_ value]] [k value]) x items))
      (one-of (list? model) (seq? model)) (apply list items)
      (record? model) (into model items)
      (map-entry? model) items
      :else (into (empty model) items))))

(defn- convert-items [convert options x]
  (let [items (reduce (fn [done item]
                        (let [converted (convert item)]
                          (if (invalid? converted) (reduced converted) (conj done converted))))
                      []
                      x)]
    (if (invalid? items) items (rebuild options x items))))

(defn ^:internal items-spec [form item {:keys [sampled? keyed?] :as options}]
  (spec-object {::form form
                ::conform (fn [x]
                            (cond
                              (shape-problems options {:path [] :via [] :in []} x) ::invalid
                              (not sampled?) (convert-items (::conform @item) options x)
                              (sample-conforms? @item x) x
                              :else ::invalid))
                ::unform #(if sampled? % (convert-items (::unform @item) options %))
                ::problems (fn [at x]
                             (one-of (shape-problems options at x)
                                     (let [faults (keep-indexed
                                                   (fn [i value]
                                                     (when-not (valid? @item value)
                                                       (problems-of @item (step-into at (if keyed? (nth value 0) i) :in) value)))
                                                   x)]
                                       (apply concat (if sampled? (take *coll-error-limit* faults) faults)))))}))

(defn- items-code
  "The expansion of the four macros below. One pred is for the items; two are for keys and values."
  [operator preds opts defaults]
  (let [options (dissoc (into defaults (apply hash-map opts)) :gen)
        keyed? (some? (next preds))
        item (if keyed? `(tuple ~@preds) (first preds))]
    `(items-spec ~(call-form operator (concat preds opts))
                 (delay (to-spec '~item ~item))
                 ~(assoc options :keyed? keyed? :kind (described (one-of (:kind options) `coll?))))))

(defmacro coll-of
  "A spec for collections whose items all satisfy pred. Options: :kind (a predicate such as vector?), :count, :min-count, :max-count, :distinct, and :into for what to conform to. It realizes all of a lazy seq."
  [pred & opts]
  (items-code "coll-of" [pred] opts {}))

(defmacro every
  "Like coll-of, but it looks at only *coll-check-limit* items and conforms none, so it suits large and endless collections."
  [pred & opts]
  (items-code "every" [pred] opts {:sampled? true}))

(defmacro map-of
  "A spec for maps whose keys satisfy kpred and values vpred. It has the options of coll-of, and conforms keys only with :conform-keys."
  [kpred vpred & opts]
  (items-code "map-of" [kpred vpred] opts {:kind `map?}))

(defmacro every-kv
  "Like map-of, but it samples as every does."
  [kpred vpred & opts]
  (items-code "every-kv" [kpred vpred] opts {:sampled? true}))
