;; What apply calls in place of a variadic native f whose arguments are lazy: see machine/apply.ts.

(defn ^:internal fold-arguments
  ([f x] (f x))
  ([f x y] (f x y))
  ([f x y & more]
   (loop [total (f x y) cell more]
     (if cell
       (recur (f total (first cell)) (next cell))
       total))))

(defn ^:internal chain-arguments
  "Whether each two neighbours pass f. It looks no further than the first two that fail."
  ([f x] (f x))
  ([f x y] (f x y))
  ([f x y & more]
   (loop [left x right y cell more]
     (and (f left right)
          (or (nil? cell)
              (let [others (next cell)]
                (recur right (first cell) others)))))))

(defn ^:internal unequal-arguments [_ & args]
  (not (apply chain-arguments = args)))

(defn ^:internal pr-arguments
  "Prints all but the last as pr does, and leaves that to f, which may end the line."
  [f x & more]
  (loop [item x cell more]
    (if cell
      (do (print-values item)
          (print " ")
          (let [others (next cell)]
            (recur (first cell) others)))
      (f item))))

(defn ^:internal print-arguments [f & args]
  (push-thread-bindings (hash-map #'*print-readably* nil))
  (try
    (apply pr-arguments f args)
    (finally (pop-thread-bindings))))
