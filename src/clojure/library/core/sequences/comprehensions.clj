;; for, doseq and dotimes.

(defn ^:internal binding-levels
  "The bindings of for or doseq as a vector of [pattern collection modifiers]. The first holds only the modifiers that come before any pattern."
  [form bindings]
  (demand (vector? bindings) form "a vector for its binding")
  (demand (even? (count bindings)) form "an even number of forms in binding vector")
  (reduce (fn [levels [left right]]
            (if (keyword? left)
              (let [[pattern coll modifiers] (peek levels)]
                (conj (pop levels) [pattern coll (conj modifiers [left right])]))
              (conj levels [left right []])))
          [[nil nil []]]
          (partition 2 bindings)))

(defn ^:internal modified
  "Wraps body in the modifiers. A failed :when evaluates skip, and a failed :while evaluates stop."
  [modifiers body skip stop]
  (reduce (fn [inner [kind operand]]
            (condp = kind
              :let `(let ~operand ~inner)
              :when `(if ~operand ~inner ~skip)
              :while `(if ~operand ~inner ~stop)
              (throw (IllegalArgumentException. (str "Invalid 'for' keyword " kind)))))
          body
          (reverse modifiers)))

(defn ^:internal for-chunk
  "Fills outputs from a chunk. Returns false if a :while has ended the level."
  [visit inputs outputs]
  (loop [i 0]
    (or (== i (chunk-size inputs))
        (let [element (visit (working-on (chunk-item inputs i)))]
          (if (identical? element (no-more))
            false
            (do (if (identical? element (no-element)) (left-out) (chunk-append outputs element))
                (recur (inc i))))))))

(defn ^:internal for-innermost
  "The last level of a for, which keeps chunks. visit returns an element, (no-element) or (no-more)."
  [coll visit]
  (lazy-seq
   (loop [cell (seq (for-level coll))]
     (cond
       (nil? cell) nil
       (chunked-seq? cell) (let [inputs (chunk-first cell)
                                 outputs (chunk-buffer (chunk-size inputs))
                                 more? (for-chunk visit inputs outputs)]
                             (chunk-cons (chunk outputs) (when more? (for-innermost (chunk-rest cell) visit))))
       :else (let [element (visit (working-on (first cell)))]
               (cond
                 (identical? element (no-more)) nil
                 (identical? element (no-element)) (do (left-out) (recur (seq (rest cell))))
                 :else (cons element (for-innermost (rest cell) visit))))))))

(defn ^:internal for-outer
  "Any other level, which goes item by item. visit returns the inner level, nil or (no-more)."
  [coll visit]
  (lazy-seq
   (loop [remaining (for-level coll)]
     (when-let [cell (seq remaining)]
       (let [inner (visit (outer-item (first cell)))]
         (when-not (identical? inner (no-more))
           (if-let [elements (seq inner)]
             (concat elements (for-outer (rest remaining) visit))
             (recur (rest remaining)))))))))

(defn ^:internal for-levels [[[pattern coll modifiers] & inner] body]
  (if inner
    `(for-outer ~coll (fn [item#] (let [~pattern item#] ~(modified modifiers (for-levels inner body) nil `(no-more)))))
    `(for-innermost ~coll (fn [item#] (let [~pattern item#] ~(modified modifiers body `(no-element) `(no-more)))))))

(defmacro for
  "A lazy seq of body-expr for each combination of the bindings, with :let, :when and :while. It is not a loop: nothing runs until someone reads it."
  [seq-exprs body-expr]
  (let [[[_ _ leading] & levels] (binding-levels &form seq-exprs)]
    (when (seq leading)
      (throw (IllegalStateException. "Can't pop empty vector")))
    (for-levels levels body-expr)))

(defn ^:internal doseq-levels [[[pattern coll modifiers] & inner] body]
  (let [cell (gensym "seq__")
        onward `(recur (next ~cell))]
    `(loop [~cell (seq ~coll)]
       (when ~cell
         (let [~pattern (first ~cell)]
           ~(modified modifiers `(do ~(if inner (doseq-levels inner body) body) ~onward) onward nil))))))

(defmacro doseq
  "Runs the body now, for its effects, with bindings like those of for. Returns nil."
  [seq-exprs & body]
  (let [[[_ _ leading] & levels] (binding-levels &form seq-exprs)
        work `(do ~@body)]
    (modified leading (if levels (doseq-levels levels work) work) nil nil)))

(defmacro dotimes
  "Runs the body with the name bound to 0, 1 and so on up to n."
  [bindings & body]
  (let [[counter times] (one-binding &form bindings)]
    `(let [limit# (long ~times)]
       (loop [~counter 0]
         (when (< ~counter limit#) ~@body (recur (unchecked-inc ~counter)))))))
