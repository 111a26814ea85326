;;; set
(require '[clojure.set :as set])
(def people #{{:id 1 :name "Ann"} {:id 2 :name "Bo"}})
(def pets #{{:id 1 :pet :cat} {:id 1 :pet :dog} {:id 3 :pet :eel}})
(show (set/union) (set/union nil) (set/union nil nil) (set/union #{1} nil) (set/union nil #{1}) (set/union #{1} #{2} #{3 4}) (set/union [1] [1 2]) (set/union [1] [2]) (set/union '(1 2) #{3}) (set/union [1] [2] [3]) (set/union [1] [2] [3] [4]) (set/union (sorted-set 9 1) #{5}) (set/union {1 2} {3 4}) (meta (set/union ^:a #{1} ^:b #{2 3}))
      (set/intersection #{1}) (set/intersection #{1 2} #{2 3}) (set/intersection #{1} nil) (set/intersection nil #{1}) (set/intersection #{1 2} #{1 2 3} #{2}) (set/intersection #{0 5} [7 8]) (set/intersection [1] [2]) (set/intersection) (class (set/intersection (sorted-set 1) #{1})) (class (set/intersection #{1} #{1 2} (sorted-set 1)))
      (set/difference #{1}) (set/difference #{1 2} #{2}) (set/difference #{1 2} [2]) (set/difference #{0 5} [7 8 9]) (set/difference nil #{1}) (set/difference #{1} nil) (set/difference #{1 2 3} #{1} #{2}) (set/difference [1] #{1})
      (set/subset? #{} nil) (set/subset? #{1} #{1}) (set/subset? #{1 2} #{1}) (set/subset? [0] [5]) (set/superset? #{1 2} #{1}) (set/superset? nil #{1}) (set/select odd? #{1 2}) (set/select odd? nil) (set/select odd? [2])
      (set/map-invert nil) (set/map-invert {1 2 3 2}) (set/map-invert [:a]) (set/rename-keys {:a 1 :b 2} {:a :b :b :a}) (set/rename-keys {:a 1 :c 3} {:a :b :z :y}) (set/rename-keys nil {:a :b}) (set/rename-keys {:a 1} nil) (set/project people [:name]) (set/project nil [:a]) (set/rename people {:id :n}) (set/index pets [:id]) (set/index nil [:id])
      (set/join people pets) (set/join pets people) (set/join people nil) (set/join #{{:a 1}} #{{:b 2} {:b 3}}) (set/join people #{{:owner 1 :name "Rex"}} {:id :owner}) (set/join #{{:owner 1 :name "Rex"}} people {:owner :id}) (set/join (vec people) (vec pets)))

;;; walk
(require '[clojure.walk :as w])
(defrecord Box [item])
(def bump (fn [x] (if (number? x) (inc x) x)))
(show (w/walk inc vec '(1 2)) (w/walk inc - 1) (w/walk identity identity nil) (w/walk (fn [[k v]] [v k]) identity {1 2}) (w/postwalk bump [1 '(2) #{3} {4 5} (range 2) (sorted-set 1) "a" (->Box 1)]) (w/prewalk bump {1 [2]}) (map class (w/postwalk identity ['(1) () (range 2) (first {1 2}) (sorted-map 1 2) (cons 1 ()) (vector-of :int 1)]))
      (map meta (w/postwalk identity (mapv (fn [x] (with-meta x {:m 1})) [[1] '(1) {1 2} #{1} (range 2)]))) (seq (w/postwalk bump (conj clojure.lang.PersistentQueue/EMPTY 1 2))) (w/postwalk-demo {:a [1 "b"]}) (w/prewalk-demo {:a '(1 2)})
      (w/keywordize-keys {"a" {"b/c" [{"d" "e"}]} 1 2}) (w/keywordize-keys nil) (w/keywordize-keys (->Box {"a" 1})) (w/stringify-keys {:a/b {:c :d} 'e 1}) (w/postwalk-replace {1 nil [nil] :x} [[1] 1]) (w/prewalk-replace {1 [2] 2 3} [1]) (w/postwalk-replace [:a :b] [0 [1]]) (w/macroexpand-all '(-> a (b (when c d)))) (w/macroexpand-all ''(when a)))

;;; zip
(require '[clojure.zip :as z])
(def top (z/vector-zip [1 [2 3] [] 4]))
(def two (-> top z/down z/right z/down))
(defn tour [loc] (take-while (complement z/end?) (iterate z/next loc)))
(show top (z/down top) two (keys (meta top)) (z/up top) (z/left top) (z/right top) (z/leftmost top) (z/rightmost top) (z/down two) (z/children two) (z/children top) (z/branch? two) (z/path two) (z/path top) (z/lefts two) (z/rights two) (z/right two) (z/left (z/right two)) (z/rightmost (z/down top)) (z/leftmost (z/rightmost (z/down top))) (z/up two) (z/make-node top [] '(1))
      (z/replace two 9) (z/replace top 9) (z/up (z/edit two + 5)) (z/insert-left two 0) (z/insert-right two 0) (z/insert-left top 0) (z/insert-right top 0) (z/remove top) (z/remove two) (z/remove (z/right two)) (z/node (z/remove (-> top z/down z/right z/right))) (z/root (z/insert-child top 0)) (z/root (z/append-child (z/up two) 0)) (z/append-child two 0)
      (map z/node (tour top)) (map z/node (take-while some? (iterate z/prev (last (tour top))))) (z/next (last (tour top))) (z/root (z/next (z/edit (last (tour top)) -))) (z/next (z/vector-zip 1)) (z/end? top) (z/up (z/next (last (tour top)))) (z/root (z/remove (z/down (z/vector-zip [1]))))
      (-> (z/seq-zip '(a (b c))) z/down z/right z/down z/remove z/root) (z/down (z/seq-zip ())) (-> (z/xml-zip {:tag :a :content ["x" {:tag :b}]}) z/down z/right (z/append-child "y") z/root) (-> (z/zipper map? :kids (fn [p q] (assoc p :kids q)) {:kids [1 2]}) z/down (z/edit inc) z/root) (z/down (z/zipper map? :kids assoc {:kids []})) (meta (z/root (z/replace (z/down (z/vector-zip ^:m [1])) 2))) (z/right nil) (z/left nil) (z/up nil) (z/rightmost nil))
(show-class (z/node nil) (z/down nil) (z/root nil) (z/next nil))

;;; data
(require '[clojure.data :as d])
(show (d/diff 1 1) (d/diff 1 2) (d/diff nil nil) (d/diff nil {}) (d/diff "a" "b") (d/diff [] #{}) (d/diff [1 2] '(1 2)) (d/diff [1 2 3] [1 5]) (d/diff [1] [1 nil]) (d/diff [nil 1] [nil 2]) (d/diff [] [1]) (d/diff [[1 2]] [[1 3]]) (d/diff #{1 2} #{2 3}) (d/diff #{1} #{2}) (d/diff #{1} #{1 2})
      (d/diff {:a 1 :b 2} {:a 1 :c 3}) (d/diff {:a nil} {}) (d/diff {:a nil :b 1} {:a nil}) (d/diff {:a nil} {:a 1}) (d/diff {:a false} {:a true}) (d/diff {:a false :b 1} {:a false}) (d/diff {:a {:b 1 :c 2}} {:a {:b 1 :c 3}}) (d/diff {} {:a 1}) (d/diff {:a 1 :b 2} {:c 3 :d 4 :e 5}) (d/diff (java.util.HashMap. {1 2}) {1 3}) (d/diff (int-array [1 2]) [1 3]) (d/diff (java.util.HashSet. [1 2]) #{2}) (map class [(d/diff {} {1 2}) (d/diff [] [1])])
      (map d/equality-partition [nil 1 "a" [] () {} #{} (int-array 0)]) (d/diff-similar [1] [1]) (d/diff-similar 1 1) (satisfies? d/Diff 1))
