;; Lazy sequences that come from calls rather than from items.

(defmacro lazy-cat
  "Like concat, but each expression is evaluated only when its items are needed."
  [& colls]
  (cons `concat (map (fn [coll] (list `lazy-seq coll)) colls)))

(defn repeatedly
  "A lazy seq of the results of calling f, n times or without end."
  ([f] (lazy-seq (cons (f) (repeatedly f))))
  ([n f] (take n (repeatedly f))))

(defn reductions
  "A lazy seq of each running total that reduce would pass through."
  ([f coll]
   (lazy-seq
    (let [cell (seq coll)]
      (if (nil? cell)
        (list (f))
        (reductions f (first cell) (rest cell))))))
  ([f init coll]
   (if (reduced? init)
     (list (deref init))
     (let [later (lazy-seq
                  (when-let [cell (seq coll)]
                    (reductions f (f init (working-on (first cell))) (rest cell))))]
       (cons init later)))))
