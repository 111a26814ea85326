;; What happens to the outcome of an assertion or a test: it becomes an event, a map with a :type.

(def ^:dynamic *test-out* "The writer that test results go to." *out*)
(def ^:dynamic *stack-trace-depth* "How many frames of an error's stack are shown; nil for all." nil)
(def ^:dynamic *report-counters* "While tests run, a ref of the counts so far." nil)
(def ^:dynamic *initial-report-counters* "The counts that each namespace's run starts from." {:test 0 :pass 0 :fail 0 :error 0})
(def ^:dynamic *testing-vars* "The tests that are running, innermost first." ())
(def ^:dynamic *testing-contexts* "The descriptions of the enclosing testing forms, innermost first." ())

(defmacro with-test-out
  "Runs the body so that what it prints goes to *test-out*."
  [& body]
  `(binding [*out* *test-out*] ~@body))

(defn testing-vars-str
  "The names of the running tests, outermost first, and the :file and :line of the event m."
  [m]
  (let [names (into () (map (comp :name meta)) *testing-vars*)]
    (str names " (" (:file m) ":" (:line m) ")")))

(defn testing-contexts-str
  "The descriptions of the enclosing testing forms as one string, outermost first."
  []
  (apply str (butlast (interleave (reverse *testing-contexts*) (repeat " ")))))

(defn inc-report-counter
  "Adds one to the count called name, if counts are being kept."
  [name]
  (when-let [counters *report-counters*]
    (dosync (commute counters #(assoc % name (inc (or (get % name) 0)))))))

(defn file-position
  "The file and line of the program's form that is running, as a vector. The frame number n is ignored."
  [n]
  ((juxt :file :line) (caller-position)))

(defmulti ^:dynamic report
  "Handles one event of a test run, by its :type. Add methods, or bind it, to report in your own way."
  :type)

(defn- throw-position [thrown]
  (let [frame (when (instance? Throwable thrown) (first (.getStackTrace thrown)))]
    (cond-> (caller-position) frame (assoc :line (.getLineNumber frame)))))

(defn do-report
  "Passes the event m to report, adding :file and :line to a failure or an error. Assertions should call this."
  [m]
  (let [kind (:type m)]
    (report (cond
              (= kind :fail) (conj (caller-position) m)
              (= kind :error) (conj (throw-position (:actual m)) m)
              :else m))))

(defn- print-frames [thrown]
  (let [frames (cond->> (seq (.getStackTrace thrown)) *stack-trace-depth* (take (max 1 *stack-trace-depth*)))]
    (doseq [[lead frame] (map vector (cons " at" (repeat "   ")) frames)]
      (println lead (str (.getClassName frame) "." (.getMethodName frame))
               (str "(" (.getFileName frame) ":" (.getLineNumber frame) ")")))))

(defn- print-with-causes [thrown]
  (println (str (.getName (class thrown)) ":") (or (ex-message thrown) "null"))
  (some-> (ex-data thrown) prn)
  (print-frames thrown)
  (when-let [cause (ex-cause thrown)]
    (print "Caused by: ")
    (recur cause)))

(defn- print-problem [title {:keys [message expected actual] :as event} print-actual]
  (with-test-out
    (println (str "\n" title " in " (testing-vars-str event)))
    (when (seq *testing-contexts*)
      (println (testing-contexts-str)))
    (when message
      (println message))
    (println (str "expected: " (pr-str expected)))
    (print "  actual: ")
    (print-actual actual)))

(defmethod report :default [event]
  (with-test-out (prn event)))

(defmethod report :pass [_]
  (inc-report-counter :pass))

(defmethod report :fail [event]
  (inc-report-counter :fail)
  (print-problem "FAIL" event (comp println pr-str)))

(defmethod report :error [event]
  (inc-report-counter :error)
  (print-problem "ERROR" event #(if (instance? Throwable %) (print-with-causes %) (prn %))))

(defmethod report :summary [{:keys [test pass fail error]}]
  (with-test-out
    (println "\nRan" test "tests containing" (+ pass fail error) "assertions.")
    (println fail "failures," error "errors.")))

(defmethod report :begin-test-ns [event]
  (with-test-out (println "\nTesting" (ns-name (:ns event)))))

(doseq [quiet [:end-test-ns :begin-test-var :end-test-var]]
  (defmethod report quiet [_] nil))
