;; Macros that pass a value through a series of forms.

(defn ^:internal thread-first [value step]
  (if (seq? step)
    (with-meta (list* (first step) value (next step)) (meta step))
    (list step value)))

(defn ^:internal thread-last [value step]
  (if (seq? step)
    (with-meta (seq (concat step [value])) (meta step))
    (list step value)))

(defn ^:internal rebinding
  "A let that binds name to value and then to each step but the last, which gives the result."
  [name value steps]
  `(let [~name ~value ~@(mapcat (fn [step] [name step]) (butlast steps))]
     ~(if (seq steps) (last steps) name)))

(defn ^:internal thread-if [thread value clauses]
  (assert (even? (count clauses)))
  (let [name (gensym)]
    (rebinding name value (map (fn [[test step]] `(if ~test (~thread ~name ~step) ~name)) (partition 2 clauses)))))

(defn ^:internal thread-some [thread value steps]
  (let [name (gensym)]
    (rebinding name value (map (fn [step] `(if (nil? ~name) nil (~thread ~name ~step))) steps))))

(defmacro ->
  "Puts x in as the first argument of the first form, that result in the next, and so on."
  [x & forms]
  (reduce thread-first x forms))

(defmacro ->>
  "Puts x in as the last argument of the first form, that result in the next, and so on."
  [x & forms]
  (reduce thread-last x forms))

(defmacro as->
  "Binds name to expr, and then to the result of each form in turn."
  [expr name & forms]
  (rebinding name expr forms))

(defmacro cond->
  "Like ->, but each form comes after a test and is skipped if that is falsey."
  [expr & clauses]
  (thread-if `-> expr clauses))

(defmacro cond->>
  "Like ->>, but each form comes after a test and is skipped if that is falsey."
  [expr & clauses]
  (thread-if `->> expr clauses))

(defmacro some->
  "Like ->, but it stops at nil."
  [expr & forms]
  (thread-some `-> expr forms))

(defmacro some->>
  "Like ->>, but it stops at nil."
  [expr & forms]
  (thread-some `->> expr forms))

(defmacro doto
  "Evaluates x, passes it as the first argument to each form, and returns it."
  [x & forms]
  (let [target (gensym)]
    `(let [~target ~x] ~@(map (fn [step] (thread-first target step)) forms) ~target)))

(defmacro ..
  "Calls each method on the result of the one before."
  ([x form] `(. ~x ~form))
  ([x form & more] `(.. (. ~x ~form) ~@more)))

(defmacro memfn
  "A function that calls the method name on its first argument. It takes one more argument for each of args."
  [name & args]
  (let [target (gensym "target")]
    `(fn [~target ~@args] (. ~target (~name ~@args)))))
