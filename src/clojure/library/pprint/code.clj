;; How Clojure code is laid out.

(def ^:private ^:dynamic *shorthand-parameters* "Within a #(), what its parameters are written as." {})

(defn- write-after-gaps [forms]
  (when (seq forms)
    (gap :linear)
    (write-each forms " " write-out)))

(defn- write-pairs [forms inner-break]
  (write-each (partition-all 2 forms) " "
              (fn [pair]
                (pprint-logical-block
                  (write-out (first pair))
                  (when (next pair)
                    (gap inner-break)
                    (write-out (second pair)))))))

(defmacro ^:private in-call
  "Opens a list whose later lines are indented by indent, writes its operator, and runs the body."
  [operator indent & body]
  `(pprint-logical-block :prefix "(" :suffix ")"
     (pprint-indent :block ~indent)
     (write-out ~operator)
     ~@body))

(defn- write-plain-call [form]
  (pprint-logical-block :prefix "(" :suffix ")"
    (pprint-indent :block 1)
    (write-each form " " write-out)))

(defn- write-with-subject
  "Keeps the first operand on the operator's line."
  [indent [operator subject & more]]
  (in-call operator indent
    (gap :miser)
    (write-out subject)
    (write-after-gaps more)))

(defn- space-before-subject
  "Like a :miser gap, but the space stays if the line ends here."
  []
  (emit " ")
  (pprint-indent :block 1)
  (layout-break :miser))

(defn- write-definition [[operator subject & more]]
  (let [[doc more] (if (string? (first more)) [(take 1 more) (next more)] [nil more])
        [attributes more] (if (map? (first more)) [(take 1 more) (next more)] [nil more])
        preamble (concat doc attributes)]
    (in-call operator 1
      (space-before-subject)
      (write-out subject)
      (write-after-gaps preamble)
      (when more
        (gap (if (and (vector? (first more)) (empty? preamble)) :miser :linear))
        (write-each more " " write-out)))))

(defn- write-binding-form [[operator bindings & body :as form]]
  (if (vector? bindings)
    (in-call operator 1
      (space-before-subject)
      (pprint-logical-block :prefix "[" :suffix "]" (write-pairs bindings :miser))
      (gap :linear)
      (write-each body " " write-out))
    (write-plain-call form)))

(defn- write-cond [[operator & clauses]]
  (in-call operator 1
    (gap :linear)
    (write-pairs clauses :miser)))

(defn- write-condp [[operator pred subject & clauses :as form]]
  (if clauses
    (in-call operator 1
      (doseq [operand [pred subject]]
        (gap :miser)
        (write-out operand))
      (gap :linear)
      (write-pairs clauses :miser))
    (write-plain-call form)))

(defn- write-function-literal [[_ parameters body :as form]]
  (if (vector? parameters)
    (binding [*shorthand-parameters* (zipmap parameters (if (next parameters) (map #(str "%" (inc %)) (range)) ["%"]))]
      (pprint-logical-block :prefix "#(" :suffix ")"
        (write-each (if (seqable? body) body [body]) " " write-out)))
    (write-plain-call form)))

(defn- write-aligned
  "Writes a list or a vector of an ns form, with all but the first item under the second."
  [items separate write-item]
  (pprint-logical-block :prefix (if (vector? items) "[" "(") :suffix (if (vector? items) "]" ")")
    (write-out (first items))
    (when (next items)
      (emit " ")
      (pprint-indent :current 0)
      (write-item (second items))
      (doseq [item (nnext items)]
        (separate)
        (write-item item)))))

(defn- write-library [library]
  (cond
    (not (and (sequential? library) (seq library))) (write-out library)
    (and (= 3 (count library)) (keyword? (second library)))
    (write-aligned library #(emit " ")
                   #(if (sequential? %)
                      (pprint-logical-block :prefix (if (vector? %) "[" "(") :suffix (if (vector? %) "]" ")")
                        (write-filled % " "))
                      (write-out %)))
    :else (write-aligned library #(gap :fill) write-out)))

(defn- write-ns [[operator subject & clauses]]
  (in-call operator 1
    (space-before-subject)
    (write-out subject)
    (doseq [clause clauses]
      (gap :mandatory)
      (if (and (sequential? clause) (seq clause))
        (write-aligned clause #(gap :linear) write-library)
        (write-out clause)))))

(defn- write-call [form]
  (let [operator (first form)
        layout (when (and (symbol? operator) (next form) (contains? #{nil "clojure.core"} (namespace operator)))
                 (case (name operator)
                   ("def" "defonce" "." ".." "->" "locking" "struct" "struct-map") #(write-with-subject 0 %)
                   ("if" "if-not" "when" "when-not") #(write-with-subject 1 %)
                   ("defn" "defn-" "defmacro" "fn") write-definition
                   ("let" "loop" "binding" "doseq" "dotimes" "if-let" "when-let" "when-first" "with-open" "with-local-vars") write-binding-form
                   "cond" write-cond
                   "condp" write-condp
                   "fn*" write-function-literal
                   "ns" write-ns
                   nil))]
    ((or layout write-plain-call) form)))

(defmulti code-dispatch
  "Pretty prints one value as Clojure code. Give it to with-pprint-dispatch, or to write as :dispatch."
  {:arglists '([object])}
  type)

(defmethod code-dispatch clojure.lang.ISeq [form] (or (write-shorthand form) (write-call form)))
(defmethod code-dispatch clojure.lang.Symbol [s] (if-let [text (*shorthand-parameters* s)] (emit text) (write-other s)))
(defmethod code-dispatch :default [x] (simple-dispatch x))
