;; Walking Java's arrays.

(defmacro amap
  "A copy of the array a, named ret, in which the item at each index idx is set to expr."
  [a idx ret expr]
  `(let [source# ~a
         ~ret (aclone source#)]
     (dotimes [~idx (alength source#)]
       (aset ~ret ~idx ~expr))
     ~ret))

(defmacro areduce
  "Starts ret at init, sets it to expr for each index idx of the array a, and returns it."
  [a idx ret init expr]
  `(let [size# (alength ~a)]
     (loop [~idx 0 ~ret ~init]
       (if (>= ~idx size#)
         ~ret
         (recur (inc ~idx) ~expr)))))
