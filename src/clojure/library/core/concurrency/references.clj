(defmacro ^:internal swapping
  "Retries until atom goes from old to the value of change with no other thread in between. An atom of the program's own making is left to otherwise."
  [atom old change result otherwise]
  `(if (plain-atom? ~atom)
     (loop []
       (let [~old (read-to-swap ~atom)
             ~'new ~change]
         (if (store-swapped ~atom ~old ~'new) ~result (recur))))
     ~otherwise))

(defn ^:internal swap-method
  "How the JVM spells the method that takes a function and n more arguments."
  [name n]
  (str name "(clojure.lang.IFn" (nth ["" ", Object" ", Object, Object"] n ", Object, Object, clojure.lang.ISeq") ")"))

(defn ^:internal as-atom [x f n]
  (as-receiver x "clojure.lang.IAtom" (swap-method "swap" n) "atom" f))

(defn swap!
  "Sets the atom to f of its value and args, and returns the result. f runs again if another thread got there first."
  ([atom f] (swapping atom old (f old) new (.swap (as-atom atom f 0) f)))
  ([atom f x] (swapping atom old (f old x) new (.swap (as-atom atom f 1) f x)))
  ([atom f x y] (swapping atom old (f old x y) new (.swap (as-atom atom f 2) f x y)))
  ([atom f x y & args] (swapping atom old (apply f old x y args) new (.swap (as-atom atom f 3) f x y args))))

(defn swap-vals!
  "Like swap!, but returns the old value and the new."
  [atom f & args]
  (swapping atom old (apply f old args) [old new]
            (let [[x y & more] args
                  own (as-receiver atom "clojure.lang.IAtom2" (swap-method "swapVals" (count args)) "atom" f)]
              (case (count args)
                0 (.swapVals own f)
                1 (.swapVals own f x)
                2 (.swapVals own f x y)
                (.swapVals own f x y more)))))

(defmacro vswap!
  "Sets a volatile to f of its value and args. It is not atomic."
  [vol f & args]
  (let [hinted (with-meta vol {:tag 'clojure.lang.Volatile})]
    (list '.reset hinted (list* f (list '.deref hinted) args))))

(defn alter-meta!
  "Sets the metadata of a var, a namespace or a reference to f of the old metadata and args."
  [iref f & args]
  (if (instance? clojure.lang.AReference iref)
    (reset-meta! iref (apply f (meta iref) args))
    (.alterMeta (as-receiver iref "clojure.lang.IReference" "alterMeta(clojure.lang.IFn, clojure.lang.ISeq)" "iref" f) f args)))
