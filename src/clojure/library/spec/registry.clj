;; What a spec is, and how a name or a predicate comes to stand for one. A spec's fields are:
;;
;;   ::form      the code that describes it
;;   ::name      what it is registered as, if anything
;;   ::conform   (fn [x]), giving the conformed value or ::invalid
;;   ::unform    (fn [conformed])
;;   ::problems  (fn [at x]), giving nil if x conforms; `at` has the :path, :via and :in so far
;;
;; This namespace has its own and, or, keys, merge, cat, assert, * and +, which hide the core's.

(defmacro ^:private all-of [& tests] `(clojure.core/and ~@tests))
(defmacro ^:private one-of [& tests] `(clojure.core/or ~@tests))

(def ^:private registered (atom {}))

(defn registry
  "The map from names to the specs registered under them."
  []
  @registered)

(defn get-spec
  "What is registered under a keyword, a symbol or a var's name; nil if nothing is."
  [k]
  (get @registered (if (var? k) (symbol k) k)))

(defn spec?
  "x if it is a spec object, or else nil."
  [x]
  (when (spec-fields x) x))

(defn regex?
  "x if it is a pattern for sequences, such as cat makes, or else nil."
  [x]
  (when (::op x) x))

(defn invalid?
  "Whether ret is what conform returns for a value that does not conform."
  [ret]
  (identical? ret ::invalid))

(defn- look-up
  "Follows names to what they stand for. Anything that is no name stands for itself."
  [x]
  (loop [found x]
    (cond
      (ident? found) (recur (get @registered found))
      (all-of (nil? found) (some? x)) (throw (Exception. (str "Unable to resolve spec: " x)))
      :else found)))

(defn- problem [at pred x]
  {:path (:path at) :pred pred :val x :via (:via at) :in (:in at)})

(defn- problem-with-reason [at reason pred x]
  {:path (:path at) :reason reason :pred pred :val x :via (:via at) :in (:in at)})

(defn- step-into
  "at, with step added to each of trails, which are among :path, :via and :in."
  [at step & trails]
  (reduce #(update %1 %2 conj step) at trails))

(defn- through [at named]
  (if-let [k (::name named)] (step-into at k :via) at))

(defn ^:internal converting-spec [form convert revert]
  (spec-object {::form form
                ::conform convert
                ::unform revert
                ::problems (fn [at x] (when (invalid? (convert x)) [(problem at form x)]))}))

(defn ^:internal to-spec
  "The spec object for a spec, a name, a pattern or a predicate. form describes the last of those."
  ([x] (to-spec (if (set? x) x (one-of (defined-name x) ::unknown)) x))
  ([form x]
   (let [found (look-up x)]
     (cond
       (spec? found) found
       (regex? found) (pattern-spec found)
       (nil? found) (throw (IllegalArgumentException. "No implementation of method: :specize* of protocol: #'clojure.spec.alpha/Specize found for class: nil"))
       :else (converting-spec form #(if (found %) % ::invalid) identity)))))

(defn- qualify
  "code with each name written in full, and a #() at its top written as (fn [%] ...)."
  [code]
  (let [readable (if (all-of (seq? code) (= 'fn* (first code)) (vector? (second code)))
                   (list* 'fn '[%] (clojure.walk/postwalk-replace {(first (second code)) '%} (nnext code)))
                   code)]
    (if (one-of (symbol? code) (sequential? code))
      (clojure.walk/postwalk (fn [x]
                               (let [found (when (symbol? x) (resolve x))]
                                 (if (var? found) (symbol found) (one-of found x))))
                             readable)
      code)))

(defn- described
  "Code for a spec that is made on first use, so that it can name one that is registered later."
  [code]
  `(delay (to-spec '~(qualify code) ~code)))

(defn- check-usage [ok? complaint]
  (when-not ok?
    (throw (AssertionError. (str "Assert failed: " complaint)))))

(defn ^:internal register-spec [k form x]
  (check-usage (qualified-ident? k) "k must be namespaced keyword or resolvable symbol\n(c/and (ident? k) (namespace k))")
  (if (nil? x)
    (swap! registered dissoc k)
    (swap! registered assoc k (cond
                                (ident? x) (do (look-up x) x)
                                (regex? x) (assoc x ::name k)
                                :else (spec-object (assoc (spec-fields (to-spec form x)) ::name k)))))
  k)

(defn- full-name [k]
  (let [found (when (symbol? k) (resolve k))]
    (cond
      (var? found) (symbol found)
      (simple-symbol? k) (symbol (str *ns*) (name k))
      :else k)))

(defmacro def
  "Registers a spec, a pattern, a predicate or another spec's name under k, a keyword with a namespace. nil removes it."
  [k spec-form]
  `(register-spec '~(full-name k) '~(qualify spec-form) ~spec-form))

(defmacro spec
  "Makes a spec object of a predicate. Around a pattern, it stands for one nested sequence rather than a run of items."
  [form & options]
  (when form
    `(to-spec '~(qualify form) ~form)))
