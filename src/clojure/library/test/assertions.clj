;; `is`, and the code that it expands to for each kind of form.

(defn get-possibly-unbound-var
  "The value of the var v, which need not have been given one."
  [v]
  (var-get v))

(defn function?
  "True of a function, and of a symbol that names a function rather than a macro."
  [x]
  (if-not (symbol? x)
    (fn? x)
    (when-let [found (resolve x)]
      (when-let [value (and (var? found) @found)]
        (and (fn? value) (not (:macro (meta found))))))))

(defn- verdict
  "Code that reports on form. The other arguments are code too."
  [kind msg form actual]
  `(do-report {:type ~kind :expected '~form :actual ~actual :message ~msg}))

(defn assert-predicate
  "The code for asserting a function call. A failure shows the values of the arguments."
  [msg form]
  (let [operands (gensym "operands")
        call `(cons '~(first form) ~operands)]
    `(let [~operands (list ~@(rest form))
           outcome# (apply ~(first form) ~operands)]
       (if outcome#
         ~(verdict :pass msg form call)
         ~(verdict :fail msg form `(list '~'not ~call)))
       outcome#)))

(defn assert-any
  "The code for asserting any form. A failure shows its value."
  [msg form]
  (let [outcome (gensym "outcome")]
    `(let [~outcome ~form]
       ~(verdict `(if ~outcome :pass :fail) msg form outcome)
       ~outcome)))

(defmulti assert-expr
  "Given a message and a form, returns the code with which `is` checks the form. Add a method for a symbol to make a new kind of assertion."
  (fn [_ form]
    (if (seq? form)
      (first form)
      (if (some? form) :default :always-fail))))

(defmethod assert-expr :default [msg form]
  (let [call? (and (sequential? form) (function? (first form)))]
    ((if call? assert-predicate assert-any) msg form)))

(defmethod assert-expr :always-fail [msg _]
  `(do-report {:type :fail :message ~msg}))

(defmethod assert-expr 'instance? [msg [_ type-form value-form :as form]]
  (let [[value outcome] (repeatedly gensym)]
    `(let [type# ~type-form
           ~value ~value-form
           ~outcome (instance? type# ~value)]
       ~(verdict `(if ~outcome :pass :fail) msg form `(class ~value))
       ~outcome)))

(defn- expect-throw
  "Code that fails unless body throws a class-name. Given the exception's local, judge returns code for :pass or :fail."
  [msg form class-name body judge]
  (let [thrown (gensym "thrown")]
    `(try
       ~@body
       ~(verdict :fail msg form nil)
       (catch ~class-name ~thrown
         ~(verdict (judge thrown) msg form thrown)
         ~thrown))))

(defmethod assert-expr 'thrown? [msg [_ class-name & body :as form]]
  (expect-throw msg form class-name body (constantly :pass)))

(defmethod assert-expr 'thrown-with-msg? [msg [_ class-name pattern & body :as form]]
  (expect-throw msg form class-name body
                (fn [thrown] `(if (re-find ~pattern (.getMessage ~thrown)) :pass :fail))))

(defmacro try-expr
  "Checks form as `is` does, reporting an exception as an error."
  [msg form]
  (let [thrown (gensym "thrown")]
    (list 'try (assert-expr msg form)
          (list 'catch 'java.lang.Throwable thrown (verdict :error msg form thrown)))))

(defmacro is
  "Reports a pass if form is truthy and a failure if not, and returns its value. (is (thrown? Class ...)) expects an exception, and (is (thrown-with-msg? Class regex ...)) one with a matching message."
  ([form] `(is ~form nil))
  ([form msg] `(try-expr ~msg ~form)))

(defmacro are
  "Asserts expr once for each group of args, which stand in for the names in argv: (are [n sq] (= sq (* n n)) 2 4, 3 9)."
  [argv expr & args]
  (let [size (count argv)]
    (when-not (if (seq args)
                (and (pos? size) (zero? (rem (count args) size)))
                (zero? size))
      (throw (IllegalArgumentException. "The number of args doesn't match are's argv.")))
    `(clojure.template/do-template ~argv (is ~expr) ~@args)))

(defmacro testing
  "Runs the body, adding string to the description that its failures are printed with."
  [string & body]
  `(binding [*testing-contexts* (conj *testing-contexts* ~string)] ~@body))
