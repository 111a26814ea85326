;;; vectors
(show (vector) (vector nil) (vec nil) (vec "ab") (vec {:a 1}) (vec 1) (vec :a) (vec inc) (class (vec (first {:a 1}))) (class (vec (subvec [1 2] 1)))
      (meta (vec ^:m [1])) (vec (range 40)) (conj) (conj nil) (conj 1) (conj nil 1 2) (conj [1] 2 3) (conj 1 2) (conj "a" 1) (conj (range 2) 9)
      (assoc [1] 0 2) (assoc [1] 1 2) (assoc [1] 2 2) (assoc [1] -1 2) (assoc [1] :a 2) (assoc [1] 0.0 2) (assoc [1] 0N 2) (assoc [1] (int 0) 2) (assoc [1] nil 2)
      (assoc [] 0 1 1) (assoc '(1) 0 1) (assoc #{} 1 1) (assoc "a" 0 1) (assoc nil 1 2 3 4)
      (get [1] 0) (get [1] 1 :no) (get [1] 0.0) (get [1] 0N) (get [1] -1) (get [1] nil) (get [1] 4294967296) (get "ab" 1) (get "ab" 1.9) (get "ab" 2 :no) (get "ab" :a)
      (get '(1) 0) (get 1 1) (get nil 1 2) (get inc 1 2) ([1] 0) ([1] 1) ([1] :a) ([1] 0 1) ([1]) ([1] 0.0) ([1] nil)
      (nth [1] 0.5) (nth [1] 1) (nth [1] -1 :no) (nth nil 3) (nth nil -1 :no) (nth "ab" 2) (nth "ab" 2 :no) (nth '(1 2) 2) (nth '(1 2) -1) (nth (range) 3) (nth (range 3) -1 :no)
      (nth {} 0) (nth #{} 0 1) (nth #{} -1 1) (nth 1 0) (nth :a 0) (nth (sorted-map) 0) (nth (first {:a 1}) 1) (nth (first {:a 1}) 2) (nth [1] :a) (nth [1] 4294967296) (nth [1 2] \u0001) (nth (subvec [1] 0) 1) (nth () 0)
      (count nil) (count "ab") (count 1) (count :a) (count \a) (count true) (count (cons 1 [2])) (count (first {:a 1}))
      (contains? [1] 0) (contains? [1] 1) (contains? [1] 0.0) (contains? [1] nil) (contains? "ab" 1) (contains? "ab" 1.5) (contains? "ab" :a) (contains? nil 1) (contains? '(1) 0) (contains? 1 1) (contains? (range 2) 1)
      (find [7] 0) (find [7] 1) (find [7] :a) (find nil 1) (find #{1} 1) (find '(1) 0) (find "a" 0)
      (peek []) (peek [1 2]) (peek ()) (peek '(1 2)) (peek nil) (peek #{1}) (peek (range 2)) (peek (cons 1 ())) (peek "a") (pop []) (pop ()) (pop nil) (pop [1]) (pop '(1)) (pop {}) (pop (vec (range 33)))
      (subvec [1 2 3] 1) (subvec [1 2 3] 3) (subvec [1 2 3] 4) (subvec [1 2 3] 2 1) (subvec [1 2 3] -1 1) (subvec [1 2 3] 0.9 2.9) (subvec [1 2 3] 1/2 3) (subvec '(1) 0) (subvec 1 0) (subvec nil 1) (subvec nil 0 :a) (subvec [1 2] ##NaN 1) (subvec [1 2] 0 ##Inf) (subvec [1 2] :a 1)
      (conj (subvec [1 2 3] 0 1) 9) (assoc (subvec [1 2 3] 1 2) 1 9) (assoc (subvec [1 2 3] 1 2) 2 9) (pop (subvec [1 2 3] 1)) (rseq (subvec [1 2 3] 1)) (class (seq (subvec [1 2] 1))) (subvec (subvec [1 2 3] 1) 1)
      (rseq []) (rseq [1 2]) (rseq '(1)) (rseq {}) (rseq "a") (count (rseq [1 2])) (empty [1]) (empty "a") (empty 1) (empty nil) (empty (range 2)) (empty (first {:a 1})) (empty (subvec [1] 0))
      (map (juxt sorted? reversible? indexed?) [nil [] () {} #{} "" (sorted-map) (sorted-set) (first {1 2}) (transient []) (int-array 1) (range 2)]))
(show-class (vector-of :int :a) (nth [1] nil) (subvec nil 0) (subvec [1] nil) (rseq nil) (key nil) (val nil) (with-meta nil {}) (rand-nth []) (shuffle nil))

;;; maps-and-sets
(show (hash-map) (class (hash-map)) (class (hash-map 1 2)) (hash-map 1) (hash-map 1 2 nil) (hash-map :a 1 :a 2) (array-map 1) (array-map :a 1 :b 2 :a 3) (array-map 1 2 {3 4}) (apply array-map (range 20))
      (assoc (apply array-map (range 20)) :a 1) (assoc (apply array-map (range 20)) 0 :a) (dissoc (apply array-map (range 20)) 0) (hash-set) (hash-set 1 1 nil) (set nil) (set "aab") (set 1) (set {:a 1}) (class (set (sorted-set 1))) (meta (set ^:m #{}))
      (hash-map nil 1 :a 2 "b" 3 'c 4 1.5 5 \d 6 [1] 7 {} 8 #{} 9 true 10 1/2 11 10N 12 1.5M 13) (set (range -20 40)) (set (map str (range 30))) (hash-set "Aa" "BB" "AaAa" "BBBB" "AaBB") (hash-set "BB" "Aa") (disj (hash-set "AaAa" "BBBB" "AaBB") "AaAa") (hash-set 0 nil 0.0)
      (conj {} [1 2]) (conj {} [1]) (conj {} '(1 2)) (conj {} nil) (conj {} {1 2 3 4}) (conj {} 1) (conj {} (seq {1 2})) (conj {} [[1 2] [3 4]]) (conj {} '([1 2])) (conj {} "") (conj {} #{})
      (dissoc nil 1) (dissoc {1 2}) (dissoc 1) (dissoc {1 2 3 4} 1 3 5) (dissoc [1] 0) (dissoc #{1} 1) (disj nil 1) (disj 1) (disj #{1 2} 1 2 3) (disj [1] 1) (disj {} 1)
      ({1 2} 1) ({1 2} 2 3) ({}) ({} 1 2 3) (#{1} 1) (#{1} 2 3) (#{}) (#{[1]} '(1)) (get {1 2} 1N) (get {1 2} 1.0) (get {1.0 2} (float 1)) (get {1 2} (int 1)) (get (hash-map 1 2) (int 1)) (get {##NaN 1} ##NaN) (contains? #{0.0} -0.0) (find {[1] 2} '(1)) (assoc {[1] 2} '(1) 3) (conj #{[1]} '(1))
      (keys nil) (keys {}) (keys []) (keys "") (keys 1) (keys {1 2}) (vals {1 2}) (keys (seq {1 2})) (keys [1]) (keys [[1 2]]) (keys #{1}) (vals (filter identity {1 2})) (class (keys {1 2})) (key [1 2]) (val {1 2}) (key (first {1 2}))
      (zipmap nil nil) (zipmap [1 1] [2 3]) (zipmap "ab" (range)) (zipmap 1 2) (zipmap (range 9) (range)) (class (zipmap (range 8) (range)))
      (merge) (merge nil) (merge nil nil) (merge nil {1 2}) (merge {} nil) (merge {1 2} [3 4]) (merge [1] 2) (merge 1) (merge nil 1) (merge '(1) 2) (merge false {1 2}) (merge nil (sorted-map 2 1 1 2)) (meta (merge ^:a {} ^:b {}))
      (merge-with +) (merge-with + nil) (merge-with + nil {1 2} {1 3}) (merge-with + {1 nil} {2 1}) (merge-with vector {1 nil} {1 2} {1 3}) (merge-with + {1 2} [[1 2]]) (merge-with + [1] {0 2})
      (select-keys nil [1]) (select-keys {1 nil} [1 2]) (select-keys [7 8] [0 5]) (select-keys {1 2} nil) (select-keys #{1} [1]) (select-keys "" []) (select-keys {} 1) (class (select-keys (sorted-map 1 2) [1])) (meta (select-keys ^:m {} [])) (select-keys (zipmap (range 12) (range)) (range 10))
      (get-in {1 {2 3}} [1 2]) (get-in {1 2} []) (get-in {1 2} nil :no) (get-in {1 nil} [1] :no) (get-in {1 nil} [1 2] :no) (get-in [[1]] [0 0]) (get-in {} 1) (get-in {1 "ab"} [1 0]) (get-in {1 (reduced 2)} [1 2] :no)
      (assoc-in nil [1 2] 3) (assoc-in {} [] 1) (assoc-in {} nil 1) (assoc-in [[1]] [0 1] 2) (assoc-in {1 2} [1 2] 3) (assoc-in [] [1 2] 3) (assoc-in {} :a 1) (assoc-in {} "ab" 1)
      (update nil 1 list) (update [1] 0 + 1 2 3 4 5) (update [1] 1 list) (update {} 1 vector 1 2) (update {} 1 vector 1 2 3) (update {1 {2 3}} 1 :a) (update-in {} [] list) (update-in {} [1 2] list 3 4) (update-in [[1]] [0 0] inc)
      (update-vals nil inc) (update-vals [1 2] inc) (update-vals (sorted-map 1 2) inc) (class (update-vals (sorted-map 1 2) inc)) (meta (update-vals ^:m {} inc)) (update-keys nil inc) (update-keys {1 2 3 4} odd?) (update-keys [7] inc) (meta (update-keys ^:m {} inc)) (update-vals (apply array-map (range 20)) -)
      (group-by odd? nil) (group-by (fn [x] (mod x 11)) (range 13)) (frequencies nil) (frequencies "abracadabra") (frequencies (range 9)) (frequencies 1)
      (distinct? 1) (distinct? 1 1N) (distinct? 1 1.0) (distinct? 1 2 1) (distinct? nil false []) (distinct? [] () 1) (distinct?) (apply distinct? 1 2 (cycle [3 4]))
      (sort (shuffle (range 5))) (shuffle #{}) (shuffle {}) (shuffle "a") (rand-nth [1]) (rand-nth nil) (rand-nth "a") (rand-nth #{1})
      (seq-to-map-for-destructuring nil) (seq-to-map-for-destructuring '(1)) (seq-to-map-for-destructuring '(1 2 {3 4 1 5})) (seq-to-map-for-destructuring '(1 2 3)) (seq-to-map-for-destructuring '(1 2 nil)) (seq-to-map-for-destructuring '(1 2 [3 4])) (seq-to-map-for-destructuring (concat (range 18) [{:a 1}])))

;;; metadata
(show (meta nil) (meta 1) (with-meta 1 {}) (with-meta "a" {}) (with-meta :a {}) (with-meta [] 1) (with-meta [] []) (with-meta (first {1 2}) {}) (meta (with-meta ^:m [] nil)) (meta (with-meta [] {})) (meta (vary-meta [] assoc 1 2)) (vary-meta [] (constantly 1))
      ((with-meta inc {1 2}) 1) (meta (with-meta inc {1 2})) (= inc (with-meta inc {})) (apply (with-meta (fn [& xs] (first xs)) {}) (range))
      (for [c [[1 2] '(1 2) {1 2} (hash-map 1 2) #{1} (sorted-map 1 2) (sorted-set 1) (subvec [1 2 3] 1) (conj clojure.lang.PersistentQueue/EMPTY 1 2) (vector-of :int 1 2) (seq [1 2]) (range 2) (map inc [1])]
            :let [c (with-meta c {:m 1})]]
        (map (fn [f] (try (meta (f c)) (catch Exception _ :no))) [empty (fn [x] (conj x (first x))) pop (fn [x] (assoc x 1 2)) (fn [x] (dissoc x 1)) (fn [x] (disj x 1)) seq vec set sort (fn [x] (into x x)) (fn [x] (subvec x 0 1)) (fn [x] (persistent! (transient x)))]))
      (meta (pop (with-meta [1] {:m 1}))) (meta (pop (with-meta (vec (range 33)) {:m 1}))) (meta (conj (with-meta (vec (range 32)) {:m 1}) 1)) (meta (reduce (fn [p q] (assoc p q 1)) ^:m {} (range 9))))

;;; equality-order-and-hashes
(show (= 1) (= [1] '(1) (range 1 2)) (= [] {}) (= #{} {}) (= [] nil) (= {1 2} (sorted-map 1 2) (hash-map 1 2)) (= #{1} (sorted-set 1)) (= (sorted-set 1) #{:a}) (= #{:a} (sorted-set 1)) (= (sorted-map 1 2) {:a 2}) (= {:a 2} (sorted-map 1 2))
      (= {1 nil} {2 nil}) (= [1] [1N]) (= [1] [1.0]) (= [##NaN] [##NaN]) (= (first {1 2}) [1 2]) (= "a" [\a]) (not= 1) (not= 1 1 2) (.equals [1] [1N]) (.equals {1 1} {1 1N}) (.equals #{1} #{1N}) (= (int-array 0) (int-array 0)) (= (transient []) [])
      (map hash [nil true false 0 -1 Long/MAX_VALUE 1N 1.5 -0.0 1/2 "" "é" \a :a :a/b 'a 'a/b [] () {} #{} [nil] {nil nil} #{nil} (range 3) (sorted-map 1 2) (sorted-set 1) (first {1 2}) (vector-of :int 1) (conj clojure.lang.PersistentQueue/EMPTY 1) (subvec [1 2] 1)])
      (map (fn [x] (.hashCode x)) [[] [1 "a"] '(1) {1 2} #{1 2} (sorted-set 1) (first {1 2}) (conj clojure.lang.PersistentQueue/EMPTY 1)])
      (hash-combine 1 2) (hash-combine 0 "a") (hash-combine -5 nil) (hash-ordered-coll [1 2]) (hash-ordered-coll {1 2}) (hash-ordered-coll "a") (hash-unordered-coll [1 2]) (hash-unordered-coll {1 2}) (mix-collection-hash 1 2) (mix-collection-hash 4294967296 2)
      (compare 1 2.0) (compare nil nil) (compare nil 1) (compare "a" "C") (compare "a" "abc") (compare \a \d) (compare :a :c) (compare :a/b :c) (compare 'b 'a/a) (compare true false) (compare [1 2] [2]) (compare [1 "a"] [1 "d"]) (compare [nil] [1]) (compare (first {1 2}) [1 3]) (compare ##NaN 1)
      (compare 1 "a") (compare "a" 1) (compare :a 'a) (compare "a" \a) (compare true 1) (compare [1] '(1)) (compare '(1) '(2)) (compare {} {1 2}) (compare #{1} #{2}) (compare () ()) (compare [1] [:a])
      (sort nil) (sort []) (sort "cab") (sort {2 1 1 2}) (sort [nil 2 1.5]) (sort [1 :a]) (sort [:a 1]) (sort [{}]) (sort 1) (sort > [1 3 2]) (sort >= [1 3 1 2]) (sort - [2 1 3]) (sort - [0.3 0.1 0.2]) (sort (comparator >) [1 3 2]) (sort :a [2 1]) (sort nil [2 1]) (sort 1 []) (sort (constantly :a) [1 2]) (sort (constantly true) (range 5)) (class (sort [1]))
      (sort (fn [p q] (< (count p) (count q))) ["bb" "a" "aa" "b"]) (map (partial apply (comparator <)) [[1 2] [2 1] [1 1]]) (.compare < 1 2) (.compare compare "a" "c")
      (let [a (object-array [2 1])] (sort a) (vec a)) (let [a (int-array [2 1])] (sort a) (vec a)))
(show-class (sort (constantly nil) [1 2]) (hash-ordered-coll nil))

;;; sort-makes-the-same-comparisons
(defn numbers [n bound] (take n (map (fn [x] (mod (quot x 7) bound)) (iterate (fn [x] (mod (+ (* x 1103515245) 12345) 2147483648)) n))))
(doseq [items [(numbers 7 10) (numbers 31 10) (numbers 32 100) (numbers 65 1000) (numbers 300 5) (numbers 700 10000)
               (concat (range 100) (range 50 90) (range 200 0 -1)) (mapcat (fn [x] (range (* x 7) (+ (* x 7) 45))) (numbers 12 30))]]
  (let [calls (atom [])]
    (prn (hash (sort (fn [a b] (swap! calls conj [a b]) (compare a b)) items)) (count @calls) (hash @calls))))
(doseq [n [40 100 200 300]]
  (prn (try (hash (sort (fn [p q] (dec (mod (+ p (* 2 q) (quot p 5)) 3))) (numbers n 1000))) (catch IllegalArgumentException e (ex-message e)))))

;;; sorted
(def s (apply sorted-set (range 0 10 2)))
(def m (sorted-map :c 3 :a 1 :b 2))
(show (sorted-map) (sorted-map 1) (sorted-map nil 1) (sorted-map 1 2 nil 1) (sorted-map 1 2 :a 1) (sorted-map {} 1) (sorted-map 1 :a 1.0 :b) (sorted-set) (sorted-set nil) (sorted-set 1 "a") (sorted-set [2] [1 1] [1]) (sorted-set-by > 1 3 2) (sorted-map-by > 1 2 3 4) (sorted-map-by 1) (sorted-set-by :a 1) (sorted-set-by) (sorted-set-by <= 1 1 2) (contains? (sorted-set-by <= 1) 1)
      (sorted-set-by (fn [p q] (compare (count p) (count q))) "a" "b" "cc") (conj (empty (sorted-set-by > 1)) 1 2) (into (sorted-map-by >) {1 2 3 4})
      (m :a) (m :z 0) (:b m) (m 1) (get m 1) (get (sorted-map) 1) (s 2) (s 2.0) (s 3 :no) (find m :a) (class (first m)) (class (seq m)) (class (seq s)) (assoc m :a 0 :d 4) (dissoc m :b :z) (disj s 2 3) (conj s 3) (keys m) (vals m) (rseq m) (rseq s) (rseq (sorted-set)) (last s) (nth s 0) (peek s) (transient m) (str m s) (let [{:keys [a]} m] a) (reduce-kv conj [] m)
      (for [test [< <= > >=] k [-1 0 3 4 8 9]] [(subseq s test k) (rsubseq s test k)])
      (for [a [> >=] b [< <=] [x y] [[2 6] [1 7] [4 4] [6 2] [9 10] [-2 -1]]] [(subseq s a x b y) (rsubseq s a x b y)])
      (subseq m > :a) (rsubseq m <= :b) (subseq s = 0) (subseq s = 2) (subseq (sorted-set-by > 1 2 3) > 2) (subseq (sorted-set) > 1) (subseq (sorted-set) < 1) (subseq #{1} > 1) (subseq [1] < 1) (subseq s > :a) (.compare (.comparator s) 1 2) (.seqFrom s 3 false) (.seq m false))
(show-class (subseq nil > 1) (sorted-set-by nil 1 2))
(let [calls (atom [])
      by (fn [a b] (swap! calls conj [a b]) (compare a b))
      numbers (take 400 (map (fn [x] (mod (quot x 7) 60)) (iterate (fn [x] (mod (+ (* x 1103515245) 12345) 2147483648)) 1)))
      result (reduce (fn [m [k op]] (if (< op 35) (assoc m k op) (dissoc m k))) (sorted-map-by by) (partition 2 numbers))]
  (prn result (count @calls) (hash @calls)))

;;; queues-structs-and-primitive-vectors
(def q (conj clojure.lang.PersistentQueue/EMPTY 1 2 3))
(defstruct point :x :y)
(show (seq q) (peek q) (seq (pop q)) (seq (conj (pop q) 4)) (count (pop (pop (pop (pop q))))) (peek (empty q)) (seq (empty q)) (= q [1 2 3]) (= q (java.util.ArrayList. [1 2 3])) (= '(1 2 3) q) (nth q 1) (get q 0) (contains? q 0) (class (seq q)) (class (rest q)) (into [] q) (last q) ((juxt list? coll? seq? sequential? counted?) q) (let [[a & more] q] [a more]) (.contains q 2) (.size q) (subs (pr-str q) 0 38) (str q) (compare q (pop q))
      (struct point 1) (struct point 1 2 3) (struct-map point :y 1 :z 2) (struct-map point :y) (assoc (struct point 1 2) :x 3 :w 4) (dissoc (struct point 1 2) :x) (dissoc (struct-map point :z 1) :z) (empty (struct point 1 2)) (= (struct point 1 2) {:x 1 :y 2}) (= {:x 1 :y 2} (struct point 1 2)) (class (struct point)) ((struct point 1) :x) (hash (struct point 1 2))
      ((accessor point :y) (struct point 1 2)) (accessor point :z) ((accessor point :x) {:x 1}) ((accessor point :x) (struct (create-struct :x) 1)) (create-struct) (struct {} 1)
      (vector-of :int) (vector-of :int 1 2.9 \a) (vector-of :double 1) (vector-of :float 0.1) (vector-of :char 97 \b) (vector-of :boolean 1 nil) (vector-of :byte 200) (vector-of :string) (vector-of "int") (class (first (vector-of :short 1))) (class (vector-of :long))
      (conj (vector-of :long 1) 2.5) (assoc (vector-of :long 1) 0 2.5) (pop (vector-of :long 1)) (pop (vector-of :long)) (conj (empty (vector-of :long 1)) 1.5) (rseq (vector-of :long 1 2)) (= [1] (vector-of :int 1)) (subvec (vector-of :int 1 2) 1) (into (vector-of :double) (range 3)) (nth (vector-of :int) 0) (transient (vector-of :int)) (compare (vector-of :int 1) [2]))

;;; transients
(defn spent [coll] (doto (transient coll) persistent!))
(show (transient '()) (transient "a") (transient (subvec [1] 0)) (transient (first {1 2})) (transient (transient [])) (persistent! []) (conj! [] 1) (assoc! {} 1 2) (dissoc! {} 1) (disj! #{} 1) (pop! [1]) (conj (transient []) 1) (assoc (transient {}) 1 2) (seq (transient [1])) (peek (transient [1])) (empty (transient [1])) (conj! (transient []) 1 2)
      (persistent! (conj!)) (conj! 1) (disj! 1) (map (comp class transient) [[] {} (hash-map 1 2) #{}])
      (persistent! (assoc! (transient [1]) 0 2 1 3)) (assoc! (transient [1]) 2 2) (assoc! (transient [1]) :a 2) (persistent! (assoc! (transient {}) 1 2 3)) (pop! (transient [])) (persistent! (pop! (transient (vec (range 33))))) (pop! (transient {})) (dissoc! (transient [1]) 0) (assoc! (transient #{}) 1 2) (disj! (transient {}) 1)
      (persistent! (conj! (transient {}) [1 2])) (persistent! (conj! (transient {}) {1 2 3 4})) (persistent! (conj! (transient {}) nil)) (conj! (transient {}) [1]) (conj! (transient {}) 1) (persistent! (dissoc! (transient {1 2 3 4 5 6}) 1 7)) (persistent! (disj! (transient #{1 2 nil}) 1 nil))
      (for [t (map transient [[7] {0 7} (hash-map 0 7) #{0}])] [(count t) (get t 0) (get t 1 :no) (contains? t 0) (contains? t 1) (t 0) (:a t 1)]) (find (transient {1 2}) 1) (find (transient [1]) 0) (nth (transient [1]) 0) (nth (transient [1]) 1) (nth (transient [1]) 1 :no) ((transient [1]) 1) ((transient [1]) :a) ((transient #{}) 1 2)
      (let [t (transient {})] (dotimes [i 20] (assoc! t i i)) (persistent! t)) (let [t (transient (hash-map 0 0))] (dotimes [i 12] (assoc! t i i)) (persistent! t))
      (let [v (vec (range 70)) t (transient v)] (assoc! t 0 :a 1 :b 69 :c) [(take 3 v) (peek v) (take 3 (persistent! t))])
      (for [f [(fn [x] (conj! x [1 2])) count (fn [x] (get x 0)) (fn [x] (contains? x 0)) persistent! (fn [x] (x 0))] coll [[1] {} (hash-map 1 2) #{}]] (try (f (spent coll)) (catch Error e (class e))))
      (conj! (spent []) 1) (assoc! (spent {}) 1 2) (pop! (spent [1])) (dissoc! (spent {}) 1) (disj! (spent #{}) 1) (nth (spent [1]) 0) (persistent! @(future (conj! (transient []) 1))))

;;; callbacks-that-block
(defn slow [x] (Thread/sleep 1) x)
(def calls (atom 0))
(defn by [a b] (swap! calls inc) (compare (slow a) b))
(defn lazy [& items] (map slow (apply list items)))
(show (sort by [3 1 2 5 4]) (apply sorted-set-by by [3 1 2]) (dissoc (sorted-map-by by 1 2 3 4 5 6) 3 5) ((sorted-map-by by 1 2 3 4) 3) (subseq (sorted-set-by by 1 2 3) > 1) (= #{1 2} (sorted-set-by by 1 2)) (= (sorted-set-by by 1 2) #{1 2}) (:a (sorted-map-by by :a 1 :b 2)) @calls
      (persistent! (assoc! (transient (hash-map 0 0)) (lazy 1) 1 (lazy 2) 2 (lazy 1) 3)) (persistent! (conj! (transient {}) {(lazy 1) 1})) (persistent! (disj! (transient #{[1] [2] [3]}) (lazy 1) (lazy 2)))
      (hash-set (lazy 1) (lazy 1 2)) (vec (int-array (lazy 1 2))) (vec (long-array 3 (lazy 1 2))) (vec (into-array (lazy 1 2))) (group-by slow [1 1]) (update-vals {1 2} slow) (count (lazy 1 2)) (nth (lazy 1 2) 1)
      (java.util.ArrayList. (lazy 1 2)) (java.util.HashSet. [(lazy 1) (lazy 2) (lazy 1)]) (doto (java.util.TreeSet. by) (.addAll [3 1 2 1]) (.remove 2)) (doto (java.util.ArrayList. [3 1 2]) (java.util.Collections/sort by))
      (let [q (doto (java.util.PriorityQueue. 4 by) (.addAll [3 1 2 0]))] [(.poll q) (.poll q) (vec q)]) (let [i (.iterator (lazy 1 2))] [(.next i) (.hasNext i) (.next i) (.hasNext i)]))

;;; records-and-types-as-collections
(defrecord Point [x y])
(def p (->Point 1 2))
(deftype Bag [items]
  clojure.lang.Seqable (seq [_] (seq items))
  clojure.lang.Counted (count [_] (count items))
  clojure.lang.IEditableCollection
  (asTransient [_]
    (let [added (atom items)]
      (reify clojure.lang.ITransientCollection
        (conj [this item] (swap! added conj item) this)
        (persistent [_] @added)))))
(deftype Version [n]
  Comparable (compareTo [_ other] (Thread/sleep 1) (compare n (.n other)))
  Object (hashCode [_] (Thread/sleep 1) (mod n 2)) (equals [_ other] (Thread/sleep 1) (= n (.n other))))
(defn versions [& ns] (mapv ->Version ns))
(defn numbers [items] (map (fn [version] (.n version)) items))
(def pair (reify java.util.Map$Entry (getKey [_] 1) (getValue [_] 2)))
(def countdown (reify Iterable (iterator [_] (.iterator [3 2 1]))))
(def folding (reify clojure.lang.IReduceInit (reduce [_ f init] (f (f init 1) 2))))
(show (= p {:x 1 :y 2}) (= {:x 1 :y 2} p) (.equals {:x 1 :y 2} p) (= (java.util.HashMap. p) p) (merge p {:z 1}) (merge {} p) (merge-with + p p) (select-keys p [:x]) (update-vals p inc) (update-keys p name) (assoc-in p [:z :a] 1) (find p :x) (vals p) (vec p) (into (sorted-map) p) (.containsValue p 1) (.size p) (vec (.keySet p)) (with-meta p {}) (sort p)
      (persistent! (conj! (transient (Bag. [1])) 2)) (into (Bag. [1]) [2]) (count (Bag. [1])) (vec (Bag. [1])) (set (Bag. [1])) (sort (Bag. [2 1])) (vec (to-array (Bag. [1]))) (nth (Bag. [1]) 0) (zipmap (Bag. [1]) [2]) (key pair) (conj {} pair) (nth pair 1) (count pair) (vec countdown) (set countdown) (frequencies countdown) (sort countdown) (hash-ordered-coll countdown) (vec folding) (set folding) (group-by odd? folding)
      (numbers (sort (versions 3 1 2))) (numbers (into (sorted-set) (versions 3 1 2 1))) (numbers (set (versions 1 2 3 4 5 3))) (numbers (persistent! (apply disj! (transient (set (versions 1 3 5 7))) (versions 1 9)))) (numbers (java.util.HashSet. (versions 1 2 3 1))) (numbers (java.util.TreeSet. (versions 2 1 2))) (numbers (keys (java.util.HashMap. (zipmap (versions 1 2 3) (range)))))
      (numbers (doto (java.util.ArrayList. (versions 1 2 3)) (.removeAll (versions 3 1)))) (numbers (java.util.PriorityQueue. (versions 3 2 1))) (numbers (doto (to-array (versions 2 1)) java.util.Arrays/sort)) (count (persistent! (conj! (transient {}) (zipmap (versions 1 2 3 4 5 6 7 8 9 10) (range))))))
(show-class (transient p) (count countdown))

;;; more-edges
(show (vec (transient [])) (set (first {1 2})) (map str (vec (java.util.HashMap. {1 2}))) (class (first (vec {1 2}))) (identical? [] (vec nil)) (let [v [1]] (identical? v (vec v))) (let [m {1 2}] [(identical? m (assoc m 1 2)) (identical? m (dissoc m 3))]) (let [s #{1}] (identical? s (conj s 1)))
      (assoc (first {1 2}) 0 3) (conj (first {1 2}) 3) (pop (first {1 2})) (rseq (first {1 2})) (subvec (first {1 2}) 1) (class (first (sorted-set 1))) (contains? (first {1 2}) 1) (peek (first (sorted-map 1 2)))
      (class (seq (hash-map nil 1))) (for [n [16 32]] (class (seq (zipmap (range n) (range))))) (distinct? 1 2 3 3) (apply distinct? (map (fn [x] (print x) x) '(1 2 3 4 4 5 6))) (class (seq #{1})) (counted? (seq {1 2})) (class (empty (hash-map 1 2))) (class (dissoc (hash-map 1 2) 1)) (class (into {} (map vector (range 8) (range)))) (class (assoc (zipmap (range 8) (range)) 8 8)) (into {} (map vector "qwertyuiop" (range))) (class (merge (zipmap (range 8) (range)) {0 1}))
      (apply {1 2} [1]) (apply #{1} [1]) (apply [1] [0]) (map {1 2} [1 3]) (:a #{:a}) (:b #{:a} 1) (:a [1]) (:a (transient #{:a})) ('a {'a 1}) (get #{nil} nil :no) (get {nil nil} nil :no) (get (sorted-set 1) 2 :no) (contains? #{nil} nil) (contains? (transient #{nil}) nil) (contains? (keys {1 2}) 1) (contains? :a :a) (contains? "" nil) (contains? (sorted-set 1) :a)
      (get [1] (byte 0)) (get [1] 0M) (nth [1] 0N) (nth [1 2] 3/2) (nth [1] ##NaN) ([1] (int 0)) (get "ab" 1N) (get "ab" -0.5) (get "ab" ##NaN) (nth "ab" -1) (nth (re-seq #"a" "a") 0) (nth (seq "ab") 1) (nth (seq [1]) 1) (nth (keys {1 2}) 0) (assoc [1] 4294967296 2) (assoc [1] 1/2 2) (assoc (transient [1]) 0 1) (find [7] 0N)
      (hash-map 1 :long 1N :big (int 1) :int) (hash-set 1.0 (float 1)) (hash-set 1M 1.0M) (array-map 1 :a 1.0 :b) (array-map 0.0 :a -0.0 :b) (count (hash-set (Double/parseDouble "NaN") (Double/parseDouble "NaN"))) (sorted-set 1 1.0 1N 1/2) (sorted-set "b" "B" "a") (sorted-set :b :a/z :a) (sorted-set \b \a) (sorted-set true false nil)
      (merge {} '()) (merge [] {1 2}) (merge :a) (merge :a :b) (merge #{} 1) (merge nil [1 2]) (merge-with + nil nil) (merge-with + {1 2} nil) (select-keys 1 [1]) (select-keys 1 []) (select-keys {1 2} #{1}) (select-keys {1 2} {1 2}) (get-in nil nil) (get-in {} [nil] 1) (get-in {1 2} 1 :no) (update-in nil nil list) (update-in {} :a inc) (update-in {} #{:a} list) (assoc-in {} #{:a} 1) (update "a" 0 inc) (update-vals 1 inc) (update-vals () inc) (update-vals #{} inc) (zipmap [1] nil) (zipmap {1 2} #{3})
      (sort [[1 2] [1] []]) (sort #{:b :a}) (sort [##NaN 1 0]) (sort [true false]) (sort ['(1) '(2)]) (sort compare nil) (sort {} [2 1]) (sort #'compare [2 1]) (sort (fn [a b] (* 4294967296 (- a b))) [2 1]) (meta (sort ^:m [])) (compare 1 nil) (compare :a/b :a/c) (compare 'a 'B) (compare [] []) (compare (subvec [1 2] 1) [2]) (compare inc inc) (compare inc 1) (boolean (Boolean. false)) (not= [1] '(1)) (apply = []) (identical? :a :a) (hash (hash-map nil nil)))
;;; what-a-hash-collection-remembers
(doseq [remove-key [dissoc (fn [m k] (persistent! (dissoc! (transient m) k)))]]
  (prn (map (fn [m] (.getSimpleName (class (seq m)))) (reductions remove-key (zipmap (range 40) (range)) (range 39)))))
(show (let [s (into #{2N} [2])] [s (s 2N)]) (let [s (conj #{2N} 2)] [s (s 2)]) (let [s (set [2N 2])] [s (s 2N)])
      (let [s (hash-set 2N 2)] [s (s 2N)]))
