;;; programs-from-books-exercises-and-test-suites
(require '[clojure.string :as str] '[clojure.set :as set] '[clojure.walk :as walk] '[clojure.pprint :as pp] '[clojure.test :refer :all] '[clojure.edn :as edn] '[clojure.zip :as z] '[clojure.spec.alpha :as s] '[clojure.core.reducers :as r] '[clojure.math :as m] 'clojure.data)
(defmacro prog [title & body]
  `(show-outcome '~title #(eval '(do ~@body)) true))
(prog by-length (into (sorted-map) (group-by count (str/split "a bb cc ddd e" #" "))))
(prog length-keys (let [g (group-by count (map #(apply str (repeat % "x")) (range 20)))] [(keys g) (g 3) (contains? g 4)
  (get (frequencies (map count ["a" "b"])) 1)]))
(prog ints-everywhere (let [[n k] (map count ["ab" "abc"]) v [1 2 3 4]] [(v n) (nth v n) (get v n) (assoc v n 0)
  (update v n inc) (subvec v n k) (take n v) (drop n v) (range n) (range n k) (range 0 9 k) (repeat n 1) (partition n v)
  (partition-all k n v) (split-at n v) (take-nth n v) (nthrest v n) (take-last n v) (subs "abcd" n k) (get "abcd" n)
  (nth "abcd" n) (contains? v n) (find v n) (get-in [v] [0 n]) (select-keys v [n]) (replace v [n]) (aget (long-array v) n)
  (vec (make-array Long n)) (case n 2 :two :no) (bit-shift-left 1 n) (bit-test 4 n) (Math/pow n k) (Math/max n k)
  (Math/abs n) (Math/floorMod n k) (.charAt "abcd" n) (.substring "abcd" n) (.get v n) (str/split "a b c" #" " n)
  (str/index-of "abab" "a" n) (/ n k) (mod n k) (= n 2) (#{2} n) ({2 1} n) (sort [k 1 n]) (distinct [n 2]) (pos-int? n)
  (int? n) (char (+ 95 n)) (format "%d %2d" n k) (into [] (take n) v) (into [] (partition-all n) v) (persistent!
  (assoc! (transient v) n 0)) (nth (range) n) (nth '(1 2 3) n) (bigdec n) (.pow 2M n) (rand-nth [n]) (m/floor-div k n)
  (m/pow n k) (dotimes [_ n]) (hash n) (s/valid? (s/coll-of any? :count n) [1 2]) (pp/cl-format nil "~vd ~r ~[a~;b~;c~]" k 1 n n)
  (binding [*print-length* n] (pr-str v)) (binding [*print-level* n] (pr-str [[[1]]])) (with-precision n (/ 1M 3))
  (deref (promise) n :t) (str (StringBuilder. n)) (bounded-count n (range)) (drop-last n v) (max-key identity n k)
  (.setScale 1M n) (Long/toString 5 n) (r/fold n + + v) (sort-by count (fn [a b] (compare b a)) ["a" "bb"]) ((vector-of :int 1 2 3) n)
  ((first {n k}) 0)]))
(prog comparators (let [c (fn [a b] (compare (count a) (count b)))] [(sort c ["ccc" "a" "bb"]) (into (sorted-set-by c)
  ["ccc" "a" "bb" "d"]) (sort-by (juxt count identity) ["b" "aa" "a"]) (sort (comp - compare) [1 3 2]) (sort (reify java.util.Comparator
  (compare [_ a b] (compare b a))) [1 2]) (subseq (sorted-set-by c "a" "bb") > "x") (.compare c "a" "bb") (case
  (compare 1 2) -1 :lt 0 :eq 1 :gt) (condp = (compare 2 1) 1 :gt) ([:eq :gt] (compare 2 1))]))
(prog own-types (deftype Bag [xs] clojure.lang.Counted (count [_] (count xs)) clojure.lang.IHashEq (hasheq [_] (hash xs)) Comparable
  (compareTo [_ o] (compare xs (.xs o))) CharSequence (length [_] (count xs)) (charAt [_ i] (xs i)) Object (hashCode
  [_] (.hashCode xs)) (equals [_ o] (= xs (.xs o))) (toString [_] (apply str xs))) [(count (Bag. [1])) (hash (Bag.
  [1])) (.hashCode (Bag. [1])) (count (hash-set (Bag. [1]) (Bag. [1]))) (map str (sort [(Bag. [2]) (Bag. [1])]))])
(prog hinted (defn sq ^long [^long x] (* x x)) (defn avg ^double [^doubles xs] (/ (areduce xs i t 0.0 (+ t (aget xs i)))
  (alength xs))) [(sq (count [1 2])) (avg (double-array [1 2])) (seq (let [a (int-array [1 2])] (amap a i r (* 2
  (aget a i)))))])
(prog bank (defn open [] (atom 0)) (let [a (open)] (run! deref (doall (for [_ (range 10)] (future (swap! a + 10))))) @a))
(prog bob (map (fn [s] (let [s (str/trim s) y (and (some #(Character/isLetter %) s) (= s (str/upper-case s)))] (cond
  (str/blank? s) :fine y :whoa (str/ends-with? s "?") :sure :else :meh))) ["" "HI!" "ok? " "1"]))
(prog allergies (keep-indexed #(when (bit-test 34 %1) %2) [:eggs :nuts :fish :berry :tomato :choc]))
(prog grains [(.pow (biginteger 2) 63) (reduce +' (take 64 (iterate #(*' 2 %) 1))) (bit-shift-left 1 63) (dec (bigint
  (Math/pow 2 64)))])
(prog luhn (->> "4539 3195" (filter #(Character/isDigit %)) (map #(Character/getNumericValue %)) reverse (map *
  (cycle [1 2])) (map #(if (> % 9) (- % 9) %)) (apply +)))
(prog atbash (let [a (map char (range 97 123))] (->> "Testing 123" str/lower-case (re-seq #"\w") (map first) (replace
  (zipmap a (reverse a))) (partition-all 5) (map str/join) (str/join " "))))
(prog sieve (let [n 50 b (boolean-array n true)] (doseq [i (range 2 n) :when (aget b i) j (range (* i i) n i)] (aset b j false))
  (filter #(aget b %) (range 2 n))))
(prog queens (count ((fn q [k] (if (zero? k) [[]] (for [p (q (dec k)) c (range 6) :when (not-any? (fn [[i d]] (or
  (= c d) (= (- (count p) i) (abs (- c d))))) (map-indexed vector p))] (conj p c)))) 6)))
(prog life (let [nb (fn [[x y]] (for [a [-1 0 1] b [-1 0 1] :when (not= 0 a b)] [(+ x a) (+ y b)])) step (fn [w]
  (set (for [[c n] (frequencies (mapcat nb w)) :when (or (= n 3) (and (= n 2) (w c)))] c)))] (nth (iterate step #{[1 0]
  [2 1] [0 2] [1 2] [2 2]}) 4)))
(prog levenshtein (def lev (memoize (fn [a b] (cond (empty? a) (count b) (empty? b) (count a) :else (min (inc (lev
  (rest a) b)) (inc (lev a (rest b))) (+ (if (= (first a) (first b)) 0 1) (lev (rest a) (rest b)))))))) (lev "kitten" "sitting"))
(prog bfs (loop [q (conj clojure.lang.PersistentQueue/EMPTY :a) seen []] (if-let [n (peek q)] (recur (into (pop q)
  (remove (set seen) ({:a [:b :c] :b [:d]} n))) (conj seen n)) seen)))
(prog kwargs (defn opts [& {:keys [a b] :or {b 2} :as all}] [a b all]) [(opts) (opts :a 1) (opts {:a 1}) (opts :a 1 {:b 3})
  (opts :a 1 :a 2) (let [{:keys [a]} '(:a 1)] a) (let [{a 0} [5]] a) (let [{:as m} ()] m)])
(prog kwargs-odd (opts :a 1 :b))
(prog kwargs-one (opts :a))
(prog case-kinds (for [x [1 1N (int 1) 1.0 \a "a" 'a :a nil [1] '(1) {:a 1} #{1} true 0 "Aa" "BB" 5000000000]] (case x 1 :one 1.0 :d \a :c "a" :s a :sym
  (:a :b) :k nil :nil [1] :v {:a 1} :m #{1} :set true :t 0 :z "Aa" :Aa "BB" :BB 5000000000 :big :other)))
(prog case-class (case (class 1) Long :long java.lang.Long :full :none))
(prog case-dup (case 1 1 2 1 3))
(prog case-walk (eval (walk/macroexpand-all '(loop [i 0] (case i (0 1) (recur (inc i)) 2 (when true :done))))))
(prog expand-all (map #(eval (walk/macroexpand-all %)) '[(let [v (volatile! 1)] (vswap! v inc)) (locking :a 1) (dosync
  (io! 1))  ]))
(prog expand-all2 (map #(eval (walk/macroexpand-all %)) '[(for [x [1 2] :when (odd? x)] x) (with-out-str (doseq [x [1]] (print x)))
  (let [{:keys [a]} {:a 1}] a) (do (defmulti mm :k) (defmethod mm 1 [_] 2) (mm {:k 1}))]))
(prog infix (defmacro infix [[a op b]] (list op a b)) (defmacro unless [t & b] `(if (not ~t) (do ~@b))) [(infix
  (1 + 2)) (macroexpand '(unless a b)) (macroexpand '(when-not a b)) (macroexpand '(-> a (b c) d)) (macroexpand '(.a b))
  (macroexpand '(Math/abs 1)) (macroexpand '(a. b))])
