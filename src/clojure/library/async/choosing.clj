;; Waiting on several channels at once.

(defn ^:internal choose-one [ports opts how]
  (assert (pos? (count ports)) "alts must have at least one channel operation")
  ;; Like the JVM, this wants a collection that has positions.
  (nth ports 0)
  (if (contains? opts :default)
    (or (choose-among ports (:priority opts) "now") [(:default opts) :default])
    (choose-among ports (:priority opts) how)))

(defn alts!!
  "As alts!, but it blocks the thread, and so is for use outside go."
  [ports & opts]
  (choose-one ports (apply hash-map opts) "block"))

(defn alts!
  "Inside go: does exactly one of several operations, and parks until one can be done. Each of ports is a channel to take from, or [channel value] to put. Gives [result channel]. Among those that are ready it picks at random, or the first with :priority true. With :default x it never parks, and gives [x :default] if none is ready."
  [ports & {:as opts}]
  (assert nil "alts! used not in (go ...) block"))

(defn ^:internal parking-alts! [ports & {:as opts}]
  (choose-one ports opts "park"))

(defn do-alts
  "The callback form of alts!. If an operation can be done now, gives its [result channel] in something to deref. Otherwise gives nil, and calls fret with that pair later."
  [fret ports opts]
  (some-> (choose-one ports opts fret) boxed-result))

(defn ioc-alts!
  "On the JVM, the step of a go block's state machine that does an alts!. Go blocks here have no state machine to pass to it."
  [state cont-block ports & {:as opts}]
  (throw (UnsupportedOperationException. "ioc-alts! needs the state machine of a JVM go block: use alts!")))

(defn fn-handler
  "Wraps f for take! and put! of clojure.core.async.impl.protocols. If blockable is false, an operation that is not ready is given up."
  ([f] (fn-handler f true))
  ([f blockable] {::callback f ::blockable blockable}))

(defn ^:internal alt-clause
  "A clause of alt! as the :bindings that evaluate its operands, its :operations, and the :test and :result for cond."
  [outcome [written result]]
  (let [specs (if (vector? written) written [written])
        operands (for [spec specs]
                   (mapv (fn [form] [(gensym) form]) (if (vector? spec) spec [spec])))]
    {:bindings (apply concat (apply concat operands))
     :operations (for [named operands]
                   (if (next named) (mapv first named) (ffirst named)))
     :test `(or ~@(for [[[port]] operands] `(= ~port (nth ~outcome 1))))
     :result (if (and (seq? result) (vector? (first result)))
               `(let [~(first result) ~outcome] ~@(rest result))
               result)}))

(defn do-alt
  "The expansion of alt! or alt!!, where alts names the function that chooses."
  [alts clauses]
  (assert (even? (count clauses)) "unbalanced clauses")
  (let [outcome (gensym "outcome")
        {options true, choices false} (group-by (comp keyword? first) (clojure.core/partition 2 clauses))
        parsed (mapv #(alt-clause outcome %) choices)]
    `(let [~@(mapcat :bindings parsed)
           ~outcome (~alts [~@(mapcat :operations parsed)] ~@(apply concat options))]
       (cond ~@(mapcat (juxt :test :result) parsed)
             :else (nth ~outcome 0)))))

(defmacro alt!
  "Inside go: alts! with a result for each choice. A clause is a channel or a vector of operations, and then either an expression or ([value channel] body...). A put is written [[channel value]]. :default and :priority are as for alts!."
  [& clauses]
  (do-alt `alts! clauses))

(defmacro alt!!
  "As alt!, but it blocks the thread, and so is for use outside go."
  [& clauses]
  (do-alt `alts!! clauses))
