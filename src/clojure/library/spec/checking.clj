;; Asking a spec about a value.

(defn conform
  "x as the spec takes it apart, or :clojure.spec.alpha/invalid."
  [spec x]
  ((::conform (to-spec spec)) x))

(defn unform
  "Turns what conform returned back into the value."
  [spec x]
  ((::unform (to-spec spec)) x))

(defn valid?
  "Whether x conforms to the spec."
  ([spec x] (not (invalid? (conform spec x))))
  ([spec x form] (valid? spec x)))

(defn form
  "The spec as code, with names in full."
  [spec]
  (force (::form (to-spec spec))))

(defn abbrev
  "A spec's code without namespaces, and with (fn [%] body) cut down to its body."
  [form]
  (let [shorten (fn [x]
                  (cond
                    (qualified-symbol? x) (symbol (name x))
                    (all-of (seq? x) (= '(fn [%]) (take 2 x))) (last x)
                    :else x))]
    (if (seq? form) (clojure.walk/postwalk shorten form) (shorten form))))

(defn describe
  "The spec as short code."
  [spec]
  (abbrev (form spec)))

(defn- problems-of [spec-object at x]
  ((::problems spec-object) (through at spec-object) x))

(defn explain-data*
  "Like explain-data, for a value that was reached by the given path, via and in."
  [spec path via in x]
  (let [found ((::problems (to-spec spec)) {:path path :via via :in in} x)]
    (when (seq found)
      {::problems found ::spec spec ::value x})))

(defn explain-data
  "nil if x conforms. Otherwise a map whose problems each give the :val at fault, the :pred it failed, where it is :in x, and the :path and names (:via) that led there."
  [spec x]
  (let [k (if (ident? spec) spec (::name spec))]
    (explain-data* spec [] (if k [k] []) [] x)))

(defn- problem-line [{:keys [val pred reason in path via] :as found}]
  (apply str (pr-str val) " - failed: " (if reason (print-str reason) (pr-str (abbrev pred)))
         (when (seq in) (str " in: " (pr-str in)))
         (when (seq path) (str " at: " (pr-str path)))
         (when (seq via) (str " spec: " (pr-str (last via))))
         (for [[k extra] (dissoc found :val :pred :reason :in :path :via)]
           (str "\n\t" (pr-str k) " " (pr-str extra)))))

(defn explain-printer
  "Prints what explain-data returned, a line for each problem, the deepest first."
  [ed]
  (if ed
    (doseq [found (sort-by (fn [{:keys [path in]}] [(- (count path)) (- (count in))]) (::problems ed))]
      (println (problem-line found)))
    (println "Success!")))

(def ^:dynamic *explain-out* "The function that prints an explanation." explain-printer)

(defn explain-out
  "Prints what explain-data returned, by way of *explain-out*."
  [ed]
  (*explain-out* ed))

(defn explain
  "Prints why x does not conform, or Success! if it does."
  [spec x]
  (explain-out (explain-data spec x)))

(defn explain-str
  "What explain would print, as a string."
  [spec x]
  (with-out-str (explain spec x)))

(def ^:dynamic *compile-asserts* "When false, assert expands to its value alone." true)
(def ^:private asserting (atom false))

(defn check-asserts?
  "Whether assert checks anything. At first it does not."
  []
  @asserting)

(defn check-asserts
  "Turns the checks of assert on or off."
  [flag]
  (reset! asserting flag))

(defn assert*
  "x if it conforms. Otherwise it throws an ex-info with the explanation."
  [spec x]
  (when-not (valid? spec x)
    (let [ed (assoc (explain-data* spec [] [] [] x) ::failure :assertion-failed)]
      (throw (ex-info (str "Spec assertion failed\n" (with-out-str (explain-out ed))) ed))))
  x)

(defmacro assert
  "Returns x. After (check-asserts true), it throws if x does not conform."
  [spec x]
  (if *compile-asserts*
    `(if (check-asserts?) (assert* ~spec ~x) ~x)
    x))
