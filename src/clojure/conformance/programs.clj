;;; portable-suite
(def file (java.io.File/createTempFile "suite" ".cljc"))
(spit file "(ns suite.portability #?(:cljs (:require-macros [suite.portability])) (:require [clojure.test :as t]))
(defmacro when-var-exists [sym & body]
  (let [cljs? (some? (:ns &env)) there? (boolean (if cljs? nil (resolve sym)))]
    (if there? `(do ~@body) `(println \"SKIP -\" '~sym))))
(defn big-int? [n] (and (integer? n) #?(:clj (not (int? n)) :default false)))
(defn lazy-seq? [x] (instance? #?(:clj clojure.lang.LazySeq :cljs LazySeq) x))
(defn sleep [ms] (#?(:cljr System.Threading.Thread/Sleep :cljs js/setTimeout :clj Thread/sleep) ms))
(defmethod t/assert-expr 'p/thrown? [msg form]
  `(try ~@(rest form) (t/do-report {:type :fail :message ~msg :expected '~form :actual nil})
        (catch #?(:clj Throwable :cljs :default) e# (t/do-report {:type :pass :message ~msg :expected '~form :actual e#}) e#)))
(ns suite.limits)
(def ^:const max-int #?(:clj Long/MAX_VALUE :cljs js/Number.MAX_SAFE_INTEGER))
(def ^:const min-double #?(:clj Double/MIN_VALUE :default 0))
(ns suite.abs-test
  (:require [clojure.test :as t :refer [are deftest is testing use-fixtures]] [suite.limits :as r]
            [suite.portability #?(:cljs :refer-macros :default :refer) [when-var-exists] :as p]))
(use-fixtures :each (fn [f] (f)))
(when-var-exists frobnicate (deftest nope (is false)))
(when-var-exists abs
  (deftest test-abs
    (are [in ex] (= ex (abs in)) -1 1 -1.0M 1.0M -1N 1N ##-Inf ##Inf #?@(:cljs [] :default [-1/5 1/5]) (- r/max-int) r/max-int)
    (is (NaN? (abs ##NaN))) (is (p/thrown? (abs nil))) (is (p/big-int? (inc' r/max-int))) (is (p/lazy-seq? (map inc [])))
    (is (thrown-with-msg? ArithmeticException #\"overflow\" (inc r/max-int)))
    (p/sleep 1) (is (pos? r/min-double))))
(deftest watches
  (let [log (volatile! []) w (fn [k r o n] (vswap! log conj [k o n]))]
    (def target 0) (add-watch #'target :v w) (alter-var-root #'target inc) (remove-watch #'target :v)
    (let [r (ref 1)] (add-watch r :r w) (dosync (alter r inc)))
    (let [a (agent 1)] (add-watch a :a w) (send a inc) (await a))
    (is (= [[:v 0 1] [:r 1 2] [:a 1 2]] (take 3 @log)))))
(prn (t/run-tests))")
(load-file (str file))
(.delete file)

;;; lisp-interpreter
(require '[clojure.string :as str])
(defn tokens [s] (re-seq #"[()']|\"[^\"]*\"|[^\s()']+" s))
(defn parse [[t & more]]
  (case t
    "(" (loop [acc [] ts more] (if (= ")" (first ts)) [(apply list acc) (rest ts)] (let [[x ts] (parse ts)] (recur (conj acc x) ts))))
    "'" (update (parse more) 0 #(list 'quote %))
    nil (throw (ex-info "eof" {}))
    [(or (parse-long t) (parse-double t) (symbol t)) more]))
(defmulti ev (fn [x _] (cond (symbol? x) :sym (seq? x) (first x) :else :self)))
(defmethod ev :self [x _] x)
(defmethod ev :sym [x env] (if-let [[_ v] (some #(find @% x) env)] v (throw (IllegalStateException. (str "unbound " x)))))
(defmethod ev 'quote [[_ x] _] x)
(defmethod ev 'if [[_ c a b] env] (ev (if (ev c env) a b) env))
(defmethod ev 'define [[_ n x] env] (swap! (first env) assoc n (ev x env)) n)
(defmethod ev 'lambda [[_ ps body] env] (fn [& as] (ev body (cons (atom (zipmap ps as)) env))))
(defmethod ev :default [xs env] (let [[f & as] (map #(ev % env) xs)] (apply f as)))
(def top [(atom {'+ +' '* *' '- - '< < 'car first})])
(doseq [s ["(define f (lambda (n) (if (< n 2) 1 (* n (f (- n 1))))))" "(f 25)" "(car '(a b))" "(+ 1 2.5)" "(g)" "(1 2)" "(+ 1"]]
  (println s '-> (try (ev (first (parse (tokens s))) top) (catch Exception e (.getSimpleName (class e))))))

;;; macros-writing-macros
(defmacro defalias [new old] `(defmacro ~new [& args#] `(~'~old ~@args#)))
(defalias unless when-not)
(prn (unless false 1 2) (macroexpand-1 '(unless a b)))
(defmacro with-gensyms [names & body] `(let ~(vec (mapcat (fn [n] [n `(gensym ~(name n))]) names)) ~@body))
(defmacro once-only [names & body]
  (let [gs (map gensym names)] `(let [~@(mapcat (fn [g] [g `(gensym)]) gs)] `(let [~~@(interleave gs names)] ~(let [~@(interleave names gs)] ~@body)))))
(defmacro sq [x] (once-only [x] `(* ~x ~x)))
(prn (sq (do (print "once ") 3)))
(defmacro locals [] (into (sorted-map) (for [k (keys &env)] [(keyword k) k])))
(prn (let [a 1 b 2] (locals)))

;;; exercism
(ns ex (:require [clojure.string :as s] [clojure.set :as set]))
(defn roman [n] (first (reduce (fn [[o n] [v r]] [(apply str o (repeat (quot n v) r)) (rem n v)]) ["" n] (sort-by key > {1000 "M" 900 "CM" 500 "D" 90 "XC" 10 "X" 4 "IV" 1 \I}))))
(defn luhn [x] (->> (s/replace x #"\s" "") reverse (map #(Character/digit % 10)) (map * (cycle [1 2])) (map #(cond-> % (> % 9) (- 9))) (apply +) (#(mod % 10)) zero?))
(defn rle [x] (s/replace x #"(.)\1+" (fn [[a c]] (str (count a) c))))
(defn unrle [x] (s/replace x #"(\d+)(\D)" #(.repeat (% 2) (Integer. (% 1)))))
(defn acronym [x] (->> (re-seq #"\p{Lu}+\p{Ll}*|\p{Ll}+" x) (map first) s/join s/upper-case))
(def atbash (let [az (map char (range (int \a) (inc (int \z))))] (zipmap az (reverse az))))
(prn (roman 1994) (luhn "055 444 285") (rle "aaabccd") (unrle "3ab2c") (acronym "HyperText mark-up") atbash)
(prn (frequencies (re-seq #"\w+" "one fish two fish red fish blue fish and a few more words here to spill")))
(prn (.pow 2M 64) (.shiftLeft BigInteger/ONE 63) (reduce + (map #(bigint (Math/pow 2 %)) (range 64))) (format "%02d:%02d %5.2f %-6s|%,d" 1 2 3.14159 :a 1234567))
(prn (Integer/toString 255 2) (Long/parseLong "ff" 16) (Integer/bitCount 255) (Math/round 2.5) (Math/floorMod -1 24) (bit-test 5 2) (Character/isLetter \é) (Character/getNumericValue \7))
(require '[clojure.pprint :refer [cl-format pprint print-table]])
(println (cl-format nil "~R ~:R ~@R ~{~a~^, ~} ~:d item~:p" 123456 3 1999 [1 2] 1000))
(pprint (group-by count (map str (range 0 3000 77)))) (print-table (for [i (range 3)] {:i i :sq (* i i)}))
(prn (set/join #{{:a 1 :b 2}} #{{:a 1 :c 3}}) (set/index #{{:a 1} {:a 2}} [:a]))

;;; parser-combinators
(defprotocol Parser (run [p in]))
(extend-protocol Parser
  Character (run [c in] (when (= c (first in)) [c (subs in 1)]))
  java.util.regex.Pattern (run [re in] (let [m (re-matcher re in)] (when (.lookingAt m) [(.group m) (subs in (.end m))])))
  clojure.lang.IPersistentVector (run [ps in] (reduce (fn [[acc in] p] (if-let [[v in] (run p in)] [(conj acc v) in] (reduced nil))) [[] in] ps))
  clojure.lang.Fn (run [f in] (f in)) clojure.lang.Var (run [v in] (run @v in)) nil (run [_ in] [nil in]))
(defn alt [& ps] (fn [in] (some #(run % in) ps))) (defn fmap [f p] #(some-> (run p %) (update 0 f)))
(declare expr)
(def atom' (alt (fmap bigdec #"\d+(\.\d+)?") (fmap second [\( #'expr \)])))
(def expr (alt (fmap (fn [[a o b]] (list (symbol o) a b)) [atom' #"[-+*/]" #'expr]) atom'))
(doseq [s ["1+2.50*(3-1)" "1/3" "x"]] (prn (run expr s) (try (eval (first (run expr s))) (catch ArithmeticException e (ex-message e)))))
(show (run 1 "") (satisfies? Parser "a"))

;;; array-algorithms
(set! *warn-on-reflection* true) (set! *unchecked-math* :warn-on-boxed)
(defn sieve [^long n] (let [a (boolean-array (inc n) true)] (loop [i 2 out (transient [])] (if (> i n) (persistent! out) (if (aget a i) (do (loop [j (* i i)] (when (<= j n) (aset a j false) (recur (+ j i)))) (recur (inc i) (conj! out i))) (recur (inc i) out))))))
(defn fnv ^long [^String s] (areduce (.getBytes s "UTF-8") i h -3750763034362895579 (* (bit-xor h (aget (.getBytes s "UTF-8") i)) 1099511628211)))
(prn (sieve 50) (fnv "héllo"))
(set! *unchecked-math* false)
(defn lev [a b] (let [d (make-array Long/TYPE (inc (count a)) (inc (count b)))] (doseq [i (range (inc (count a))) j (range (inc (count b)))] (aset d i j (long (if (zero? (min i j)) (max i j) (min (inc (aget d (dec i) j)) (inc (aget d i (dec j))) (+ (aget d (dec i) (dec j)) (if (= (nth a (dec i)) (nth b (dec j))) 0 1))))))) (mapv vec d)))
(prn (lev "kit" "sit"))
(defn dijkstra [g s] (let [q (java.util.PriorityQueue. 11 (comparator (fn [a b] (< (a 0) (b 0)))))] (.add q [0 s]) (loop [d {}] (if-let [[c n] (.poll q)] (if (d n) (recur d) (do (doseq [[m w] (g n)] (.offer q [(+ c w) m])) (recur (assoc d n c)))) d))))
(prn (dijkstra {:a {:b 1 :c 4} :b {:c 1}} :a))
(defn life [cs] (set (for [[c n] (frequencies (for [[x y] cs dx [-1 0 1] dy [-1 0 1] :when (not= 0 dx dy)] [(+ x dx) (+ y dy)])) :when (or (= n 3) (and (= n 2) (cs c)))] c)))
(prn (nth (iterate life #{[1 0] [2 1] [0 2] [1 2] [2 2]}) 9))
(definterface ICounter (^long bump []))
(deftype Counter [^:unsynchronized-mutable ^long n] ICounter (bump [_] (set! n (inc n)) n) clojure.lang.IDeref (deref [_] n))
(prn @(doto (Counter. 0) .bump .bump))

;;; monads-and-logic
(defmacro domonad [m steps expr] (reduce (fn [in [k v]] (case k :when `(if ~v ~in (:zero ~m)) :let `(let ~v ~in) `((:bind ~m) ~v (fn [~k] ~in)))) `((:unit ~m) ~expr) (reverse (partition 2 steps))))
(def seq-m {:unit list :bind #(mapcat %2 %1) :zero ()})
(def state-m {:unit (fn [v] #(vector v %)) :bind (fn [m f] #(let [[v s] (m %)] ((f v) s)))})
(prn (domonad seq-m [a (range 1 14) b (range a 14) :let [c (Math/sqrt (+ (* a a) (* b b)))] :when (== c (int c))] [a b (int c)]) ((domonad state-m [a (juxt identity inc) b (juxt identity inc)] [a b]) 5))
(defn lvar? [x] (and (symbol? x) (.startsWith (name x) "?")))
(defn unify [a b s] (let [a (get s a a) b (get s b b)] (cond (nil? s) nil (= a b) s (lvar? a) (assoc s a b) (lvar? b) (assoc s b a) (every? sequential? [a b]) (reduce #(apply unify (conj %2 %1)) s (map vector a b)))))
(prn (unify '(likes ?x [?y 2]) '(likes bob [1 ?z]) {}))
(defmacro defunits [q base & us] `(defmacro ~(symbol (str "unit-of-" q)) [v# u#] `(* ~v# ~(case u# ~base 1 ~@us))))
(defunits distance :m :km 1000 :cm 1/100) (prn (unit-of-distance 3 :cm))
(defn ctx-eval [ctx e] (eval `(let [~@(mapcat (fn [[k v]] [k `'~v]) ctx)] ~e))) (prn (ctx-eval '{a 1 b (2)} '(cons a b)))
(definline sq [x] `(* ~x ~x)) (prn (sq 3) (map sq [2]))
(defn ^{:inline (fn [x] `(str "inline" ~x))} inl [x] x) (prn (inl 1) (map inl [1]))

;;; queens-and-sudoku
(defn queens [n] (reduce (fn [bs r] (for [b bs c (range n) :when (every? (fn [[r2 c2]] (and (not= c c2) (not= (abs (- r r2)) (Math/abs (- c c2))))) (map-indexed vector b))] (conj b c))) [[]] (range n)))
(prn (count (queens 6)) (first (queens 6)))
(defn bfs [g s] ((fn step [q seen] (lazy-seq (when-let [n (peek q)] (let [ns (remove seen (g n))] (cons n (step (into (pop q) ns) (into seen ns))))))) (conj clojure.lang.PersistentQueue/EMPTY s) #{s}))
(prn (bfs {:a #{:b :c :d} :b #{:e "f"} :c #{'g 1.5 \h}} :a))
(defn huff [fs] (loop [q (into (sorted-set-by (fn [a b] (compare [(:w a) (str a)] [(:w b) (str b)]))) (for [[k w] fs] {:k k :w w}))] (if (next q) (let [[a b] (seq q)] (recur (conj (disj q a b) {:w (+ (:w a) (:w b)) :l a :r b}))) (first q))))
(require (quote clojure.pprint)) (clojure.pprint/pprint (huff (frequencies "mississippi river")))

;;; transducers
(defn windows [n] (fn [rf] (let [q (java.util.ArrayDeque.)] (fn ([] (rf)) ([r] (rf r)) ([r x] (.addLast q x) (if (= n (.size q)) (let [v (vec (.toArray q))] (.removeFirst q) (rf r v)) r))))))
(defn lines [s] (reify clojure.lang.IReduceInit (reduce [_ f i] (with-open [r (java.io.BufferedReader. (java.io.StringReader. s))] (loop [a i] (if-let [l (.readLine r)] (let [a (f a l)] (if (reduced? a) @a (recur a))) a))))))
(prn (into [] (comp (map parse-long) (windows 2) (take 2)) (lines "1\n2\n3\n4")) (sequence (windows 2) "abc") (transduce (comp (dedupe) (interpose 0) (map-indexed *)) (completing + -) [1 1 2]) (vec (lines "a")) (update-vals (group-by odd? (range 5)) count) (vec (iteration #(when (< % 3) {:v % :k (inc %)}) :initk 0 :vf :v :kf :k)))
(printf "%-8s|%8.3e|%b|%c|%x|%o|%+d|%(d|%%|%n" "a" 1234.5 nil \x 255 8 1 -1) (flush)

;;; test-reports
(ns shop-test (:require [clojure.test :refer :all]))
(defn price [n] (* n 2))
(with-test (defn half [n] (/ n 2)) (is (= 1 (half 2))))
(deftest ^:slow prices (testing "a" (testing "b" (is (= 3 (price 1)) "msg") (is (instance? String 1)) (is (thrown? Exception 1)) (is nil) (is (and 1 false)) (are [a b] (= a (price b)) 2 1 5 2))))
(use-fixtures :once (fn [f] (println "up") (with-redefs [price inc] (f)) (println "down")))
(defmethod report :fail [m] (with-test-out (inc-report-counter :fail) (prn (testing-contexts-str) (dissoc m :file :line))))
(prn (run-tests 'shop-test) (successful? {:fail 0 :error 0}))
(run-test prices) (test-vars [#'half])

;;; values-that-differ-from-themselves
(def boxed ##NaN)
(show (= ##NaN ##NaN) (= boxed boxed) (= Double/NaN Double/NaN) (= Float/NaN Float/NaN)
      (let [x ##NaN] [(= x x) (not= x x)]) (let [x 1.5] [(= x x) (not= x x)])
      ((fn [^double x] (not= x x)) boxed) ((fn [x] (= x x)) ##NaN)
      (identical? [] []) (identical? {} {}) (identical? #{} #{}) (identical? [1] [1])
      (identical? [] (empty [1])) (identical? {} (hash-map)) [(meta ^:a []) (meta [])])

;;; unfit-input
(show (sorted-set nil '(1 2)) (sorted-map nil 1 {} 2) (sorted-set nil 1) (sorted-set #{}) (disj false 1)
      (byte-array 2 1) (vec (byte-array 2 (byte 1))) (short-array 2 (byte 1)) (vec (short-array 2 (short 1)))
      (try (bigdec "") (catch NumberFormatException e (class (ex-cause e))))
      (try (BigDecimal. "1e") (catch NumberFormatException e (ex-message e))))

;;; reducers
(require '[clojure.core.reducers :as r])
(defn noisy [x] (print x "") x)
(show (r/reduce + [])
      (r/reduce conj [1 2])
      (r/reduce (fn [a k v] (conj a k v)) [] {:a 1})
      (into [] (r/map identity {:a 1}))
      (r/fold (r/monoid merge hash-map) assoc (r/filter (fn [k v] (odd? v)) {:a 1 :b 2}))
      (r/fold (r/monoid merge hash-map) assoc (r/filter (fn [k v] (odd? v)) (hash-map :a 1 :b 2)))
      (r/fold 2 (fn ([] []) ([a b] [a b])) conj [1 2 3 4 5])
      (r/fold 2 (fn ([] []) ([a b] [a b])) conj (range 5))
      (r/fold 2 (fn ([] []) ([a b] [a b])) conj (r/take 9 [1 2 3 4 5]))
      (r/fold 2 (fn ([] []) ([a b] [a b])) conj (r/flatten [1 2 [3 4] 5]))
      (r/fold + nil)
      (r/fold + [])
      (reduce + (r/map inc []))
      (reduce + (r/map inc nil))
      (reduce max (r/map inc [1]))
      (into [] (r/take 2 (r/map noisy (range))))
      (into [] (r/take 0 (r/map noisy [1 2])))
      (into [] (r/take 3 (r/mapcat range [2 3 4])))
      (into [] ((comp (r/map inc) (r/filter odd?) (r/drop 1) (r/flatten)) [1 2 3 5])) (r/foldcat [1 2])
      (class (r/foldcat (vec (range 600)))) (count (r/foldcat (vec (range 600)))) (take 2 (r/foldcat (vec (range 600))))
      (r/fold + (r/foldcat (vec (range 600)))) (r/cat)
      (r/cat [] [1]) (seq (r/cat [1] [2])) ((r/cat vector)) (r/append! (r/cat) 1)
      (into [] (r/reducer [1 2] (map inc)))
      (r/fold + (r/folder [1 2] (map inc)))
      (transduce (map inc) + (r/map inc [1])) (r/coll-fold [1 2] 1 + +)
      (into [] (r/take-while odd? (r/map noisy [1 2 3])))
      (let [t (r/take 1 [1 2])] [(into [] t) (into [] t)])
      (frequencies (r/map inc [1 1]))
      (r/fold + (r/map inc #{1 2})))
(show-class (seq (r/map inc [1])) (count (r/map inc [1])) (into [] (r/map (fn [k v] k) {:a 1}))
            (r/fold 1 + (fn [_ x] (/ 1 x)) [1 0]))
(show (r/fold 1 + (fn [total x] (Thread/sleep 1) (+ total x)) (r/map inc [1 2 3])))

;;; datafy
(require '[clojure.datafy :refer [datafy nav]])
(def order (with-meta {} {'clojure.core.protocols/datafy (fn [_] {:id 1})}))
(show (datafy 1) (datafy nil) (datafy (atom 1)) (datafy order) (meta (datafy order)) (nav {} :k 2)
      (:cause (datafy (ex-info "late" {}))))
