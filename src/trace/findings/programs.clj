;; Each program's first line says what it must be found to have: `id@line`, counted from that line,
;; or `none`. It is run as a script and at the REPL; after a `/` come the REPL's findings, if they differ.

;;; never-a-map-in-the-middle-of-a-function
;; never-realized@4
(defn save! [order] (println "saving" order))
(defn checkout [orders]
  (map save! orders)
  :done)
(checkout [1 2])
(checkout [3])

;;; never-cured-by-run!-doseq-doall-and-mapv
;; none
(defn save! [order] (println "saving" order))
(do (run! save! [1]) (doseq [o [2]] (save! o)) (doall (map save! [3])) (mapv save! [4]) :done)

;;; never-for-as-a-loop
;; never-realized@2 / realized-by-printing@2
(for [n [1 2 3]] (println n))

;;; never-a-pure-function
;; never-realized@3
(defn square [n] (* n n))
(let [squares (map square [1 2 3])] (println "done"))

;;; never-the-librarys-functions-with-effects
;; never-realized@3 never-realized@4 never-realized@5
(def total (atom 0))
(do (map println [1 2]) nil)
(do (map (partial swap! total +) [1 2]) nil)
(do (lazy-seq (println "hi")) nil)

;;; never-one-finding-for-a-pipeline
;; never-realized@3
(do (->> (range 10)
         (map #(println %))
         (filter #(nil? %))
         (take 2))
    nil)

;;; never-the-inner-of-two-maps
;; never-realized@3
(dorun (map (fn [batch]
              (map println batch))
            [[1 2] [3]]))

;;; never-only-the-last-turn-of-a-loop-is-returned
;; never-realized@3
(defn show [xs]
  (map #(println %) xs))
(dorun (do (show [2]) (show [3])))

;;; never-defined-and-not-needed-yet
;; never-realized@2 / none
(def saved (map #(println "saving" %) [1 2]))
(def squares (map #(* % %) (range)))
(def boxed {:a (atom [(filter #(odd? %) (range))])})
(def peek-id (let [ids (map #(str "id" %) (range))] (fn [] (first ids))))

;;; never-laziness-at-work
;; none
(defn sieve [s] (cons (first s) (lazy-seq (sieve (remove #(zero? (mod % (first s))) (rest s))))))
(def fibs (lazy-cat [0 1] (map + fibs (rest fibs))))
(defn from [n] (cons n (lazy-seq (from (inc n)))))
(println (take 5 (sieve (iterate inc 2))) (take 5 fibs) (first (from 1)))
(println (first (concat [1] (map #(println %) [2]))) (take 0 (map #(println %) [1])))
(println (realized? (map #(inc %) [1])) (first (first (map (fn [row] (map #(inc %) row)) [[1] [2]]))))
(do (map inc [1 2]) nil)

;;; never-an-error-came-first
;; none
(let [saved (map #(println %) [1 2])]
  (/ 1 0)
  (doall saved))

;;; never-the-error-came-of-it
;; never-realized@3
(def db (atom []))
(do (map #(swap! db conj %) [1 2])
    (assert (seq @db)))

;;; never-the-futures-that-would-deliver
;; never-realized@3
(def answer (promise))
(def workers (map (fn [n] (future (deliver answer n))) [1 2]))
@answer

;;; never-seqs-in-macros
;; none
(defmacro defall [& names] `(do ~@(map (fn [n] `(def ~n 1)) names)))
(defall a b)
(defmacro mylet [bs & body] (let [names (map #(first %) (partition 2 bs))] `(let ~bs (println ~@names) ~@body)))
(mylet [x 1] x)

;;; never-needed-on-some-calls
;; none
(defn f [xs flag] (let [ys (map #(inc %) xs)] (if flag (vec ys) :no)))
(println (f [1] true) (f [1] false))

;;; never-recursive-generators
;; none
(defn walk [t] (if (coll? t) (mapcat walk t) [t]))
(println (first (walk '(1 (2 (3)) 4))))
(defn perms [xs] (if (seq xs) (for [x xs p (perms (remove #(= x %) xs))] (cons x p)) [[]]))
(println (take 2 (perms '(1 2 3 4))))
(println (take 3 (iterate (fn [row] (map #(inc %) row)) '(1))))
(println (first (nth (iterate (fn [row] (map #(inc %) row)) '(1)) 5)))
(defn qs [[p & xs]] (when p (lazy-cat (qs (filter #(< % p) xs)) [p] (qs (remove #(< % p) xs)))))
(println (first (qs '(3 1 2 5 4))))
(defn nums [n] (lazy-seq (println n) (cons n (nums (inc n)))))
(println (take 2 (nums 1)))
(defn nums2 [n] (println n) (cons n (lazy-seq (nums2 (inc n)))))
(println (first (nums2 1)))
(defn nums3 [n] (concat [n] (lazy-seq (nums3 (inc n)))))
(println (first (nums3 1)))

;;; never-one-half-of-a-split
;; none
(let [[evens odds] ((juxt filter remove) #(even? %) '(1 2 3))] (println evens))
(let [[a b] (split-with #(< % 2) '(1 2 3))] (println a))

;;; never-functions-of-every-kind
;; never-realized@3 never-realized@4 never-realized@5 never-realized@8 never-realized@9
(defn log [x] (println x))
(do (map (comp log inc) [1]) (println 1))
(do (map #'log [1]) (println 1))
(do (apply map log [[1]]) (println 1))
(defmulti m identity)
(defmethod m :default [x] (println x))
(do (map m [1]) nil)
(do (repeatedly 3 #(println 1)) nil)

;;; never-a-protocol-function
;; never-realized@4
(defprotocol P (go [x]))
(extend-protocol P Long (go [x] (println x)))
(do (map go [1]) nil)

;;; never-inside-doseq-and-when
;; never-realized@2 never-realized@3
(doseq [x [1 2]] (for [y [1]] (println x y)))
(when true (filter #(do (println %) true) [1]) 1)

;;; never-a-java-method
;; never-realized@3
(defn fill [l flag] (let [s
  (map #(.add l %) [1 2])] (when flag (dorun s))))
(fill (java.util.ArrayList.) true)
(fill (java.util.ArrayList.) false)

;;; never-hand-written-seqs-partly-used
;; none
(defn from [n] (lazy-seq (cons n (from (inc n)))))
(def nat (from 1))
(println (take 3 (map #(* 2 %) (filter #(odd? %) nat))))
(defn mymap [f s] (lazy-seq (when-let [s (seq s)] (cons (f (first s)) (mymap f (rest s))))))
(println (first (mymap println [1 2 3])) (first (rest (cons 1 (mymap inc [1])))))
(defn mymap2 [f s] (when (seq s) (cons (f (first s)) (lazy-seq (mymap2 f (rest s))))))
(println (first (mymap2 println [1 2 3])))
(println (first (cons 0 (map #(inc %) [1]))) (first (conj (map #(inc %) '(1)) 0)))

;;; escaped-binding
;; escaped-scope@4
(def ^:dynamic *rate* 1)
(defn price [n] (* n *rate*))
(def prices (binding [*rate* 2] (map price [1 2 3])))
(println prices)

;;; escaped-binding-cured-or-harmless
;; none
(def ^:dynamic *rate* 1)
(defn price [n] (* n *rate*))
(println (binding [*rate* 2] (doall (map price [1 2]))))
(println (binding [*rate* 2] (map (bound-fn [n] (price n)) [1 2])))
(println (binding [*rate* 2] (let [rate *rate*] (map #(* rate %) [1 2]))))
(println (binding [*rate* 2] (map #(binding [*rate* 3] (price %)) [1 2])))
(println (binding [*rate* 1] (map price [1 2])))
(println @(binding [*rate* 2] (future (Thread/sleep 5) (price 1))))

;;; escaped-partly-realized-inside-and-nested
;; escaped-scope@3 escaped-scope@4
(def ^:dynamic *rate* 1)
(println (binding [*rate* 2] (let [s (map #(* % *rate*) '(1 2))] (first s) s)))
(println (binding [*rate* 2] (doall (for [row [[1]]] (map #(* % *rate*) row)))))

;;; escaped-a-delay
;; escaped-scope@3
(def ^:dynamic *user* nil)
(def greeting (binding [*user* "Ada"] (delay (str "Hello " *user*))))
@greeting

;;; escaped-with-out-str
;; escaped-scope@3
(def kept (atom nil))
(with-out-str (reset! kept (map println [1 2])))
(dorun @kept)

;;; escaped-with-redefs
;; escaped-scope@4 escaped-scope@5 escaped-scope@6
(defn fetch [id] :real)
(def limit 1)
(println (with-redefs [fetch (fn [_] :stub)] (map #(fetch %) [1 2])))
(println (with-redefs [limit 5] (for [n [1 2]] (+ n limit))))
(println @(with-redefs [fetch (constantly :stub)] (future (Thread/sleep 5) (fetch 1))))

;;; escaped-with-redefs-cured-or-harmless
;; none
(defn fetch [id] :real)
(println (with-redefs [fetch (fn [_] :stub)] (mapv #(fetch %) [1 2])))
(println (with-redefs [fetch (fn [_] :stub)] (map fetch [1 2])))
(println (with-redefs [fetch (fn [_] :stub)] @(future (fetch 1))))

;;; escaped-with-open
;; escaped-scope@4
(defn lines [text]
  (with-open [r (java.io.BufferedReader. (java.io.StringReader. text))]
    (map count (line-seq r))))
(println (lines "a\nbb\nccc"))

;;; escaped-with-open-around-a-resource-of-the-programs-own
;; escaped-scope@5 escaped-scope@6 escaped-scope@7
(defn connect [] (reify java.io.Closeable (close [_] (println "closed"))))
(defn query [db id] id)
(dorun (with-open [db (connect)]
         (map #(query db %) [1 2])))
(dorun (with-open [db (connect)] (map (partial query db) [1 2])))
(dorun (with-open [db (connect)] (map #(println "reading" %) [1 2])))

;;; escaped-with-open-cured
;; none
(defn open [] (java.io.BufferedReader. (java.io.StringReader. "a\nbb")))
(println (with-open [r (open)] (doall (map count (line-seq r)))))
(println (with-open [r (open)] (map #(count %) (doall (line-seq r)))))
(println (with-open [r (open)] (first (line-seq r))))

;;; escaped-try
;; escaped-scope@3
(defn parse-all [texts]
  (try (map #(Long/parseLong %) texts)
       (catch NumberFormatException e [])))
(println (parse-all ["1" "x"]))

;;; escaped-finally
;; escaped-scope@2
(dorun (try (map #(println "working" %) [1 2]) (finally (println "cleaned up"))))

;;; escaped-try-cured-or-harmless
;; none
(println (try (doall (map #(/ 1 %) [1 0])) (catch ArithmeticException e :caught)))
(println (try (map #(/ 1 %) [1 2]) (catch ArithmeticException e :caught)))
(println (try (doall (try (map #(/ 1 %) [0]) (catch java.io.IOException e :io))) (catch Exception e :caught)))

;;; escaped-dosync
;; escaped-scope@3
(def stock (ref 10))
(dorun (dosync (map #(alter stock - %) [1 2])))

;;; escaped-dosync-cured-or-harmless
;; none
(def stock (ref 10))
(println (dosync (doall (map #(alter stock - %) [1 2]))))
(println (dosync (let [n @stock] (map #(+ n %) [1 2]))))

;;; escaped-the-programs-own-macro-and-function
;; escaped-scope@4 escaped-scope@6
(def ^:dynamic *db* nil)
(defmacro with-db [& body] `(binding [*db* :conn] ~@body))
(println (with-db (map (fn [_] *db*) [1])))
(defn with-conn [f] (binding [*db* :c] (f)))
(println (with-conn (fn [] (lazy-seq [*db*]))))

;;; escaped-with-precision-and-with-in-str
;; escaped-scope@2 escaped-scope@3
(println (with-precision 2 (map #(/ % 2M) [1.111M])))
(println (with-in-str "a\nb" (repeatedly 2 read-line)))

;;; escaped-caught-further-out
;; escaped-scope@2
(def s (try (map (fn [x] (if (= x 2) (throw (ex-info "bad" {})) x)) '(1 2)) (catch Exception e nil)))
(try (doall s) (catch Exception e (println "outer")))

;;; escaped-a-resource-with-a-flag
;; escaped-scope@5
(defprotocol Src (rows [s]))
(defn src [] (let [open (atom true)] (reify java.io.Closeable (close [_] (reset! open false))
  Src (rows [_]
   (map (fn [n] (if @open n :closed)) [1 2])))))
(println (with-open [s (src)] (rows s)))

;;; escaped-state-that-finally-resets
;; escaped-scope@3
(def open (atom true))
(println (try (map (fn [n] (if @open n :closed)) [1 2]) (finally (reset! open false))))

;;; chunk-first-of-a-map
;; chunk-overshoot@2
(first (map (fn [n] (println n) n) (range 100)))

;;; chunk-a-filter-that-tests-on
;; chunk-overshoot@3
(defn up? [host] (println "ping" host) (= host :b))
(first (filter up? [:a :b :c]))

;;; chunk-through-a-pipeline-and-with-for
;; chunk-overshoot@2 chunk-overshoot@3
(println (take 2 (filter odd? (map #(do (print %) %) (range 50)))))
(println (some #{40} (for [n (range 100)] (do (print n) n))))

;;; chunk-pure-work
;; chunk-overshoot@3
(defn square [n] (* n n))
(println (take 3 (map square (range 100))))

;;; chunk-cured-or-all-of-it-needed
;; none
(defn noisy [n] (print n) n)
(first (map noisy (list 1 2 3)))
(first (map noisy (iterate inc 0)))
(some noisy (range 100))
(into [] (comp (map noisy) (take 2)) (range 100))
(println (map noisy (take 2 (range 100))) (take 3 (map noisy [1 2 3])))
(println (count (map noisy (range 40))) (reduce + (filter noisy (range 40))) (last (map noisy (range 40))))
(println (vec (map noisy (range 40))) (apply + (map noisy (range 40))) (sort (map noisy (range 40))))
(println (for [n (range 40) :while (< n 3)] (noisy n)) (mapcat #(list (noisy %)) (range 40)))
(println (= (range 40) (map noisy (range 40))) (set (map noisy (range 40))) (str (seq (map noisy (range 40)))))
(def later (map noisy (range 40)))
(first later)
(dorun later)
(first (map inc (range 100)))
(first (filter #(> % 1) [1 2 3]))

;;; chunk-the-repl-stops-printing
;; never-realized@2 / none
(map #(* % %) (range 1000))

;;; chunk-sequence
;; chunk-overshoot@2
(first (sequence (map #(do (print %) %)) (range 100)))

;;; chunk-nested-for
;; chunk-overshoot@2
(first (for [x [1 2] y (range 40)] (do (print y) y)))

;;; chunk-mapcat
;; chunk-overshoot@2
(first (mapcat #(do (print %) [%]) (range 100)))

;;; chunk-other-stages
;; chunk-overshoot@2 chunk-overshoot@3 chunk-overshoot@4 chunk-overshoot@5
(first (keep #(do (print %) %) [1 2 3]))
(first (map-indexed (fn [i x] (print i) x) [1 2 3]))
(let [[a b] (map #(do (print %) %) (range 10))] a)
(println (take-while #(< % 3) (map #(do (print %) %) (range 100))))

;;; chunk-other-readers
;; chunk-overshoot@2 chunk-overshoot@3 chunk-overshoot@4 chunk-overshoot@5
(empty? (map #(print %) [1 2 3]))
(reduce (fn [_ x] (reduced x)) nil (map #(print %) [1 2 3]))
(nth (map #(print %) (range 100)) 40)
(into [] (take 2) (map #(print %) (range 100)))

;;; chunk-readers-that-need-everything
;; none
(defn f [n] (print n) n)
(doseq [x (map f (range 40))] x)
(run! identity (map f (range 40)))
(println (frequencies (map f (range 40))) (group-by odd? (map f (range 40))) (zipmap (range 40) (map f (range 40))))
(println (clojure.string/join "," (map f (range 40))) (partition 2 (map f (range 40))) (reverse (map f (range 40))))
(println (into-array (map f (range 40))) (count (to-array (map f (range 40)))) (hash (map f (range 40))) (apply max (map f (range 40))))
(println (concat (map f (range 4)) (map f (range 4))) (flatten (map f (range 40))) (distinct (map f (range 40))) (dedupe (map f (range 40))))
(println (map + (map f (range 5)) (map f (range 5))) (drop 38 (map f (range 40))) (take-last 1 (map f (range 40))) (interpose 1 (map f (range 4))))
(println (transduce (map inc) + (map f (range 40))) (sequence (map inc) (map f (range 40))) (mapv inc (map f (range 40))) (pmap inc (map f (range 40))))
(println (for [x (map f (range 3)) y (map f (range 3))] [x y]) (filter odd? (map f (range 40))) (filter neg? (map f (range 40))) (every? some? (map f (range 40))))
(println (java.util.ArrayList. (map f (range 40))) (apply str (map f (range 40))) (partition-by odd? (map f (range 9))) (partition-all 4 (map f (range 9))) (reductions + (map f (range 9))))
(println (split-at 2 (map f (range 9))) (butlast (map f (range 9))) (shuffle (map f (range 9))) (into {} (map (juxt f f) (range 9))) (take 12 (cycle (map f (range 9)))))
(println (vec (eduction (map inc) (map f (range 9)))) (apply concat (map #(list (f %)) (range 9))) (lazy-cat (map f [1 2 3]) [1]) (cons 1 (map f [1 2 3])) (interleave (map f [1 2 3]) (map f [1 2 3])))
(dorun (filter f (map f (range 40))))
(count (filter odd? (map f (range 41))))
(dorun (filter #(do (f %) false) (range 40)))
(println (take 40 (map f (range 40))) (rest (map f [1 2 3])) (with-meta (map f [1 2 3]) {}) `(~@(map f [1 2 3])))
(println (sort-by - (map f [1 2 3])) (let [[a & r] (map f [1 2 3])] [a r]) (loop [s (map f [1 2 3])] (when (seq s) (recur (rest s)))))

;;; printing-a-change-of-state
;; never-realized@3 / realized-by-printing@3
(def seen (atom []))
(map #(swap! seen conj %) [1 2 3])

;;; printing-a-name-and-a-seq-inside-a-map
;; never-realized@2 never-realized@4 / realized-by-printing@2 realized-by-printing@4
(def sent (map (fn [to] (println "mail to" to)) [:a :b]))
sent
{:results (map prn [1 2])}

;;; printing-cured-pure-or-private
;; none
(doall (map println [1 2]))
(println (map #(do (print %) %) [1 2]))
(map inc [1 2])
(def unique (let [seen (atom #{})] (doall (remove #(contains? (first (swap-vals! seen conj %)) %) [1 1 2]))))
unique

;;; printing-starts-futures
;; none / realized-by-printing@2
(pmap #(do (println %) %) '(1 2 3 4 5 6 7 8 9 10 11 12))

;;; serial-read-as-they-are-made
;; serial-futures@3
(defn slow [n] (Thread/sleep 100) n)
(doseq [f (map #(future (slow %)) '(1 2 3))] (println @f))

;;; serial-two-maps-and-a-deref-inside
;; serial-futures@3 serial-futures@4
(defn slow [n] (Thread/sleep 100) n)
(println (map deref (take 3 (repeatedly #(future (slow 1))))))
(println (for [n [1 2 3]] @(future (slow n))))

;;; serial-cured
;; none
(defn slow [n] (Thread/sleep 100) n)
(println (map deref (doall (map #(future (slow %)) '(1 2 3)))))
(println (map deref (mapv #(future (slow %)) '(1 2 3))))
(println (map deref (map #(future (slow %)) [1 2 3])))
(println (pmap slow '(1 2 3)) (map deref (map #(future %) '(1))))

;;; serial-polled
;; serial-futures@2
(doseq [f (map #(future (Thread/sleep 100) %) '(1 2 3))] (while (not (realized? f)) (Thread/sleep 10)))

;;; serial-made-by-a-helper
;; serial-futures@3 serial-futures@4 serial-futures@5
(defn start [n] (future (Thread/sleep 100) n))
(println (reduce + (map deref (map start (take 3 (iterate inc 0))))))
(println (map #(.get %) (for [n #{1 2 3}] (start n))))
(defn jobs [n] (lazy-seq (when (pos? n) (cons (start n) (jobs (dec n))))))
(println (map deref (jobs 3)))

;;; serial-nested-for
;; serial-futures@2
(println (map deref (for [a '(1 2) b '(1 2)] (future (Thread/sleep 10) a))))

;;; future-a-map
;; lazy-result-from-future@3
(defn slow [n] (Thread/sleep 100) n)
(def result (future (map slow [1 2 3])))
(println @result)

;;; future-inside-a-map-behind-a-take
;; lazy-result-from-future@2
(def report (future {:rows (take 2 (for [n (range)] (* n n)))}))
(println (:rows @report))

;;; future-cured
;; none
(defn slow [n] (Thread/sleep 100) n)
(def naturals (map #(inc %) (range)))
(println @(future (doall (map slow [1 2]))) @(future (mapv slow [1 2])))
(println @(future (take 1 (mapv slow [1 2]))) @(future (doall (take 2 naturals))) (nth naturals 5))

;;; future-pmap-of-maps
;; lazy-result-from-future@2
(println (pmap (fn [batch] (map #(* 2 %) batch)) [[1 2] [3 4]]))

;;; unseen-futures
;; unseen-exception@2 unseen-exception@3
(def job (future (/ 1 0)))
(dotimes [n 3] (do (future (throw (ex-info "lost" {}))) nil))
(Thread/sleep 10)
(future-done? job)

;;; unseen-an-agent
;; unseen-exception@3
(def counter (agent 0))
(do (send counter / 0) nil)
(Thread/sleep 10)
@counter

;;; unseen-the-cause-of-a-deadlock
;; unseen-exception@3
(def answer (promise))
(do (future (deliver answer (/ 1 0))) nil)
@answer

;;; unseen-somebody-looked
;; none
(try @(future (/ 1 0)) (catch Exception e :caught))
@(future (try (/ 1 0) (catch Exception e :caught)))
(try (run! deref (mapv #(future (/ % 0)) [1 2])) (catch Exception e :caught))
(let [job (future (Thread/sleep 100))] (Thread/sleep 1) (future-cancel job))
(let [a (agent 0)] (send a / 0) (Thread/sleep 10) (some? (agent-error a)))
(let [a (agent 0 :error-handler (fn [_ e] (println "failed")))] (send a / 0) (Thread/sleep 10))
(let [job (future (/ 1 0))] (Thread/sleep 10) (count (pr-str job)))

;;; unseen-an-error-came-first
;; none
(def job (future (/ 1 0)))
(Thread/sleep 10)
(throw (ex-info "early" {}))
@job

;;; unseen-before-exit
;; unseen-exception@2
(do (future (/ 1 0)) nil)
(Thread/sleep 10)
(System/exit 0)

;;; unseen-dropped-before-an-error
;; unseen-exception@2
(do (future (/ 1 0)) nil)
(Thread/sleep 10)
(throw (ex-info "x" {}))

;;; unseen-an-agent-that-continues
;; unseen-exception@3
(def a (agent 0 :error-mode :continue))
(do (send a (fn [_] (throw (ex-info "x" {})))) nil)
(await a)
(println @a)

;;; unseen-an-agent-with-a-handler
;; none
(def a (agent 0 :error-mode :fail :error-handler (fn [_ e] (println "oops"))))
(do (send a / 0) nil)
(Thread/sleep 10)

;;; unseen-an-executors-task
;; unseen-exception@3
(def pool (java.util.concurrent.Executors/newFixedThreadPool 1))
(do (.submit pool ^Callable (fn [] (/ 1 0))) nil)
(.shutdown pool)

;;; unseen-handled-further-down-a-chain
;; none
(import 'java.util.concurrent.CompletableFuture)
(println @(-> (CompletableFuture/supplyAsync (reify java.util.function.Supplier (get [_] (/ 1 0))))
  (.thenApply (reify java.util.function.Function (apply [_ x] x)))
  (.exceptionally (reify java.util.function.Function (apply [_ e] :handled)))))

;;; stacked-concat
;; stacked-laziness@2
(first (reduce (fn [all n] (concat all [n])) [] (range 2600)))

;;; stacked-caught-and-made-by-reduce-itself
;; stacked-laziness@2
(try (first (reduce concat (map vector (range 2600)))) (catch StackOverflowError e :overflow))

;;; stacked-nearly
;; stacked-laziness@2
(first (loop [s [1] n 1200] (if (zero? n) s (recur (map inc s) (dec n)))))

;;; stacked-cured-shallow-or-plain-recursion
;; none
(first (reduce (fn [all n] (into all [n])) [] (range 2600)))
(first (loop [s [1] n 1100] (if (zero? n) s (recur (doall (map inc s)) (dec n)))))
(first (reduce concat (map vector (range 50))))
(defn down [n] (inc (down n)))
(first (map down '(1)))

;;; stacked-in-an-atom
;; stacked-laziness@3
(def q (atom ()))
(dotimes [i 2600] (swap! q concat [i]))
(first @q)

;;; stacked-not-by-endless-recursion
;; none
(defn from [n] {:post [(seq %)]} (lazy-seq (cons n (from (inc n)))))
(first (from 0))

;;; chunk-an-effect-in-an-inner-binding-was-needed
;; none
(def r (for [n [1 2 3] x (do (println n) [n n])] x))
(first r)
(nth r 2)

;;; stacked-not-by-a-seq-that-reads-itself
;; none
(def s (lazy-seq (cons (count s) nil)))
(first s)

;;; chunk-throws-past-what-was-asked-for
;; chunk-overshoot@3 chunk-overshoot@4 chunk-overshoot@5
(defn invert [n] (/ 1 n))
(try (nth (map invert [1 2 0]) 1) (catch Exception _))
(try (doall (take 2 (filter invert [1 2 0]))) (catch Exception _))
(first (map invert [1 0]))

;;; chunk-throws-on-what-was-needed
;; none
(defn invert [n] (/ 1 n))
(try (second (map invert [1 0])) (catch Exception _))
(try (doall (take 3 (map invert [1 2 0]))) (catch Exception _))
(try (first (filter neg? (map invert [1 2 0]))) (catch Exception _))
(doall (map invert [1 0]))
