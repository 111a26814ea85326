;; Functions that make functions.

(defn identity
  "Returns x."
  [x]
  x)

(defn constantly
  "A function that ignores its arguments and returns x, which was evaluated once."
  [x]
  (fn [& _] x))

(defmacro ^:internal forwarding
  "A function of any arguments. In template, each (call f ...) passes them on after its own."
  [template]
  (let [fill (fn fill [form calling]
               (cond
                 (not (seq? form)) form
                 (= 'call (first form)) (calling (rest form))
                 :else (map #(fill % calling) form)))]
    `(fn
       ~@(for [params '[[] [a] [a b] [a b c]]]
           (list params (fill template #(concat % params))))
       (~'[a b c & more] ~(fill template #(concat [`apply] % '[a b c more]))))))

(defn complement
  "A function that returns the opposite truth of f."
  [f]
  (forwarding (not (call f))))

(defn comp
  "A function that calls the last of fs, and passes the result leftward through the others."
  ([] identity)
  ([f] f)
  ([f g] (forwarding (f (call g))))
  ([f g & fs] (reduce comp (comp f g) fs)))

(defn partial
  "A function that calls f with these arguments first and its own after."
  ([f] f)
  ([f x] (forwarding (call f x)))
  ([f x y] (forwarding (call f x y)))
  ([f x y z] (forwarding (call f x y z)))
  ([f x y z & more] (fn [& args] (apply f x y z (concat more args)))))

(defn juxt
  "A function that returns a vector of what each of the functions makes of its arguments."
  ([f] (forwarding (vector (call f))))
  ([f g] (forwarding (vector (call f) (call g))))
  ([f g h] (forwarding (vector (call f) (call g) (call h))))
  ([f g h & fs] (fn [& args] (mapv #(apply % args) (list* f g h fs)))))

(defmacro ^:internal or-default [name default]
  `(if (nil? ~name) ~default ~name))

(defn fnil
  "A function like f that uses x, y and z in place of nil as its first arguments."
  ([f x]
   (fn
     ([a] (f (or-default a x)))
     ([a b] (f (or-default a x) b))
     ([a b & more] (apply f (or-default a x) b more))))
  ([f x y]
   (fn
     ([a b] (f (or-default a x) (or-default b y)))
     ([a b & more] (apply f (or-default a x) (or-default b y) more))))
  ([f x y z]
   (fn
     ([a b] (f (or-default a x) (or-default b y)))
     ([a b c & more] (apply f (or-default a x) (or-default b y) (or-default c z) more)))))

(defn ^:internal first-verdict
  "Tries preds on args in the JVM's order until done? holds for a result. Returns that result, or else the last."
  [done? initial preds args]
  (let [check (fn [result pred arg] (if (done? result) result (pred arg)))
        by-pred (fn [result args]
                  (reduce (fn [result pred] (reduce #(check %1 pred %2) result args)) result preds))
        result (by-pred initial (take 3 args))
        others (nthnext args 3)]
    (cond
      (or (nil? others) (done? result)) result
      (nthnext preds 3) (by-pred result others)
      :else (reduce (fn [result arg]
                      (let [result (reduce #(check %1 %2 arg) result preds)]
                        (if (done? result) (reduced result) result)))
                    result
                    others))))

(defn every-pred
  "A function that tells whether all of its arguments pass all of the predicates."
  [p & ps]
  (let [preds (cons p ps)]
    (fn
      ([] true)
      ([x] (every? (fn [pred] (pred x)) preds))
      ([x & args] (boolean (first-verdict not true preds (cons x args)))))))

(defn some-fn
  "A function that returns the first truthy result of any of the functions on any of its arguments."
  [p & ps]
  (let [preds (cons p ps)]
    (fn [& args]
      (let [result (first-verdict identity nil preds args)]
        ;; The JVM passes a last false on only for a few functions and arguments.
        (when (or result (not (or (nthnext ps 2) (nthnext args 3))))
          result)))))

(defn memoize
  "A function like f that remembers its result for each list of arguments."
  [f]
  (let [results (memo-table)]
    (owning-memo
     results
     (fn [& args]
       (let [known (memo-find results args)]
         (if known
           (val known)
           (let [result (apply f args)]
             (swap! results assoc args result)
             result)))))))

(defn trampoline
  "Calls f, and goes on calling the result for as long as that is a function."
  ([f]
   (let [result (f)]
     (if (fn? result) (recur result) result)))
  ([f & args] (trampoline #(apply f args))))

(defmacro letfn
  "Names local functions, which can all call each other, for the body."
  [fnspecs & body]
  `(letfn* [~@(mapcat (fn [spec] [(first spec) (cons `fn spec)]) fnspecs)] ~@body))
