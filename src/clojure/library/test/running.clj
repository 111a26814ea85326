;; Defining tests, and running them. A test is a var with a function under :test in its metadata.

(def ^:dynamic *load-tests* "When false, the macros that define tests leave them out." true)

(defn ^:dynamic test-var
  "Runs the test of the var v, if it has one, without fixtures."
  [v]
  (when-let [run (:test (meta v))]
    (binding [*testing-vars* (conj *testing-vars* v)]
      (do-report {:type :begin-test-var :var v})
      (inc-report-counter :test)
      (try
        (run)
        (catch Throwable escaped
          (do-report (array-map :type :error :expected nil :actual escaped
                                :message "Uncaught exception, not in assertion."))))
      (do-report {:type :end-test-var :var v}))))

(defn- test-definition [test-name body extra-meta]
  (when *load-tests*
    (list 'def (vary-meta test-name merge {:test `(fn [] ~@body)} extra-meta)
          `(fn [] (test-var (var ~test-name))))))

(defmacro deftest
  "Defines a test, which run-tests will find. Calling it as a function runs it too."
  [name & body]
  (test-definition name body nil))

(defmacro deftest-
  "Like deftest, and the var is private."
  [name & body]
  (test-definition name body {:private true}))

(defmacro set-test
  "Makes the body the test of the existing var called name, whose value stays as it is."
  [name & body]
  (when *load-tests*
    `(alter-meta! (var ~name) assoc :test (fn [] ~@body))))

(defmacro with-test
  "Evaluates definition, which must return a var, and makes the body that var's test."
  [definition & body]
  (if-not *load-tests*
    definition
    `(let [defined# ~definition]
       (alter-meta! defined# assoc :test (fn [] ~@body))
       defined#)))

(defmulti use-fixtures
  "Sets the functions that this namespace's tests run inside: around :each test, or :once around all. A fixture is given a function to call."
  (fn [scope & _] scope))

(doseq [[scope slot] {:each ::each-fixtures :once ::once-fixtures}]
  (defmethod use-fixtures scope [_ & fixtures]
    (alter-meta! *ns* assoc slot fixtures)))

(defn compose-fixtures
  "One fixture that runs f2 inside f1."
  [f1 f2]
  (fn [run] (f1 #(f2 run))))

(defn join-fixtures
  "One fixture that runs each of fixtures inside the one before it."
  [fixtures]
  (reduce compose-fixtures #(%) fixtures))

(defn test-vars
  "Runs the tests of vars, inside the fixtures of their namespaces."
  [vars]
  (doseq [[home members] (group-by #(:ns (meta %)) vars)
          :let [[around-all around-each] (map #(join-fixtures (% (meta home))) [::once-fixtures ::each-fixtures])]]
    (around-all (fn []
                  (doseq [member members
                          :when (:test (meta member))]
                    (around-each #(test-var member)))))))

(defn test-all-vars
  "Runs every test that the namespace defines, inside its fixtures."
  [ns]
  (-> ns ns-interns vals test-vars))

(defn- counting
  "Calls run between the events that begin and end the namespace home, and returns the counts."
  [home run]
  (binding [*report-counters* (ref *initial-report-counters*)]
    (do-report {:type :begin-test-ns :ns home})
    (run)
    (do-report {:type :end-test-ns :ns home})
    @*report-counters*))

(defn test-ns
  "Runs a namespace's tests, or its function test-ns-hook if it has one, and returns the counts."
  [ns]
  (let [home (the-ns ns)]
    (counting home (or (get (ns-interns home) 'test-ns-hook) #(test-all-vars home)))))

(defn- summarize [counts]
  (doto (assoc counts :type :summary) do-report))

(defn run-tests
  "Runs the tests of the namespaces, or of the current one. Prints the results and returns a map of counts."
  ([] (run-tests *ns*))
  ([& namespaces]
   (summarize (reduce #(merge-with + %1 (test-ns %2)) nil namespaces))))

(defn run-all-tests
  "Like run-tests for every namespace, or for those whose whole name matches re."
  ([] (apply run-tests (all-ns)))
  ([re]
   (apply run-tests (for [candidate (all-ns)
                          :when (re-matches re (str candidate))]
                      candidate))))

(defn run-test-var
  "Like run-tests for the one test in the var v."
  [v]
  (summarize (counting (:ns (meta v)) #(test-vars [v]))))

(defmacro run-test
  "Like run-tests for the one test that the symbol names."
  [test-symbol]
  (let [found (resolve test-symbol)]
    (if (:test (meta found))
      `(run-test-var ~found)
      (binding [*out* *err*]
        (if found
          (println test-symbol "is not a test.")
          (println "Unable to resolve" test-symbol "to a test function."))))))

(defn successful?
  "Whether the counts that run-tests returned have no failure and no error."
  [summary]
  (every? #(zero? (get summary % 0)) [:fail :error]))
