(defmacro ^:internal swapping
  "Retries until atom goes from old to the value of change with no other thread in between."
  [atom old change result]
  `(loop []
     (let [~old (deref ~atom)
           ~'new ~change]
       (if (compare-and-set! ~atom ~old ~'new) ~result (recur)))))

(defn swap!
  "Sets the atom to f of its value and args, and returns the result. f runs again if another thread got there first."
  ([atom f] (swapping atom old (f old) new))
  ([atom f x] (swapping atom old (f old x) new))
  ([atom f x y & args] (swapping atom old (apply f old x y args) new)))

(defn swap-vals!
  "Like swap!, but returns the old value and the new."
  [atom f & args]
  (swapping atom old (apply f old args) [old new]))

(defmacro vswap!
  "Sets a volatile to f of its value and args. It is not atomic."
  [vol f & args]
  `(vreset! ~vol (~f (deref ~vol) ~@args)))

(defn alter-meta!
  "Sets the metadata of a var, a namespace or a reference to f of the old metadata and args."
  [iref f & args]
  (reset-meta! iref (apply f (meta iref) args)))