(prog hobbit (let [parts [{:name "left-eye" :size 1} {:name "head" :size 3}]] (reduce (fn [all p] (into all (set
  [p (update p :name str/replace #"^left-" "right-")]))) [] parts)))
(prog protocols (defprotocol Shape (area [s]) (scale [s k] [s a b])) (defrecord Sq [w] Shape (area [_] (* w w))
  (scale [s k] (update s :w * k)) (scale [s a b] nil)) (extend-protocol Shape nil (area [_] 0) Long (area [n] :long) Number
  (area [n] :num)) [(area (scale (->Sq 2) 2)) (area nil) (area 1) (area (count []))])
(prog multi-class (defmulti kind class) (defmethod kind Long [_] :long) (defmethod kind Integer [_] :int) (defmethod kind Boolean
  [_] :bool) (defmethod kind :default [_] :other) (map kind [1 (count "a") (.length "a") (Boolean. true) 1.0]))
(prog multi-arity (defmulti ar (fn [& a] (count a))) (defmethod ar 1 [_] :one) (defmethod ar 2 [_ _] :two) [(ar 1)
  (ar 1 2) (try (ar) (catch Exception e (ex-message e)))])
(prog zipper (-> (z/vector-zip [1 [2 3]]) z/down z/right z/down (z/edit inc) (z/insert-right 9) z/root))
(prog table (with-out-str (pp/print-table (for [w ["a" "bcd"]] {:w w :n (count w)})) (pp/pprint (zipmap (range 12)
  (repeat {:aaaaaaaaaaaa [1 2 3]})))))
(prog tests (deftest a-test (testing "x" (is (= 2 (count [1]))) (is (instance? Integer (count []))) (is (thrown? ArithmeticException
  (/ 1 0))) (are [x y] (= x y) 1 1))) (str/replace (with-out-str (binding [*test-out* *out*] (test-vars [#'a-test]))) #"\(\S*:\d+\)" ""))
(prog suite1 [(abs Long/MIN_VALUE) (abs -0.0) (boolean (Object.)) (byte 1.9) (double? (float 1)) (float? 1M) (ident? :a)
  (nat-int? 1N) (NaN? ##NaN) (neg? -0.0) (parse-long "+1") (parse-double "1e3") (parse-boolean "True") (parse-uuid "x")
  (quot 7.5 2) (rem -7 2.0) (mod -7/2 2) (numerator 2/4) (rational? 1M) (seqable? 1) (simple-symbol? 'a) (special-symbol? 'case*)
  (keyword "a" "b") (keyword nil) (symbol :a/b) (namespace 'a/b/c) (min 1 ##NaN) (max 1 1.0) (compare [] nil) (compare :a/b :b)
  (fnext {}) (nfirst nil) (shuffle []) (zipmap [] nil) (bit-and-not 3 1) (unsigned-bit-shift-right -1 1) (str 1e7 1e-4 1N 1M \a nil)
  (pr-str \space \u0001 "\b") (char? \a) (reversible? (sorted-map)) (associative? []) (counted? "a") (ifn? 'a) (fn? map)
  (empty "a") (not-empty "") (conj) (into) (interleave) (cons 1 "ab") (update-keys {} inc) (merge) (merge-with + nil nil)])
(prog suite2 (map #(try (eval %) (catch Throwable e (class (or (ex-cause e) e)))) '[(byte 128) (short 1e9) (long 1e19)
  (int ##NaN) (float 1e300) (bigint "1") (bigint ##Inf) (bigdec "x") (char -1) (inc Long/MAX_VALUE) (- Long/MIN_VALUE)
  (* Long/MIN_VALUE -1) (* -1 Long/MIN_VALUE) (quot 1 0.0) (mod 1 0) (rem ##Inf 1) (numerator 1) (bit-and 1.0 1)
  (bit-not nil) (even? 1/2) (rand-nth nil) (nth nil 1) (nth [] -1) (pop nil) (peek "a") (parse-long 1) (name :a/b)
  (num "a") (num 1) (int \a) (long \a) (double \a) (int :a) (int true) (short "1") (compare 1 "a") (compare '(1) '(1))
  (subs "abc" 1.0) (sort nil) (vec nil) (assoc! (transient {}) :a) (let [t (transient [])] (persistent! t) (conj! t 1))
  (realized? 1) (seq (take 1.5 [1 2 3])) (repeat -1 1) (nthnext [1] nil) (reverse 1) (identical? 1.0 1.0) (identical? :a
  (keyword "a")) (identical? "a" (str \a)) (identical? () ()) (identical? nil nil) (let [f (fn [a b] (identical? a b))]
  (f 1 1)) (= (hash 1) (hash 1N)) (instance? Long (long (count [])))]))
(prog errors (try (try (throw (ex-info "a" {:n 1} (RuntimeException. "b"))) (finally (print "f"))) (catch clojure.lang.ExceptionInfo e
  [(ex-data e) (dissoc (Throwable->map e) :trace :via) (str (.getCause e))])))
(prog pre-post (defn pp1 [x] {:pre [(pos? x)]} x) (pp1 -1))
(prog transducers (let [xf (comp (map count) (dedupe) (partition-all 2))] [(into [] xf ["a" "b" "cc" ""]) (transduce
  (map count) max 0 ["a" "bb"]) (sequence (halt-when neg?) [1 2])]))
(prog specs (s/def ::n (s/and int? pos?)) (s/def ::p (s/keys :req-un [::n])) [(s/explain-str ::p {:n (count [])})
  (s/conform (s/cat :a int? :r (s/* string?)) [1 "a"]) (s/valid? (s/int-in 0 5) (count [1]))])
(prog edn-data [(edn/read-string {:default tagged-literal} "#a/b [1 #inst \"2020\"]") (clojure.data/diff {:a 1 :b
  [1 2]} {:a 1 :b [1 3]}) (set/index #{{:a 1}} [:a]) (walk/postwalk #(if (string? %) (count %) %) {:a ["xy"]})])
(prog strings [(str/capitalize "hELLO") (str/escape "a<" {\< "&lt;"}) (str/split-lines "a\r\nb") (str/reverse "a😀")
  (count "😀") (str/last-index-of "aba" \a) (.compareTo "a" "c") (String/valueOf (count "a")) (.indexOf "abc" (int \c))
  (apply str (interpose \, "ab")) (let [sb (StringBuilder.)] (doseq [w ["a" "bb"]] (.append sb (count w))) (str sb))
  (Character/forDigit (count "ab") 10) (Integer/toString (count "ab") 2) (Integer/valueOf (count "a")) (Long. (count "a"))
  (Double. (double (count "a"))) (BigDecimal. (count "a")) (BigInteger/valueOf (count "a"))])
(prog passed-on (defn size [x] (count x)) (let [n (size "ab") a (long-array 3) o (int-array 3)] (aset a 0 (long n))
  (aset o 0 (int n)) [(vec a) (vec o) (vec (into-array [n (count "a")])) (class (into-array [n])) (BigDecimal. n)
  (Long/valueOf (long n)) (str (java.util.ArrayList. n)) (str (java.util.Date. (long n))) (.nextInt (java.util.Random. n) 10)]))
(prog mixed-array (into-array [1 (count [])]))
(prog loops (loop [n (count "abc") acc []] (if (zero? n) (map class acc) (recur (dec n) (conj acc n)))))
(prog fn-recur ((fn [x n] (if n (class n) (recur x (count x)))) "a" nil))
(prog cas (let [a (atom 1000)] (loop [] (let [o @a] (or (compare-and-set! a o (inc o)) (recur)))) @a))
(prog cas2 (let [a (atom 5000) n (long @a)] [(compare-and-set! a n 1) (let [b (atom 0)] (compare-and-set! b (count
  []) 1))]))
(prog cas3 (def big 1000) (let [a (atom big)] (compare-and-set! a big 1)))
(prog ident2 (def sa (str "a" "b")) (def sb sa) (def sc (str "a" "b")) (let [x (str "a" "b") y x] [(identical? sa sb)
  (identical? sa sc) (identical? x y) (identical? x (identity x)) (identical? sa (first [sa]))]))
(prog lists (let [f (fn [g] (let [l (java.util.ArrayList. [5 6 7])] (g l) (vec l)))] [(let [l (java.util.ArrayList.
  [5 6 7])] (.remove l (int 1)) l) (let [l (java.util.ArrayList. [5 6 7])] [(.remove l (Long. 5)) (.remove l (Long. 1)) l])
  (let [l (java.util.ArrayList. ["a"])] (.remove l (String. "a")) l) (let [m (java.util.HashMap. {(int 1) 2})] (.remove m
  (int 1)) m) (let [m (java.util.HashMap.)] (.put m (count "a") 1) (.remove m (count "b")) m)]))
(prog gformat (for [x [1.5 0.0 0.05 0.5 123.456 12345678.9 1e10 -2.5 100 1/3]] (map #(pp/cl-format nil % x) ["~G" "~10,2G" "~12,4,3G"])))
(prog zero-decimals (for [x [0M 0.00M 0E+3M]] (format "%e %g %.0e" x x x)))
(prog names [(try (name nil) (catch Exception e (ex-message e))) (try (re-pattern "a\\p") (catch Exception e (ex-message e)))])
