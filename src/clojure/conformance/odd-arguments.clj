;;; odd-values
(require '[clojure.edn :as edn] '[clojure.set :as set] '[clojure.zip :as zip])
(defrecord Point [x])
(show
 (set/join nil true) (set/join #{} 2) (bases false) (supers false) (edn/read-string false)
 (get "ab" 4294967297) (contains? "ab" Long/MIN_VALUE) (get (int-array [5 6]) 4294967297)
 (seq (int-array (identity 4294967298))) (seq (object-array Long/MAX_VALUE))
 (sorted-map-by nil 1 2) (sorted-set-by nil 1) (sorted-set-by nil 1 2) (sort-by - nil [1 2])
 (conj (->Point 1) [1 2 3]) (conj (->Point 1) [])
 (create-struct :a :a) (iterate 2 nil) (read-string 2 "1") (edn/read-string nil "1")
 (hash-combine \a nil) (mix-collection-hash 2 \a) (into-array nil nil)
 (key (reify java.util.Map$Entry (getKey [_] (Thread/sleep 1) :k)))
 (val (reify java.util.Map$Entry (getValue [_] :v))))

;;; the-first-of-two-bad-arguments
(require '[clojure.set :as set] '[clojure.string :as string] '[clojure.walk :as walk] '[clojure.zip :as zip])
(show
 (assoc 2 :a 1 :b) (assoc [1] :a 1 :b) (array-map nil) (with-meta 2 [1]) (with-meta nil [1])
 (subs nil [1]) (re-find nil 2) (string/split 2 nil) (string/index-of nil "a" [1])
 (sort-by nil 2 [1 2]) (walk/walk nil 2 [1]) (set/superset? 2 :a) (zip/insert-left nil 1)
 (aget (first []) Long/MIN_VALUE) (aset-int 2 [1] 1) (into-array 2 2) (int-array Long/MAX_VALUE 0)
 ((transient [1])))

;;; nil-messages
(require '[clojure.string :as string])
(show
 (key nil) (val nil) (nth [1] nil) (rseq nil) (subvec nil 0) (with-meta nil {}) (subseq nil > 1)
 (transient nil) (conj! nil 1) (assoc! nil 1 2) (dissoc! nil 1) (disj! nil 1) (persistent! nil)
 (repeat nil 1) (struct nil) (cast nil 1) (read-string nil) (parse-uuid nil) (line-seq nil)
 (subs nil 1) (subs nil 1 2) (subs "a" nil) (format nil)
 (re-find #"a" nil) (re-find nil "a") (re-find nil) (re-seq #"a" nil) (re-matches #"a" nil) (re-pattern nil)
 (string/split nil #"a") (string/split "a" nil) (string/split-lines nil) (string/trim nil)
 (string/reverse nil) (string/upper-case nil) (string/includes? "a" nil) (string/starts-with? "a" nil)
 (string/ends-with? "a" nil) (string/index-of "a" nil) (string/last-index-of "a" nil)
 (string/replace nil #"a" str) (string/replace "a" "a" nil) (string/replace "a" #"a" {}))

;;; calling-nil
(def handler nil)
(def ^:dynamic *handler* nil)
(def handlers {})
(show
 (handler 1) (*handler*) ((:a handlers) 1) ((get handlers :a) 1 2) ((handlers :a) 1) ((nth [nil] 0))
 ((fn [on-done?] (on-done? 1)) nil) (let [f (first [])] ((fn [] (f 1)))) ((when handler inc) 1)
 (apply handler 1 [2]) (apply 2 1 2) (doall (map nil [1])) (doall (filter nil [1])) (reduce nil [1 2])
 (update {} :a nil) (max-key nil 1 2) (sequence 2 2) (deliver nil 1))

;;; nil-for-a-number-a-name-or-a-reference
(show
 (+ nil 1) (inc nil) (< 1 nil) (int nil) (int "1") (bigint nil) (numerator nil) (+ "a") (> [1] :a)
 (name nil) (namespace nil) (the-ns nil) (resolve nil) (var-get nil) (alter-var-root nil inc) (methods nil)
 (deref nil) (deref nil 1 2) (swap! nil inc) (swap! nil + 1) (swap! nil 2) (reset! nil 1) (vreset! nil 1)
 (add-watch nil :k inc) (add-watch (atom 1) :k 2) (alter nil inc) (ref-set nil 1) (realized? nil)
 (partition-all \a) (chunk-cons nil nil) (with-bindings* [] vector))
