;;; reducing-protocols
(require '[clojure.core.protocols :as p])
(deftype Span [from to])
(defrecord Bag [items])
(deftype Pairs [m])
(extend-protocol p/CollReduce
  Span (coll-reduce ([s f] (reduce f (range (.-from s) (.-to s))))
                    ([s f init] (Thread/sleep 1) (reduce f init (range (.-from s) (.-to s)))))
  Bag (coll-reduce ([b f] (reduce f (:items b))) ([b f init] (reduce f init (:items b)))))
(extend Pairs p/IKVReduce {:kv-reduce (fn [x f init] (Thread/sleep 1) (reduce-kv f init (.-m x)))})
(show (reduce + (Span. 1 5)) (reduce + 10 (Span. 1 5)) (into [] (map inc) (Span. 0 3)) (into #{} (Span. 0 1)) (transduce (take 2) + (Span. 5 50))
      (mapv inc (Span. 0 2)) (run! print (Span. 0 3)) (frequencies (->Bag [1 1 2])) (reduce + (->Bag [1 2])) (seq (->Bag [1])) (seq (Span. 0 1))
      (into [] (eduction (map inc) (->Bag [1 2]))) (p/coll-reduce (Span. 1 4) +) (p/coll-reduce [1 2] + 3) (p/coll-reduce nil + 3) (p/coll-reduce {1 2} conj [])
      (reduce-kv conj [] (Pairs. {:a 1})) (update-vals (Pairs. {:a 1}) inc) (p/kv-reduce {:a 1} conj []) (p/kv-reduce nil conj [])
      (reduce-kv conj [] (reify p/IKVReduce (kv-reduce [_ f init] (f init :k :v))))
      (reduce + 1 (reify p/CollReduce (coll-reduce [_ f init] (f init 2))))
      (reduce + 1 (reify p/CollReduce (coll-reduce [_ f init] :protocol) clojure.lang.IReduceInit (reduce [_ f init] :interface)))
      (reduce + 0 7) (extend Long p/CollReduce {:coll-reduce (fn [n f init] (reduce f init (range n)))}) (reduce + 0 7)
      (extend Bag p/IKVReduce {:kv-reduce (fn [_ _ _] :own)}) (reduce-kv conj [] (->Bag 1)) (reduce-kv conj [] [:a]) (reduce + (map inc [1 2])))

;;; reducing-by-interface
(show (reduce + 1 (reify clojure.core.protocols.CollReduce (coll-reduce [_ f init] (f init 2)))))

;;; inst
(defrecord Stamp [ms] Inst (inst-ms* [_] ms))
(deftype Day [n])
(show (inst? (->Stamp 5)) (inst-ms (->Stamp 5)) (inst-ms* (->Stamp 6)) (inst? (Day. 1)) (inst-ms (Day. 1)) (inst? nil)
      (extend-protocol Inst Day (inst-ms* [d] (Thread/sleep 1) (* 86400000 (.-n d)))) (inst? (Day. 1)) (inst-ms (Day. 2)) (map inst-ms [#inst "1970" (Day. 1)])
      (satisfies? Inst #inst "2020") (extends? Inst java.time.Instant) (instance? clojure.core.Inst (->Stamp 1)) (:on Inst) (:sigs Inst) (:var Inst)
      (inst-ms (reify Inst (inst-ms* [_] 9))) (:arglists (meta #'inst-ms*)))

;;; protocol-method-vars
(defprotocol Priced (per [item unit] "The price of one unit."))
(show (update (meta #'per) :ns ns-name))

;;; inst-method-first
(show (inst-ms* #inst "1970-01-02") (inst-ms* 1) (inst? #inst "2020") (keys default-data-readers))

;;; references
(deftype Logged [a]
  clojure.lang.IAtom2
  (swap [_ f] (print "swap0 ") (.swap a f))
  (swap [_ f x] (print "swap1 ") (.swap a f x))
  (swap [_ f x y] (print "swap2 ") (.swap a f x y))
  (swap [_ f x y more] (print "swap" more "") (.swap a f x y more))
  (swapVals [_ f] (.swapVals a f))
  (swapVals [_ f x] (.swapVals a f x))
  (swapVals [_ f x y] (.swapVals a f x y))
  (swapVals [_ f x y more] (.swapVals a f x y more))
  (reset [_ v] (Thread/sleep 1) (.reset a v))
  (resetVals [_ v] (.resetVals a v))
  (compareAndSet [_ old v] (.compareAndSet a old v))
  clojure.lang.IRef
  (deref [_] @a)
  (addWatch [this k f] (.addWatch a k f) this)
  (removeWatch [this k] (.removeWatch a k) this)
  (getWatches [_] (.getWatches a))
  (setValidator [_ f] (.setValidator a f))
  (getValidator [_] (.getValidator a))
  clojure.lang.IReference
  (meta [_] (meta a))
  (alterMeta [_ f args] (apply alter-meta! a f args))
  (resetMeta [_ m] (reset-meta! a m)))
(def box (Logged. (atom 0)))
(deftype Building [items]
  clojure.lang.ITransientCollection
  (conj [_ x] (Building. (conj items x)))
  (persistent [_] items))
(def editable (reify clojure.lang.IEditableCollection (asTransient [_] (Building. [:start]))))
(show (swap! box (fn [n] (Thread/sleep 1) (inc n))) (swap! box + 1) (swap! box + 1 2) (swap! box + 1 2 3 4) (reset! box 1) (compare-and-set! box 1 2) (compare-and-set! box 1 3)
      (swap-vals! box inc) (swap-vals! box + 1) (swap-vals! box + 1 2) (swap-vals! box + 1 2 3) (reset-vals! box 0)
      (= box (add-watch box :w (fn [k _ old new] (print k old new "")))) (swap! box inc) (keys (.getWatches box)) (= box (remove-watch box :w)) (swap! box inc)
      (set-validator! box pos?) (= pos? (get-validator box)) (reset! box -1) @box (reset-meta! box {:a 1}) (alter-meta! box assoc :b 2) (meta box)
      (alter-meta! (create-ns 'scratch) assoc :a 1) (persistent! (conj! (transient editable) 1)) (into editable [1 2])
      (swap! 1 inc) (swap! (ref 1) inc) (swap-vals! 1 inc) (reset-vals! 1 1) (reset! (volatile! 1) 2) (add-watch 1 :k +) (alter-meta! [] assoc :a 1))
(show-class (swap! nil inc) (reset! nil 1) (add-watch nil :k +) (swap! (reify clojure.lang.IAtom) inc))

;;; lookups
(def table (reify clojure.lang.ILookup (valAt [_ k] [:two k]) (valAt [_ k otherwise] (Thread/sleep 1) [:three k otherwise])))
(def strict (reify clojure.lang.ILookup (valAt [_ k otherwise] otherwise)))
(show (get table :k) (get table :k nil) (get table :k 0) (:k table) (:k table nil) ('k table) ('k table nil) (apply get table :k [nil]) (map :k [table])
      (let [{:keys [a b] :or {a nil}} table] [a b]) (get-in table [:k]) (get strict :k nil) (.valAt table :k nil) (get {:a 1} :b nil) (:a nil nil))
(show-class (get strict :k) (:k strict))

;;; proxied-classes
(def failure (proxy [RuntimeException] ["given"] (getMessage [] (Thread/sleep 1) (str "own, not " (proxy-super getMessage)))))
(defn run-to-end [thread] (.start thread) (.join thread))
(show (.getMessage failure) (ex-message failure) (.getLocalizedMessage failure) (str failure) (:cause (Throwable->map failure))
      (str (proxy [Exception] ["a"] (getLocalizedMessage [] "b"))) (str (proxy [Exception] [])) (str (proxy [Exception] [] (toString [] "mine")))
      (ex-message (proxy [Exception] ["quick"] (fillInStackTrace [] this))) (hash (proxy [Exception] [] (hashCode [] 7))) (= (proxy [Thread] [] (equals [_] true)) 1)
      (run-to-end (proxy [Thread] [#(print "given ")] (run [] (print "own "))))
      (run-to-end (proxy [Thread] [#(do (Thread/sleep 1) (print "given ")) "named"] (run [] (print "before ") (proxy-super run) (print (.getName this) ""))))
      (run-to-end (proxy [Thread] [#(print "given ")])) (run-to-end (proxy [Thread] [])) (.run (proxy [Thread] [#(print "direct ")]))
      (run-to-end (proxy [Thread] [] (start [] (print "starting ") (proxy-super start)) (run [] (print "running "))))
      (.interrupt (proxy [Thread] [] (interrupt [] (print "ignored ")))))

;;; joining-text
(import java.util.StringJoiner java.io.StringWriter)
(show (str (doto (StringJoiner. ", ") (.add "a") (.add nil) (.add (StringBuilder. "b")))) (str (StringJoiner. "," "[" "]")) (.length (.add (StringJoiner. "," "[" "]") "ab"))
      (str (.setEmptyValue (StringJoiner. ",") "none")) (str (.add (.setEmptyValue (StringJoiner. ",") "none") "")) (StringJoiner. nil) (.add (StringJoiner. ",") 1)
      (.toString (-> (StringJoiner. "," "<" ">") (.add "a") (.merge (-> (StringJoiner. "-" "[" "]") (.add "b") (.add "c"))) (.merge (StringJoiner. "+"))))
      (let [w (StringWriter.) b (.getBuffer w)] (.write w "abc") (.setLength b 1) (.append b "!") (.write w "d") [(class b) (str b) (str w)])
      (clojure.instant/read-instant-date "2020-02-29T10:00:00+01:00") (clojure.instant/read-instant-date "2021-02-29") (clojure.instant/read-instant-date "soon")
      (require '[clojure.instant :as instant]) (instant/read-instant-date "1999"))

;;; instrument
(require '[clojure.spec.alpha :as s] '[clojure.spec.gen.alpha :as gen] '[clojure.spec.test.alpha :as stest])
(defn total [price n] (Thread/sleep 1) (* price n))
(defn plain [x] x)
(s/fdef total :args (s/cat :price number? :n pos-int?) :ret string?)
(s/def ::even (s/with-gen even? #(gen/fmap inc (gen/int))))
(defn fault [f] (try (f) (catch clojure.lang.ExceptionInfo e (dissoc (ex-data e) ::s/spec ::stest/caller))))
(show (s/valid? ::even 2) (total 2 -1) (stest/instrument `total) (total 2 3) (total 2 -1) (fault #(total 2 -1)) (fault #(total)) (stest/with-instrument-disabled (total 2 -1))
      (stest/instrument [`total `total `plain `missing]) (stest/unstrument `total) (total 2 -1) (stest/unstrument `total) (contains? (stest/instrumentable-syms) `total)
      (stest/instrument `total {:replace {`total (fn [_ _] :replaced)}}) (total 1 1) (total 1 0) (stest/unstrument) (total 1 1)
      (stest/instrument `plain {:spec {`plain (s/fspec :args (s/cat :x int?))}}) (plain :a) (defn plain [x] [x]) (stest/unstrument `plain) (plain :a)
      (stest/instrument `plain {:replace {`plain inc}}) (stest/instrument) (total 1 0) (stest/unstrument)
      (contains? (stest/enumerate-namespace 'user) `plain) (stest/->sym #'total))
