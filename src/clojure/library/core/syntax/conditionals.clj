(defmacro and
  "Evaluates the forms in turn and returns the first falsey value, or else the last. With none, true."
  [& forms]
  (cond
    (nil? forms) true
    (next forms) `(let [and# ~(first forms)] (if and# (and ~@(next forms)) and#))
    :else (first forms)))

(defmacro or
  "Evaluates the forms in turn and returns the first truthy value, or else the last."
  [& forms]
  (if (next forms)
    `(let [or# ~(first forms)] (if or# or# (or ~@(next forms))))
    (first forms)))

(defmacro if-not
  "Like if, with the branches the other way round."
  ([test then] `(if-not ~test ~then nil))
  ([test then else] `(if (not ~test) ~then ~else)))

(defmacro when-not
  "Runs the body if test is falsey, and otherwise returns nil."
  [test & body]
  `(if ~test nil (do ~@body)))

(defmacro comment
  "Ignores its body, which must still be readable, and returns nil."
  [& body]
  nil)

(defn ^:internal one-binding
  "Checks that bindings is one name and one value, and returns it."
  [form bindings]
  (demand (vector? bindings) form "a vector for its binding")
  (demand (= 2 (count bindings)) form "exactly 2 forms in binding vector")
  bindings)

(defmacro if-let
  "If the value is truthy, evaluates then with the name bound to it. Otherwise evaluates else, without the name."
  ([bindings then] `(if-let ~bindings ~then nil))
  ([bindings then else]
   (let [[pattern value] bindings]
     `(let [temp# ~value] (if temp# (let [~pattern temp#] ~then) ~else)))))

(defmacro when-let
  "Runs the body with the name bound, if the value is truthy."
  [bindings & body]
  (let [[pattern value] bindings]
    `(let [temp# ~value] (when temp# (let [~pattern temp#] ~@body)))))

(defmacro if-some
  "Like if-let, but only nil chooses else."
  ([bindings then] `(if-some ~bindings ~then nil))
  ([bindings then else & oldform]
   (demand (nil? oldform) &form "1 or 2 forms after binding vector")
   (let [[pattern value] (one-binding &form bindings)]
     `(let [temp# ~value] (if (nil? temp#) ~else (let [~pattern temp#] ~then))))))

(defmacro when-some
  "Runs the body with the name bound, unless the value is nil."
  [bindings & body]
  (let [[pattern value] (one-binding &form bindings)]
    `(let [temp# ~value] (if (nil? temp#) nil (let [~pattern temp#] ~@body)))))

(defmacro when-first
  "Runs the body with the name bound to the first item of a collection, if it has one."
  [bindings & body]
  (let [[pattern coll] (one-binding &form bindings)]
    `(when-let [xs# (seq ~coll)] (let [~pattern (first xs#)] ~@body))))

(defmacro while
  "Runs the body again and again for as long as test is truthy."
  [test & body]
  `(loop [] (when ~test ~@body (recur))))

(defn ^:internal no-clause [value]
  `(throw (IllegalArgumentException. (str "No matching clause: " ~value))))

(defn ^:internal condp-chain [pred value clauses]
  (let [[candidate result receiver] clauses]
    (cond
      (nil? clauses) (no-clause value)
      (nil? (next clauses)) candidate
      (= :>> result) `(if-let [p# (~pred ~candidate ~value)]
                        (~receiver p#)
                        ~(condp-chain pred value (next (nnext clauses))))
      :else `(if (~pred ~candidate ~value) ~result ~(condp-chain pred value (nnext clauses))))))

(defmacro condp
  "Evaluates the result after the first candidate for which (pred candidate expr) is truthy. A lone last form is the default."
  [pred expr & clauses]
  (let [test (gensym "pred__")
        value (gensym "expr__")]
    `(let [~test ~pred ~value ~expr] ~(condp-chain test value clauses))))

(def ^:dynamic *assert* "Whether assert forms that are compiled from now on check anything." true)

(defn ^:internal assertion [test preface]
  (when *assert*
    `(when-not ~test
       (throw (new AssertionError (str "Assert failed: " ~@preface (pr-str '~test)))))))

(defmacro assert
  "Throws an AssertionError unless x is truthy."
  ([x] (assertion x nil))
  ([x message] (assertion x [message "\n"])))
