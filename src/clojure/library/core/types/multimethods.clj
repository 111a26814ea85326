;; Multimethods, and the hierarchies that they dispatch over.

(def ^:private global-hierarchy
  "The hierarchy that derive, isa? and multimethods use unless they are given another."
  {:parents {} :descendants {} :ancestors {}})

(defmacro defmulti
  "Defines a function that picks its method by what dispatch-fn returns for the arguments. Options are :default and :hierarchy. If the name is a multimethod already, nothing changes."
  {:arglists '([name docstring? attr-map? dispatch-fn & options])}
  [mm-name & more]
  (let [[doc more] (if (string? (first more)) [{:doc (first more)} (next more)] [nil more])
        [attrs [dispatch & options]] (if (map? (first more)) [(first more) (next more)] [nil more])
        named (with-meta mm-name (merge {} (meta mm-name) attrs doc))]
    (when (= 1 (count options))
      (throw (Exception. "The syntax for defmulti has changed. Example: (defmulti name dispatch-fn :default dispatch-value)")))
    (let [options (apply hash-map options)]
      (when (seq (dissoc options :default :hierarchy))
        (throw (IllegalArgumentException. "Only these options are valid: :default, :hierarchy")))
      `(when-not (instance? clojure.lang.MultiFn (var-get (def ~named)))
         (def ~named
           (new clojure.lang.MultiFn ~(name mm-name) ~dispatch ~(get options :default :default)
                ~(get options :hierarchy '(var clojure.core/global-hierarchy))))))))

(defmacro defmethod
  "Gives a multimethod the method for one dispatch value. What follows is as in fn."
  [multifn dispatch-val & fn-tail]
  (let [target (vary-meta multifn assoc :tag 'clojure.lang.MultiFn)]
    (list '. target `addMethod dispatch-val `(fn ~@fn-tail))))

(defn make-hierarchy
  "An empty hierarchy, for use in place of the global one."
  []
  {:parents {} :descendants {} :ancestors {}})

(defn ^:internal tag-set [& groups]
  (let [tags (set (apply concat groups))]
    (when (seq tags) tags)))

(defn parents
  "The set of what tag was directly derived from, with the bases of a class; nil if there is none."
  ([tag] (parents global-hierarchy tag))
  ([h tag]
   (tag-set (get (:parents h) tag) (when (class? tag) (bases tag)))))

(defn ancestors
  "The set of all that tag derives from, at any distance, with the supers of a class; nil if there is none."
  ([tag] (ancestors global-hierarchy tag))
  ([h tag]
   (let [inherited (when (class? tag) (supers tag))]
     (tag-set inherited (mapcat #(get (:ancestors h) %) (cons tag inherited))))))

(defn descendants
  "The set of all that derives from tag, at any distance; nil if there is none. It cannot answer for a class."
  ([tag] (descendants global-hierarchy tag))
  ([h tag]
   (when (class? tag)
     (throw (UnsupportedOperationException. "Can't get descendants of classes")))
   (tag-set (get (:descendants h) tag))))

(defn ^:internal relate-tags
  "Adds all of relatives to the set that table has for each of tags."
  [table tags relatives]
  (reduce #(assoc %1 %2 (into (get %1 %2 #{}) relatives)) table tags))

(defn ^:internal named-tag? [x]
  (instance? clojure.lang.Named x))

(defn ^:internal check-tags
  "Fails as an assertion does, with the text that the JVM reports for it."
  [holds text]
  (when-not holds
    (throw (AssertionError. (str "Assert failed: " text)))))

(defn derive
  "Makes tag a child of parent. Given a hierarchy, it returns a new one; otherwise it changes the global one, whose names need a namespace."
  ([tag parent]
   (check-tags (namespace parent) "(namespace parent)")
   (check-tags (if (named-tag? tag) (namespace tag) (class? tag))
           "(or (class? tag) (and (instance? clojure.lang.Named tag) (namespace tag)))")
   (alter-var-root #'global-hierarchy derive tag parent)
   nil)
  ([h tag parent]
   (check-tags (not= parent tag) "(not= tag parent)")
   (check-tags (or (named-tag? tag) (class? tag)) "(or (class? tag) (instance? clojure.lang.Named tag))")
   (check-tags (named-tag? parent) "(instance? clojure.lang.Named parent)")
   (let [{direct :parents up :ancestors down :descendants} h]
     (cond
       (contains? (direct tag) parent) h
       (contains? (up tag) parent) (throw (Exception. (print-str tag "already has" parent "as ancestor")))
       (contains? (up parent) tag) (throw (Exception. (print-str "Cyclic derivation:" parent "has" tag "as ancestor")))
       :else (let [lower (cons tag (down tag))
                   upper (cons parent (up parent))]
               {:parents (relate-tags direct [tag] [parent])
                :ancestors (relate-tags up lower upper)
                :descendants (relate-tags down upper lower)})))))

(defn underive
  "Undoes one derive. Given a hierarchy, it returns a new one; otherwise it changes the global one."
  ([tag parent]
   (alter-var-root #'global-hierarchy underive tag parent)
   nil)
  ([h tag parent]
   (let [direct (:parents h)]
     (if (contains? (direct tag) parent)
       (reduce (fn [rebuilt [child above]] (derive rebuilt child above))
               (make-hierarchy)
               (for [[child all] direct
                     above all
                     :when (not= [child above] [tag parent])]
                 [child above]))
       h))))
