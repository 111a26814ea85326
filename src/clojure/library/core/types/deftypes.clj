;; The macros that make classes.

(defn ^:internal interface-name
  "The interface that a name in a deftype or reify stands for: a protocol has one of its own."
  [written]
  (let [found (if (symbol? written) (resolve written) (throw (IllegalArgumentException. (str "Expected a protocol or an interface, had: " (pr-str written)))))]
    (cond
      (nil? found) (throw (RuntimeException. (str "Unable to resolve symbol: " written " in this context")))
      (class? found) written
      :else (or (:on @found) (throw (IllegalArgumentException. (str written " is not a protocol")))))))

(defn ^:internal plain-method
  "A method whose parameters are all names. Its body takes apart those that were patterns."
  [[method params & body :as form]]
  (let [names (mapv #(if (symbol? %) % (gensym "p__")) params)
        patterns (mapcat (fn [param given] (when-not (symbol? param) [param given])) params names)]
    (with-meta (list* (symbol (name method)) names (if (seq patterns) [`(let [~@patterns] ~@body)] body))
      (meta form))))

(defn ^:internal hint-test
  "Code that tests whether the value of the local named given suits the type hint of param."
  [param given]
  (let [tag (:tag (meta param))]
    (case (str tag)
      ("long" "int" "short" "byte") `(int? ~given)
      ("double" "float") `(float? ~given)
      "boolean" `(boolean? ~given)
      "char" `(char? ~given)
      ("" "Object" "java.lang.Object") true
      (if (and (symbol? tag) (class? (resolve tag))) `(instance? ~tag ~given) true))))

(defn ^:internal merge-overloads
  "Methods of one name and arity whose type hints differ become one, which looks at its arguments."
  [written]
  (let [shape (fn [[method params]] [method (count params)])
        hints (fn [[_ params]] (map (comp :tag meta) (rest params)))
        groups (group-by shape written)]
    (mapcat (fn [[method size :as key]]
              (let [overloads (groups key)]
                (if (and (next overloads) (apply distinct? (map hints overloads)))
                  (let [names (vec (repeatedly size gensym))
                        branches (for [[_ params & body] overloads]
                                   [(remove true? (map hint-test (rest params) (rest names)))
                                    `(let [~@(interleave params names)] ~@body)])
                        ordered (sort-by (comp - count first) branches)]
                    [`(~method ~names (cond ~@(mapcat (fn [[tests body]] [`(and ~@tests) body]) (butlast ordered))
                                            :else ~(second (last ordered))))])
                  overloads)))
            (distinct (map shape written)))))

(defn ^:internal implementations
  "The interfaces in a vector, and then the methods, of the body of a deftype or reify."
  [specs]
  (cond
    (= :load-ns (first specs)) (recur (nnext specs))
    (keyword? (first specs)) (throw (IllegalArgumentException. (str "Unsupported option(s) - " (first specs))))
    :else (let [groups (group-specs specs)]
            (cons (mapv (comp interface-name first) groups)
                  (merge-overloads (map plain-method (mapcat second groups)))))))

(defn ^:internal check-fields [type-name fields]
  (when-not (vector? fields)
    (throw (AssertionError. "No fields vector given.")))
  (when (some '#{__meta __extmap __hash __hasheq} fields)
    (throw (AssertionError. "The names in #{__hash __meta __hasheq __extmap} cannot be used as field names for types or records.")))
  (when-let [others (seq (remove symbol? fields))]
    (throw (AssertionError. (apply str "defrecord and deftype fields must be symbols, " *ns* "." type-name " had: " (interpose ", " others))))))

(defn ^:internal positional-factory [type-name full fields]
  (let [params (mapv #(with-meta % nil) fields)
        [fixed others] (split-at (if (> (count params) 20) 18 20) params)]
    `(defn ~(symbol (str "->" type-name))
       ~(str "Makes a " full " from the values of its fields, in order.")
       ~@(if (seq others)
           `([~@fixed & more#]
             (when-not (= ~(count others) (count more#))
               (throw (clojure.lang.ArityException. (+ 18 (count more#)) ~(str "->" type-name))))
             (apply make-instance ~full ~@fixed more#))
           `(~params (make-instance ~full ~@params))))))

(defn ^:internal map-factory [type-name full]
  `(defn ~(symbol (str "map->" type-name))
     ~(str "Makes a " full " from a map. A missing field is nil, and other keys are kept.")
     [~'m]
     (. ~full ~'create (if (instance? clojure.lang.MapEquivalence ~'m) ~'m (into {} ~'m)))))

(defn ^:internal type-definition
  "As on the JVM, a record's methods can call its factories, and a type's cannot."
  [kind type-name fields specs]
  (check-fields type-name fields)
  (let [parts (list* type-name fields (implementations specs))
        full (symbol (str (namespace-munge *ns*) "." type-name))
        code `(deftype* :methods ~@parts)
        factory (positional-factory type-name full fields)]
    `(do (deftype* ~kind ~@parts)
         ~@(if (= kind :record) [factory (map-factory type-name full) code] [code factory])
         ~full)))

(defmacro deftype
  "Defines a class with the given fields, and a factory ->Name. Protocols and interfaces follow, each with its methods, which see the fields by name. A field marked ^:volatile-mutable or ^:unsynchronized-mutable is private, and a method can set! it."
  [name fields & opts+specs]
  (type-definition :type name fields opts+specs))

(defmacro defrecord
  "Like deftype, but an instance is also a persistent map whose keys are the fields as keywords, and equals only a record of its own class. It also defines map->Name."
  [name fields & opts+specs]
  (type-definition :record name fields opts+specs))

(defmacro reify
  "Makes one object that implements protocols and interfaces, each followed by its methods. The methods take the object first, and close over the locals around them."
  [& opts+specs]
  (with-meta `(reify* ~@(implementations opts+specs)) (meta &form)))

(defn ^:internal hinted-type [written]
  (let [tag (:tag (meta written))
        found (when (symbol? tag) (resolve tag))]
    (cond
      (class? found) (.getName found)
      (symbol? tag) (name tag)
      :else "_")))

(defmacro definterface
  "Defines a Java interface. Each method is written (name [params]), without a parameter for the object."
  [name & sigs]
  `(declare-interface ~(str *ns*) ~(str name)
                      ~(vec (for [[method params] sigs]
                              (into [(str method)] (map hinted-type (cons method params)))))))
