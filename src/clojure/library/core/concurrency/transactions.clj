(defmacro sync
  "The same as dosync. The flags mean nothing."
  [flags-ignored-for-now & body]
  (list '. 'clojure.lang.LockingTransaction (list `runInTransaction `(fn [] ~@body))))

(defmacro dosync
  "Runs the body as one transaction: its changes to refs happen all at once or not at all. On a conflict it runs again."
  [& exprs]
  `(sync nil ~@exprs))

(defn alter
  "Inside dosync, sets the ref to fun of its value and args, and returns the result."
  [ref fun & args]
  (as-receiver ref "clojure.lang.Ref" "alter(clojure.lang.IFn, clojure.lang.ISeq)" "ref" fun)
  (ref-set ref (apply fun (value-in-transaction ref) args)))

(defn commute
  "Like alter, but with no conflict: fun runs again on the latest value at the commit."
  [ref fun & args]
  (as-receiver ref "clojure.lang.Ref" "commute(clojure.lang.IFn, clojure.lang.ISeq)" "ref" fun)
  (commute-with ref (fn [value] (apply fun value args))))

(defmacro io!
  "Runs the body, but throws inside a transaction. A string that comes first is the message."
  [& body]
  (let [[message & forms] (if (string? (first body)) body (cons "I/O in transaction" body))]
    `(if (clojure.lang.LockingTransaction/isRunning)
       (throw (new IllegalStateException ~message))
       (do ~@forms))))

(defmacro locking
  "Runs the body while this thread holds the lock of x. Other threads that want it wait."
  [x & body]
  (let [held `held#
        guarded `(try ~@body (finally (monitor-exit ~held)))]
    `(let [lock# ~x]
       (try (let [~held lock#] (monitor-enter ~held) ~guarded)))))
