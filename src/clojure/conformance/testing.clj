;;; output
(require '[clojure.test :as t :refer :all])
(deftest failing
  (testing "outer" (testing "inner"
    (is (= 1
           (inc 1)) "a message")))
  (are [x y] (= x y)
    1 2
    (inc 1) 2)
  (is nil) (is (and 1 false)) (is (instance? String 1)) (is (:a {})) (is (.isEmpty "a"))
  (is (thrown? Exception 1))
  (is (thrown-with-msg? Exception #"a" 1))
  (is (= [1 "a"] (map (fn [x] (Thread/sleep 1) x) [1 "b"])))
  (do-report {:type :fail :expected 1 :actual 2})
  (do-report {:type :custom :n 1}))
(deftest erring
  (is (= 1 (throw (ex-info "outer" {:a 1} (Exception. "inner"))))) (throw (IllegalStateException.)))
(deftest- nesting (is true) (failing))
(let [text (with-out-str (binding [*test-out* *out*] (prn (run-tests))))]
  (print (clojure.string/replace text #"(?m)^( at|   ) \S+ \(.*\)\n|NO_SOURCE_FILE" "")))
(show (is (= 1 1)) (is 5) (is (instance? Long 1)) (ex-message (is (thrown? ArithmeticException (/ 1 0))))
      (ex-message (is (thrown-with-msg? Exception #"b" (throw (Exception. "abc"))))) (are [] true) (are [x] x) (are [x y] x 1) (are [] true 1)
      (successful? {:fail 0 :error 0}) (successful? {:fail 1}) (successful? {}) (:private (meta #'nesting)) (testing "a" (testing 1 (testing-contexts-str)))
      (testing-vars-str {:file "f" :line 1}) (function? 'inc) (function? 'and) (function? 'unknown) (function? inc) (function? :a) (inc-report-counter :pass)
      (test-var #'inc) (run-tests 'unknown) (macroexpand-1 '(is 1)) (use-fixtures :sometimes identity) ((join-fixtures nil) (fn [] 1)))
;;; extension-points
(require '[clojure.test :as t :refer :all])
(defmacro events [& body]
  `(binding [report #(prn (into (sorted-map) (update (dissoc % :file) :actual (fn [x#] (if (instance? Throwable x#) (class x#) x#)))))] ~@body))
(defmethod assert-expr 'near? [msg [_ a b :as form]]
  `(do-report {:type (if (< (abs (- ~a ~b)) 0.1) :pass :fail) :message ~msg :expected '~form :actual (- ~a ~b)}))
(defmacro is-small [x] `(is (< ~x 10)))
(defn check-positive [n]
  (is (pos? n)))
(events (check-positive -1) (are [x] (= (meta x) {:a 1}) ^{:a 1} [] ^{:a 2} []) (are [x] (thrown? Exception (inc x)) nil 1)
        (is (= 1 1)) (is (= 1 2) "m") (is 1) (is nil) (is (instance? Long 1))
        (is (near? 1 1.0)) (is (near? 1 2))
        (is-small 11)
        (is (thrown? Exception (throw (Exception.))))
        (is (thrown? ArithmeticException (throw (Exception.))))
        (is (thrown-with-msg? Exception #"a" (throw (Exception. "b"))))
        (let [inc dec] (is (inc 1))))
(remove-method assert-expr 'near?)
(defn fixture [label] (fn [run] (println "before" label) (run) (println "after" label)))
(use-fixtures :once (fixture :once))
(use-fixtures :each (fixture 1) (fixture 2))
(deftest alpha (println "alpha") (is true))
(with-test (defn beta [] 1) (println "beta") (is (= 1 (beta))))
(def gamma 1)
(set-test gamma (println "gamma") (is @(future (is true))))
(binding [*load-tests* false] (eval '(deftest skipped (is false))))
(show (resolve 'skipped) (run-tests) (run-test alpha) (run-test-var #'beta) (test-vars [#'gamma #'fixture]) (alpha) (run-all-tests #"us.r") (run-tests 'user 'user)
      (binding [report (comp prn :type)] (test-ns 'user)) (with-redefs [report (comp prn :type)] (alpha)) (test #'beta)
      (binding [*err* *out*] (eval '(run-test unknown)) (eval '(run-test inc))))
(defn test-ns-hook [] (println "hook") (alpha))
(prn (run-tests))
;;; order-of-tests
(require '[clojure.test :refer [deftest run-tests]])
(doseq [n '[adds subtracts empty-cart one-line discounts tax-free rounding refunds totals shipping]]
  (eval `(deftest ~n (println '~n))))
(run-tests)
