;; What syntax-quote expands into, and the macros that those functions need.
;; Nothing in this file can use syntax-quote itself.

(defmacro lazy-seq
  "Returns a seq at once and runs the body later, when someone first looks at it. The result is cached."
  [& body]
  (list 'new 'clojure.lang.LazySeq (cons 'fn* (cons [] body))))

(defmacro when
  "Runs the body if test is truthy, and otherwise returns nil."
  [test & body]
  (list 'if test (cons 'do body)))

(defmacro cond
  "Takes tests and results in pairs, and evaluates the result after the first truthy test."
  [& clauses]
  (when clauses
    (when (nil? (next clauses))
      (throw (IllegalArgumentException. "cond requires an even number of forms")))
    (list 'if (first clauses) (second clauses) (cons 'clojure.core/cond (nnext clauses)))))

(defn ^:internal flatten-last
  "The items of args, with the last one opened up in place."
  [args]
  (if (next args)
    (cons (first args) (flatten-last (next args)))
    (seq (first args))))

(defn list*
  "A seq of the leading arguments followed by the items of the last."
  ([args] (seq args))
  ([a args] (cons a args))
  ([a b args] (cons a (cons b args)))
  ([a b c args] (cons a (list* b c args)))
  ([a b c d & more] (list* a b c (cons d (flatten-last more)))))

(defn apply
  "Calls f with the items of the last argument, after any others. A variadic f gets the surplus unrealized."
  ([f args] (apply-to f args))
  ([f x args] (apply-to (callable f) (cons x args)))
  ([f x y args] (apply-to (callable f) (list* x y args)))
  ([f x y z args] (apply-to (callable f) (list* x y z args)))
  ([f a b c d & args] (apply-to (callable f) (list* a b c (cons d (flatten-last args))))))

(defn ^:internal concat-queue
  "The items of current and then of each collection in queue, which it reads one ahead."
  [current queue]
  (lazy-seq
   (let [cell (seq current)]
     (cond
       (chunked-seq? cell) (chunk-cons (chunk-first cell) (concat-queue (chunk-rest cell) queue))
       cell (cons (first cell) (concat-queue (rest cell) queue))
       queue (concat-queue (first queue) (next queue))))))

(defn concat
  "A lazy seq of the items of each collection in turn. The arguments themselves are evaluated at once."
  ([] (lazy-seq))
  ([x] (lazy-seq x))
  ([x y]
   (lazy-seq
    (let [cell (seq x)]
      (cond
        (nil? cell) y
        (chunked-seq? cell) (chunk-cons (chunk-first cell) (concat (chunk-rest cell) y))
        :else (cons (first cell) (concat (rest cell) y))))))
  ([x y & zs] (concat-queue (concat x y) zs)))
