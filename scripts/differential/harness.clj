;; What the generated programs call. It runs on the JVM and here alike.
;; `pause` is defined first: here it suspends the thread, and on the JVM it does nothing.

(def effects (atom 0))
(def pausing (atom false))

(defn n
  "A long for any item, so that every function fits every sequence."
  [x]
  (cond
    (number? x) (long x)
    (char? x) (long (int x))
    (sequential? x) (recur (first x))
    :else 1))

(defn note
  "Prints an effect. It throws after too many, which ends every walk of an endless source."
  [id x]
  (when (> (swap! effects inc) 700)
    (throw (IllegalStateException. "enough")))
  (when @pausing (pause))
  (print (str " " id ":" x)))

(defn noisy
  "Like f on the numbers of its arguments, but each call is an effect."
  [id f]
  (fn
    ([] (note id []) 0)
    ([a] (let [a (n a)] (note id a) (f a)))
    ([a b] (let [a (n a) b (n b)] (note id [a b]) (f a b)))
    ([a b c & more] (let [all (mapv n (list* a b c more))] (note id all) (apply f all)))))

(defn tap [id]
  (fn [x] (note id (n x)) x))

(defn failing-at [id bad]
  (fn [x]
    (note id (n x))
    (if (= bad (n x)) (throw (ArithmeticException. "bad item")) x)))

(defn cells
  "A hand-written lazy seq, whose end is an effect too."
  [id from to]
  (lazy-seq
   (note id from)
   (when (< from to) (cons from (cells id (inc from) to)))))

(defn attempt
  "Prints the value of thunk or what it throws. The JVM words some messages from its own bytecode."
  [thunk]
  (print "\n ")
  (try
    (let [value (thunk)]
      (print " => ")
      (pr value))
    (catch NullPointerException _ (print " throws NullPointerException"))
    (catch ClassCastException _ (print " throws ClassCastException"))
    (catch Exception e (print " throws" (.getName (class e)) (ex-message e)))))

(defn seq-class
  "The two seqs of a hash map count as one: the JVM's choice depends on spare room in its arrays."
  [coll]
  (some-> (seq coll) class .getName (.replace "$ArrayNode$Seq" "$NodeSeq")))

(defn updated
  "What thunk returns; or coll, if it throws."
  [coll thunk]
  (try (thunk) (catch Exception e (attempt #(throw e)) coll)))

(defn run-program [number form]
  (reset! effects 0)
  (reset! pausing (zero? (mod number 3)))
  (print (str "\n;;; " number "\n"))
  (attempt #(eval form)))
