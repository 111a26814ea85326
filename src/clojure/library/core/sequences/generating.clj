;; Lazy sequences that come from calls rather than from items.

(defmacro lazy-cat
  "Like concat, but each expression is evaluated only when its items are needed."
  [& colls]
  (cons `concat (map (fn [coll] (list `lazy-seq coll)) colls)))

(defn repeatedly
  "A lazy seq of the results of calling f, n times or without end."
  ([f] (lazy-seq (cons (f) (repeatedly f))))
  ([n f] (take n (repeatedly f))))

(defn replicate
  "An old name for repeat with a count."
  [n x]
  (take n (repeat x)))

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
     (cons init (lazy-seq
                 (when-let [cell (seq coll)]
                   (let [total (f init (working-on (first cell)))]
                     (reductions f total (rest cell)))))))))

(defn iteration
  "The values of a chain of calls, such as the pages of an API. It calls step on initk, and while the result passes somef, gives vf of it and calls step on kf of it, unless that is nil. Each seq or reduce starts afresh."
  [step & {:keys [somef vf kf initk] :or {vf identity kf identity somef some? initk nil}}]
  (let [from (fn from [token]
               (let [page (step token)]
                 (when (somef page)
                   (let [value (vf page) token (kf page)]
                     (cons value (when (some? token) (lazy-seq (from token))))))))]
    (make-iteration (fn [] (from initk))
                    (fn [f init]
                      (loop [token initk total init]
                        (let [page (step token)]
                          (if-not (somef page)
                            total
                            (let [total (f total (vf page))
                                  token (when-not (reduced? total) (kf page))]
                              (if (nil? token) (unreduced total) (recur token total))))))))))
