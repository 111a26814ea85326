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
  ([f x y & zs] (fn [& args] (apply f x y (concat zs args)))))

(defn juxt
  "A function that returns a vector of what each of the functions makes of its arguments."
  ([f] (forwarding (vector (call f))))
  ([f g] (forwarding (vector (call f) (call g))))
  ([f g & fs] (fn [& args] (mapv #(apply % args) (list* f g fs)))))

(defn ^:internal or-default [value default]
  (if (nil? value) default value))

(defn fnil
  "A function like f that uses x, y and z in place of nil as its first arguments."
  ([f x]
   (fn
     ([a] (f (or-default a x)))
     ([a b] (f (or-default a x) b))
     ([a b & more] (apply f (or-default a x) b more))))
  ([f x y] (fn [a b & more] (apply f (or-default a x) (or-default b y) more)))
  ([f x y z] (fn [a b c & more] (apply f (or-default a x) (or-default b y) (or-default c z) more))))

(defn every-pred
  "A function that tells whether all of its arguments pass all of the predicates."
  [p & ps]
  (fn [& args]
    (every? (fn [pred] (every? pred args)) (cons p ps))))

(defn some-fn
  "A function that returns the first truthy result of any of the functions on any of its arguments."
  [p & ps]
  (fn [& args]
    (let [short? (and (< (count ps) 3) (< (count args) 4))]
      (reduce (fn [_ [pred arg]]
                (let [result (pred arg)]
                  (if result (reduced result) (when short? result))))
              nil
              (for [pred (cons p ps) arg args] [pred arg])))))

(defn memoize
  "A function like f that remembers its result for each list of arguments."
  [f]
  (let [results (atom {})]
    (fn [& args]
      (let [known (get @results args ::none)]
        (if (identical? known ::none)
          (let [result (apply f args)]
            (swap! results assoc args result)
            result)
          known)))))

(defn trampoline
  "Calls f, and goes on calling the result for as long as that is a function."
  [f & args]
  (loop [result (apply f args)]
    (if (fn? result) (recur (result)) result)))

(defmacro letfn
  "Names local functions, which can all call each other, for the body."
  [fnspecs & body]
  `(letfn* [~@(mapcat (fn [spec] [(first spec) (cons `fn spec)]) fnspecs)] ~@body))
