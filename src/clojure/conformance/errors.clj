;;; calling-the-wrong-thing
(show (1 2) ("a") ([1] :a) ([1] 5) (:a) (#{} 1 2 3) ('a) (nil 1) (when) (do (declare unset) (unset)))
;;; special-forms
(show (if) (if 1 2 3 4) (let [a] 1) (let* [a/b 1] 1) (def) (def 1) (var nope) x/y clojure.core/nope
      (loop [a 1] (recur)) (loop [] (try (recur))) (fn* ([a] 1) ([b] 2)) (new Foo) (try (catch Exception e) 1)
      (set! inc 1) (throw 1) (throw) (quote 1 2) (case 1 2 3) (case 1 2 3 2 4))
;;; a-failed-lazy-cell-runs-again-without-the-locals-it-had-used
(def s (map #(/ 1 %) (list 1 0 2)))
(show (doall s) (doall s))
(defn flaky [tries x] (lazy-seq (when (< (swap! tries inc) 2) (throw (Exception. "not yet"))) [x]))
(def t (flaky (atom 0) :kept))
(show-class (first t) (first t))
;;; a-lazy-cell-inside-a-branch-or-loop-keeps-its-locals
(defn fail [x] (prn x) (throw (Exception.)))
(doseq [make [(fn [x] (lazy-seq (fail x))) (fn [x] (when x (lazy-seq (fail x)))) (fn [x] (loop [] (lazy-seq (fail x))))]]
  (let [s (make :kept)]
    (dotimes [_ 2] (try (seq s) (catch Exception _)))))
;;; a-cell-read-from-inside-itself
(def primes (remove (fn [n] (some #(zero? (mod n %)) primes)) (iterate inc 2)))
(show (take 8 primes))
;;; what-is-checked-before-a-call
(show (try (2 (println "x")) (catch ClassCastException _ :first))
      (let [f "text"] (try (f 1 (println "x")) (catch ClassCastException _ :first)))
      (let [f nil] (try (f (println "x")) (catch NullPointerException _ :last)))
      ((resolve 'nope/f) 1 2))
;;; nil-beside-a-primitive-double
(show (* nil 1.5) (* 1.5 nil) (+ nil 1.5) (- 1.5 nil) (/ nil 1.5) (/ 1.5 nil) (< nil 1.5) (> 1.5 nil) (== nil 1.5)
      (max nil 1.5) (quot nil 1.5) (let [x 1.5] (* x nil)) (* (identity 1.5) nil) (* nil 2) (* 2 nil 1.5) (* 1.5 2 nil)
      (let [n (identity 3)] [(* n 1.5) (/ 1.5 (- n 3)) (max n 1.5) (< 1.5 n)]))
;;; eval-in-a-macro-meets-a-local
(defmacro now [x] (eval x))
(def g 3)
(show (let [v 1] (now v)) (let [g 1] (now g)) (let [v 1] (now g)) (let [g 1] (now 2) (eval 'g)) (eval 'g))
