(defmacro delay
  "Wraps the body without running it. The first deref runs it, and every deref gets that one result."
  [& body]
  (list 'new 'clojure.lang.Delay (list* 'fn* [] body)))

(defmacro future
  "Starts the body on another thread, now. deref waits for the result, which is kept."
  [& body]
  (list `future-call (list* 'fn* [] body)))

(def ^:internal look-ahead "How far pmap runs ahead of its reader: two more than the simulated cores." 6)

(defn ^:internal read-behind
  "The values of futures, each read once a later one in ahead has been started."
  [futures ahead]
  (lazy-seq
   (if-let [cell (seq ahead)]
     (cons (deref (first futures)) (read-behind (rest futures) (rest cell)))
     (map deref futures))))

(defn pmap
  "Like map, but each call runs in a future, a few ahead of whoever reads the result."
  ([f coll]
   (let [futures (map (fn [item] (future (f item))) coll)]
     ;; As on the JVM, the first two futures start before anyone reads.
     (next futures)
     (read-behind futures (drop look-ahead futures))))
  ([f coll & colls]
   (pmap (fn [items] (apply f items)) (in-step (cons coll colls)))))

(defn pcalls
  "A lazy seq of the results of the functions, called in parallel."
  [& fns]
  (pmap (fn [f] (f)) fns))

(defmacro pvalues
  "A lazy seq of the values of the expressions, evaluated in parallel."
  [& exprs]
  `(pcalls ~@(for [expr exprs] `(fn [] ~expr))))
