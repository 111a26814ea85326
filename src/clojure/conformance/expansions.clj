;;; as-on-the-jvm
(require 'clojure.walk)
;; A generated name is shown by the order in which it first appears.
(defn shape [form]
  (let [seen (atom {})]
    (clojure.walk/prewalk (fn [x]
                            (if (and (symbol? x) (re-find #"__\d+" (name x)))
                              ((swap! seen update x #(or % (symbol (str "g" (count @seen))))) x)
                              x))
                          (macroexpand-1 form))))
(doseq [form '[(case x 1 :a 2 :b :c) (case x :a 1 (:b :c) 2) (case x "a" 1 b 2 [1] 3) (case x) (case x 1) (case x 1 :a 100000 :b)
               (case x :north 1 :south 2 :east 3 :west 4 nil) (case x \a 1 \b 2) (dotimes [i 3] (f i)) (time (f)) (with-out-str (f)) (vswap! v f 1)
               (locking x (f)) (sync nil a) (io! a) (with-precision 2 a) (with-precision 2 :rounding UP a) (defmethod a :b [x] x)
               (let [{:keys [a] :or {a 1} :as m} x] a) (let [[a & b] x] a) (loop [[a] x] a) (binding [a 1] a) (condp = a 1 2)]]
  (prn form (shape form)))

;;; added
(require 'clojure.string 'clojure.set)
(show (map (comp :added meta) [#'map #'first #'when #'let #'case #'mapv #'transduce #'update-vals #'*out* #'unquote #'clojure.string/includes? #'clojure.set/union])
      (into (sorted-map) (frequencies (keep (comp :added meta val) (ns-publics 'clojure.core)))))
