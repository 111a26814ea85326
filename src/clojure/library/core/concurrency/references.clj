(defmacro ^:internal swapping
  "Retries until atom goes from old to the value of change with no other thread in between. An atom of the program's own making is left to otherwise."
  [atom old change result otherwise]
  `(if (plain-atom? ~atom)
     (loop []
       (let [~old (read-to-swap ~atom)
             ~'new ~change]
         (if (store-swapped ~atom ~old ~'new) ~result (recur))))
     ~otherwise))

(defn ^:internal as-atom [x]
  (cast-to "clojure.lang.IAtom" x))

(defn swap!
  "Sets the atom to f of its value and args, and returns the result. f runs again if another thread got there first."
  ([atom f] (swapping atom old (f old) new (.swap (as-atom atom) f)))
  ([atom f x] (swapping atom old (f old x) new (.swap (as-atom atom) f x)))
  ([atom f x y] (swapping atom old (f old x y) new (.swap (as-atom atom) f x y)))
  ([atom f x y & args] (swapping atom old (apply f old x y args) new (.swap (as-atom atom) f x y args))))

(defn swap-vals!
  "Like swap!, but returns the old value and the new."
  [atom f & args]
  (swapping atom old (apply f old args) [old new]
            (let [[x y & more] args
                  own (cast-to "clojure.lang.IAtom2" atom)]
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
    (.alterMeta (cast-to "clojure.lang.IReference" iref) f args)))
