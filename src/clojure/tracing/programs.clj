;; Programs that between them show everything the tracer can draw. Each runs as at a REPL.
;;; chunked-pipeline
(def squares
  (map (fn [n] (print n "") (* n n))
       (range 100)))
(first (filter odd? squares))
;;; lazily-created-futures
(defn fetch [id] (Thread/sleep 400) id)
(def jobs
  (for [id '(:a :b :c)]
    (future (fetch id))))
(time (mapv deref jobs))
;;; recursive-lazy-seq
(defn numbers [n]
  (lazy-seq (println "making" n) (cons n (numbers (inc n)))))
(def tickets (numbers 1))
(first tickets)
(first tickets)
(second tickets)
;;; cons-outside-lazy-seq
(defn numbers [n]
  (cons n (lazy-seq (numbers (inc n)))))
(take 3 (numbers 1))
;;; hand-written-filter
(defn evens [coll]
  (lazy-seq
   (when-let [s (seq coll)]
     (if (even? (first s))
       (cons (first s) (evens (rest s)))
       (evens (rest s))))))
(doall (evens (map inc '(0 1 2 3))))
;;; fibs
(def fibs (lazy-cat [0 1] (map + fibs (rest fibs))))
(nth fibs 5)
;;; fibs-with-cons
(def fibs (cons 0 (cons 1 (lazy-seq (map + fibs (rest fibs))))))
(nth fibs 4)
;;; for-with-when
(for [n [1 2 3] :when (odd? n)] (* 10 n))
;;; nested-for
(for [row [1 2] seat [:a :b]] [row seat])
;;; concat
(def both (concat (map inc '(1 2)) (map dec '(10 20))))
(doall both)
;;; concat-of-vectors
(concat [1 2] [3 4])
;;; mapcat
(def pairs (mapcat (fn [n] [n n]) '(1 2 3 4 5 6)))
(first pairs)
(nth pairs 3)
;;; take-over-iterate
(take 3 (iterate #(* 2 %) 1))
;;; filter-drops-many
(first (filter #(> % 40) (range 100)))
;;; unchunked-filter
(first (filter #(> % 2) (map inc (range))))
;;; exception-in-chunk
(def shares (map #(/ 12 %) [4 3 0 2]))
(first (filter even? shares))
;;; read-again-after-exception
(def shares (map #(/ 12 %) [4 0]))
(try (first shares) (catch ArithmeticException e :failed))
(first shares)
;;; realized-by-printer
(map println [1 2])
;;; endless-range
(range)
;;; endless-map
(map inc (range))
;;; thread-last
(->> '(1 2 3 4)
     (map inc)
     (drop 1)
     (take-while #(< % 4))
     (reduce +))
;;; drop-from-vector
(first (drop 2 (map inc [1 2 3 4])))
;;; shared-seq
(let [prices (map inc '(1 2))]
  [(first (map - prices)) (count prices) (last prices)])
;;; doseq
(doseq [n (map inc '(1 2))] (println n))
;;; nested-seqs
(map #(map inc %) '((1) (2)))
;;; partition
(first (partition 2 (map inc '(1 2 3 4))))
;;; transducer
(first (sequence (map inc) [1 2 3]))
;;; cycle-and-repeat
(take 2 (map vector (cycle [:a :b]) (repeat 0)))
;;; repeatedly
(def rolls (repeatedly 2 #(do (println "roll") 4)))
(apply + rolls)
;;; sieve
(defn sieve [s]
  (lazy-seq (cons (first s) (sieve (remove #(zero? (mod % (first s))) (rest s))))))
(nth (sieve (iterate inc 2)) 2)
;;; delay-read-twice
(def config (delay (println "loading") {:port 80}))
@config
(:port @config)
;;; delay-that-throws
(def broken (delay (/ 1 0)))
(try @broken (catch Exception e :first))
(try @broken (catch Exception e :second))
;;; delay-shared-by-threads
(def config (delay (Thread/sleep 100) :ready))
(def reader (future @config))
(Thread/sleep 10)
@config
;;; racing-futures
(def winner (promise))
(future (Thread/sleep 300) (deliver winner :slow))
(future (Thread/sleep 100) (deliver winner :fast))
@winner
;;; promise-deadlock
(def answer (promise))
(def workers (map #(future (deliver answer %)) [1 2]))
@answer
;;; timeout-and-cancel
(def slow (future (Thread/sleep 1000) :late))
(deref slow 100 :gave-up)
(future-cancel slow)
;;; future-that-throws
(def job (future (/ 1 0)))
(Thread/sleep 10)
@job
;;; seq-shared-by-threads
(def readings (map #(do (Thread/sleep 50) %) '(1 2)))
(def reader (future (first readings)))
(Thread/sleep 10)
(first readings)
;;; unreadable
(+ 1 2
;;; into-with-transducer
(into [] (comp (map inc) (filter odd?) (take 2)) [1 2 3 4 5 6])
;;; transduce-over-lazy-seq
(def xf (comp (mapcat #(list % %)) (partition-all 3)))
(transduce xf conj (map inc '(1 2)))
;;; hand-written-transducer
(defn running-total [rf]
  (let [sum (volatile! 0)]
    (fn ([] (rf)) ([acc] (rf acc))
      ([acc n] (rf acc (vswap! sum + n))))))
(into [] (comp (remove neg?) running-total (map str)) [5 -1 7])
;;; transducer-by-hand
(reduce ((map inc) conj) [] [1 2])
;;; eduction-read-twice
(def prices (eduction (map #(* 2 %)) [1 2]))
(reduce + 0 prices)
(first prices)
;;; transducer-that-throws
(into [] (comp (map dec) (map #(/ 6 %))) [3 1])
;;; quicksort
(defn qsort [xs]
  (lazy-seq
   (when-let [[pivot & more] (seq xs)]
     (concat (qsort (filter #(< % pivot) more))
             [pivot]
             (qsort (remove #(< % pivot) more))))))
(first (qsort '(3 1 4 2)))
;;; tree-walk
(defn leaves [tree]
  (lazy-seq
   (if (coll? tree) (mapcat leaves tree) (list tree))))
(take 2 (leaves '((1 2) 3)))
;;; recursion-through-concat
(defn pages [n]
  (lazy-seq (concat [n n] (pages (inc n)))))
(nth (pages 1) 4)
;;; recursion-through-lazy-cat
(defn in-order [[left value right :as node]]
  (when node (lazy-cat (in-order left) [value] (in-order right))))
(doall (in-order [[nil 1 nil] 2 [nil 3 nil]]))
;;; nested-for-over-lists
(first (for [suit '(:hearts :clubs) rank '(1 2 3) :when (even? rank)] [suit rank]))
;;; groups-are-lazy
(partition-by odd? '(1 3 2))
;;; lazy-inside-a-map
(def users (map (fn [id] {:id id :orders (map #(* id %) '(1 2))}) '(7)))
(doall (:orders (first users)))
;;; printed-twice
(def labels (map str '(1 2)))
labels
labels
;;; doseq-over-a-chunk
(doseq [n (map inc [1 2])] (println n))
;;; second-reader
(def squares (map #(* % %) '(1 2 3)))
(first squares)
(doall (take 2 squares))
(some #{4} squares)
;;; interleave
(take 3 (interleave (map inc [1 2 3]) (repeat :x)))
