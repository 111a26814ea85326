;; How each kind of data is laid out.

(defn- gap
  "A space, which becomes a line break by the rule for kind."
  [kind]
  (emit " ")
  (layout-break kind))

(defn- write-each
  "Calls write-item on each item, with separator and a possible line break between them."
  [items separator write-item]
  (print-length-loop [cell (seq items)]
    (when cell
      (write-item (first cell))
      (when-let [more (next cell)]
        (emit separator)
        (layout-break :linear)
        (recur more)))))

(defn- write-filled
  "Writes as many items on each line as fit."
  [items separator]
  (loop [cell (seq items)]
    (when (and cell (not (write-out (first cell))) (next cell))
      (emit separator)
      (layout-break :fill)
      (recur (next cell)))))

(defn- write-meta [x]
  (when-let [m (and *print-meta* (meta x))]
    (emit "^")
    (write-out m)
    (gap :linear)))

(defn- write-items [open items close]
  (write-meta items)
  (pprint-logical-block :prefix open :suffix close
    (write-each items " " write-out)))

(defn- write-shorthand
  "Writes a form such as (quote x) as it would be typed. Returns nil for any other form."
  [form]
  (when-let [mark (and (symbol? (first form))
                       ('{quote "'" var "#'" clojure.core/deref "@" clojure.core/unquote "~"} (first form)))]
    (when (= 2 (count form))
      (emit mark)
      (write-out (second form))
      true)))

(defn- common-namespace [m]
  (when (and *print-namespace-maps* (not (record? m)) (every? qualified-ident? (keys m)))
    (let [[one & others] (distinct (map namespace (keys m)))]
      (when-not others one))))

(defn- write-map [m]
  (write-meta m)
  (let [shared (common-namespace m)
        shorten #(cond (not shared) % (keyword? %) (keyword (name %)) :else (symbol (name %)))]
    (pprint-logical-block :prefix (if shared (str "#:" shared "{") "{") :suffix "}"
      (write-each m ", " (fn [[k v]]
                           (pprint-logical-block
                             (write-out (shorten k))
                             (gap :linear)
                             (layout-forget-values)
                             (write-out v)))))))

(defn- reference-label [r]
  (let [class-name (.getName (class r))]
    (str (cond
           (future? r) "Future"
           (.startsWith class-name "clojure.core$promise") "Promise"
           :else (.getSimpleName (class r)))
         "@" (Integer/toHexString (System/identityHashCode r))
         (when (and (instance? clojure.lang.Agent r) (agent-error r)) " FAILED"))))

(defn- write-reference [r]
  (let [opening (str "#<" (reference-label r) ": ")]
    (pprint-logical-block :prefix opening :suffix ">"
      (pprint-indent :block (- 2 (count opening)))
      (layout-break :linear)
      (write-out (cond
                   (and (future? r) (not (future-done? r))) :pending
                   (and (instance? clojure.lang.IPending r) (not (realized? r))) :not-delivered
                   :else @r)))))

(defn- write-other [x]
  (cond
    (and (some? x) (.isArray (class x))) (pprint-logical-block :prefix "[" :suffix "]" (write-filled x ", "))
    (and *print-suppress-namespaces* (symbol? x)) (emit (name x))
    :else (write-plainly x)))

(defmulti simple-dispatch
  "Pretty prints one value as data. Add a method for a type to lay it out your own way."
  {:arglists '([object])}
  type)

(defmethod simple-dispatch clojure.lang.ISeq [s] (or (write-shorthand s) (write-items "(" s ")")))
(defmethod simple-dispatch clojure.lang.IPersistentVector [v] (write-items "[" v "]"))
(defmethod simple-dispatch clojure.lang.IPersistentSet [s] (write-items "#{" s "}"))
(defmethod simple-dispatch clojure.lang.PersistentQueue [q] (write-items "<-(" q ")-<"))
(defmethod simple-dispatch clojure.lang.IPersistentMap [m] (write-map m))
(defmethod simple-dispatch clojure.lang.IDeref [r] (write-reference r))
(defmethod simple-dispatch clojure.lang.Var [v] (write-other v))
(defmethod simple-dispatch nil [_] (pr nil))
(defmethod simple-dispatch :default [x] (write-other x))

(set-pprint-dispatch simple-dispatch)
