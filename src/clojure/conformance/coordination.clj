;;; thread-names-come-first
;; One JVM runs all of these cases, so only the first sees pools that are new.
(defn thread-name [& _] (.getName (Thread/currentThread)))
(let [gate (promise)
      both (mapv (fn [_] (future @gate (thread-name))) (range 2))]
  (deliver gate true)
  (prn (mapv deref both)))
(let [a (agent nil)]
  (send a thread-name) (await a) (prn @a)
  (send a thread-name) (await a) (prn @a)
  (send-off a thread-name) (await a) (prn (re-find #"\D+" @a)))
(let [seen (promise) tap (fn [_] (deliver seen (thread-name)))]
  (add-tap tap) (tap> 1) (prn @seen) (remove-tap tap))

;;; cancelling
(let [started (promise) ended (promise)
      f (future (try (deliver started true) @(promise)
                     (catch InterruptedException e (deliver ended [(ex-message e) (Thread/interrupted)]))))]
  @started
  (prn (future-done? f) (future-cancel f) (future-cancel f) (future-cancelled? f) (future-done? f) (realized? f) @ended)
  (prn (try (deref f 10 :late) (catch Exception e (class e)))))
(let [started (promise) seen (promise)
      f (future (deliver started true) (while (not (.isInterrupted (Thread/currentThread))) (Thread/yield)) (deliver seen :noticed))]
  @started
  (prn (future-cancel f) @seen))
(let [started (promise) gate (promise) done (promise)
      f (future (deliver started true) @gate (deliver done :ran-on))]
  @started
  (prn (.cancel f false))
  (deliver gate true)
  (prn @done (.isCancelled f)))
(let [f (future 1)] (prn @f (future-cancel f) (future-cancelled? f) @f))

;;; timed-and-interrupted-reads
(show (deref (promise) 0 :none) (deref (promise) -5 :none) (deref (doto (promise) (deliver nil)) 0 :none)
      (deref (future @(promise)) 5 nil) (deref (future :quick) 60000 :late)
      (deref (future (/ 1 0)) 60000 :late)
      (let [p (promise)] [(= p (p 1)) (p 2) (deliver p 3) @p])
      (let [p (doto (promise) (deliver 1))] (.interrupt (Thread/currentThread)) (try @p (finally (Thread/interrupted))))
      (let [f (future 1)] @f (.interrupt (Thread/currentThread)) [@f (Thread/interrupted)])
      (map future? [nil 1 (promise) (delay 1) (future 1)])
      (try @(future (throw (Error. "deep"))) (catch Exception e [(class e) (ex-message e)]))
      (try @(future @(future (throw (ex-info "inner" {})))) (catch Exception e (map class (take-while some? (iterate ex-cause e))))))
(show-class (deref (atom 1) 5 :late) (deref (delay 1) 5 :late) (future-done? (promise)) (future-cancel nil) (realized? (atom 1)))

;;; a-future-of-ones-own
(let [f (reify java.util.concurrent.Future
          (get [_] :got) (get [_ n unit] [n (str unit)]) (isDone [_] true) (isCancelled [_] false) (cancel [_ hard] hard))]
  (prn (future? f) @f (deref f 5 :late) (future-done? f) (future-cancelled? f) (future-cancel f)))

;;; pmap-looks-ahead-by-the-cores
(def ahead (+ 2 (.availableProcessors (Runtime/getRuntime))))
(defn counted [n made] (lazy-seq (when (pos? n) (swap! made inc) (cons n (counted (dec n) made)))))
(let [made (atom 0) results (pmap inc (counted 200 made))]
  (prn @made)
  (prn (first results) (- @made ahead))
  (prn (nth results 3) (- @made ahead)))
(let [latch (java.util.concurrent.CountDownLatch. 32)]
  (prn (first (pmap (fn [n] (.countDown latch) (.await latch) n) (vec (range 32))))))
(show (pmap + [1 2 3] [10 20] (range)) (pmap inc nil) (take 3 (pmap inc (range))) (pcalls) (pcalls (constantly 1) +)
      (pvalues (+ 1 2) (do (Thread/sleep 5) :slow) :quick) (class (pmap inc [1]))
      (first (pmap (partial / 1) [1 0])) (doall (pmap (partial / 1) [1 0])))

;;; what-conveys-bindings
(def ^:dynamic *who* :root)
(let [a (agent nil) r (promise) plain (promise) tapped (promise) tap (fn [_] (deliver tapped *who*))]
  (add-tap tap)
  (binding [*who* :caller]
    (send a (fn [_] [*who* (= *agent* a)]))
    (doto (Thread. (bound-fn [] (deliver r *who*))) .start)
    (doto (Thread. #(deliver plain *who*)) .start)
    (tap> nil)
    (prn (doall (pmap (fn [_] *who*) [1 2])) @(future @(future *who*)) @(delay *who*))
    (prn (try @(future (set! *who* :worker)) (catch Exception e (ex-message (ex-cause e))))))
  (await a)
  (prn @a @r @plain @tapped)
  (remove-tap tap))
(prn (last (binding [*who* :caller] (pmap (fn [_] *who*) (apply list (range 200))))))
(let [gate (promise)]
  (binding [*who* :before]
    (let [f (future @gate *who*)] (set! *who* :after) (deliver gate true) (prn @f))))

;;; watches-see-every-change
(let [a (atom 0) log (atom [])]
  (add-watch a :log (fn [k r old new] (swap! log conj [k old new @r])))
  (swap! a identity) (reset! a 1) (compare-and-set! a 5 6) (compare-and-set! a 1 2) (swap-vals! a inc) (reset-vals! a 0)
  (add-watch a :log (fn [_ r _ new] (swap! log conj new) (when (< new 3) (swap! r inc))))
  (prn (reset! a 1) @a @log)
  (add-watch a :log (fn [& _] (throw (ex-info "watch" {}))))
  (prn (try (reset! a :stored) (catch Exception e (ex-message e))) @a))
(let [r (ref 0) log (atom [])]
  (add-watch r :log (fn [_ _ old new] (swap! log conj [old new (io! :outside)])))
  (dosync (alter r inc) (alter r inc)) (dosync (ensure r)) (dosync (commute r inc)) (dosync (ref-set r @r))
  (prn @log))
(let [a (agent 0) log (atom []) done (promise)]
  (add-watch a :log (fn [_ _ old new] (when (= 2 (count (swap! log conj [old new]))) (deliver done true))))
  (send a inc) (await a) @done
  (prn @log))

;;; validators-refuse
(show (atom -1 :validator pos?) (ref -1 :validator pos?) (agent -1 :validator pos?)
      (let [a (atom 1 :validator pos?)] [(try (swap! a dec) (catch Exception e (ex-message e))) @a])
      (compare-and-set! (atom 1 :validator pos?) 7 -1)
      (let [a (atom -1)] [(try (set-validator! a pos?) (catch Exception e (ex-message e))) (get-validator a)])
      (let [a (atom 1 :validator pos?)] (set-validator! a nil) (reset! a -1))
      (reset! (atom 1 :validator (fn [n] (or (pos? n) (throw (ex-info "own" {}))))) 0)
      (let [a (ref 1 :validator pos?) b (ref 1)] (try (dosync (alter b inc) (alter a dec)) (catch Exception _)) [@a @b])
      (let [a (ref 1 :validator pos?)] (dosync (ref-set a -1) (ref-set a 2)))
      (let [a (agent 1 :validator pos?)] (send a dec) (while (not (agent-error a)) (Thread/sleep 1))
        [@a (ex-message (agent-error a)) (try (restart-agent a 0) (catch Exception e (ex-message e))) (restart-agent a 4)]))

;;; swap-runs-its-function-again
(let [a (atom 0) seen (atom [])]
  (prn (swap-vals! a (fn [n] (swap! seen conj n) (when (< n 20) @(future (swap! a + 10))) (inc n))) @seen))
(let [a (atom :x) runs (atom 0)]
  (prn (swap! a (fn [v] (when (= 1 (swap! runs inc)) @(future (reset! a :y) (reset! a :x))) [v])) @runs))
(let [a (atom [1]) runs (atom 0)]
  (prn (swap! a (fn [v] (when (= 1 (swap! runs inc)) (reset! a (conj [] 1))) (conj v 2))) @runs))
(let [a (atom 0)] (run! deref (mapv (fn [_] (future (dotimes [_ 100] (swap! a inc)))) (range 4))) (prn @a))

;;; memoize-may-run-twice-at-once
(let [both (java.util.concurrent.CountDownLatch. 2) runs (atom 0)
      f (memoize (fn [x] (swap! runs inc) (.countDown both) (.await both) x))]
  (prn (mapv deref [(future (f 1)) (future (f 1))]) (f 1) @runs))

;;; agent-error-modes
(defn boom [_] (throw (ex-info "boom" {})))
(defn until-failed [a] (while (not (agent-error a)) (Thread/sleep 1)) a)
(let [log (atom []) a (agent 0 :error-handler (fn [a e] (swap! log conj [@a (ex-message e) (= a *agent*)]) (boom 0)))]
  (send a inc) (send a boom) (send a inc) (await a)
  (prn (error-mode a) @a (agent-error a) @log))
(let [seen (promise) a (agent 0 :error-mode :fail :error-handler (fn [a _] (deliver seen (agent-error a))))]
  (prn @(until-failed (send a boom)) @seen))
(let [a (agent 0 :error-mode :continue)] (send a boom) (send a inc) (await a) (prn @a (error-handler a)))
(show (error-mode (doto (agent 0) (set-error-mode! :other))) (error-mode (agent 0 :error-mode nil))
      (await (until-failed (send (agent 0) boom))) (restart-agent (agent 0) 1)
      (class (agent-error (until-failed (send (agent 0) nil))))
      (map ex-message (agent-errors (until-failed (send (agent 0) boom)))))
(show-class (set-error-mode! (agent 0) "fail") (send (atom 0) inc) (await 1))

;;; a-restart-keeps-or-clears-the-queue
(doseq [clear [false true]]
  (let [gate (promise) a (agent 0)]
    (send-off a (fn [_] @gate (throw (ex-info "boom" {}))))
    (send a inc) (send a inc)
    (prn (.getQueueCount a) (await-for 10 a))
    (deliver gate true)
    (while (not (agent-error a)) (Thread/sleep 1))
    (prn (.getQueueCount a) (restart-agent a 10 :clear-actions clear))
    (await a)
    (prn @a)))

;;; an-action-holds-its-sends
(let [a (agent 0) b (agent [])]
  (send a (fn [n] (send b (fn [log] (conj log @a))) (Thread/sleep 20) (inc n)))
  (await a) (await b) (prn @b))
(let [a (agent 0 :error-mode :continue) b (agent 0)]
  (send a (fn [_] (send b inc) (throw (ex-info "boom" {}))))
  (await a) (await b) (prn @b))
(let [a (agent 0) b (agent 0) ran (promise)]
  (send-off a (fn [_] (send b (fn [_] (deliver ran :early))) [(release-pending-sends) @ran]))
  (await a) (prn @a (release-pending-sends)))
(let [a (agent 0) done (promise)]
  (send a (fn again [n] (if (< n 5) (send *agent* again) (deliver done n)) (inc n)))
  (prn @done))
(let [a (agent nil)]
  (send a (fn [_] (try (await a) (catch Exception e (ex-message e)))))
  (await a) (prn @a (await) (await-for 0) (= a (await1 a))))
(show (dosync (await (agent 0))) (dosync (await-for 1 (agent 0))))

;;; send-has-a-fixed-pool-and-send-off-does-not
(def size (+ 2 (.availableProcessors (Runtime/getRuntime))))
(doseq [dispatch [send send-off]]
  (let [gate (promise) started (java.util.concurrent.CountDownLatch. size) extra (promise)
        blockers (mapv (fn [_] (dispatch (agent 0) (fn [_] (.countDown started) @gate))) (range size))]
    (.await started)
    (dispatch (agent 0) (fn [_] (deliver extra :ran)))
    (prn (deref extra (if (= dispatch send) 50 60000) :starved))
    (deliver gate true)
    (apply await blockers)
    (prn @extra)))

;;; send-via-any-executor
(let [here (reify java.util.concurrent.Executor (execute [_ work] (.run work))) a (agent 0)]
  (prn @(future @(send-via here a + 2))))
(let [refusing (reify java.util.concurrent.Executor (execute [_ _] (throw (IllegalStateException. "full"))))
      a (agent 0 :error-handler (fn [_ e] (prn :handled (ex-message e))))]
  (send-via refusing a inc)
  (prn @a (agent-error a) (.getQueueCount a) (await-for 10 a)))

;;; which-conflicts-retry
(defn tries
  "Runs before and after in one transaction, with another thread's commit in between on the first try."
  [before after & options]
  (let [r (apply ref 0 options) n (atom 0)
        result (dosync (before r)
                       (when (= 1 (swap! n inc)) @(future (dosync (alter r + 10))))
                       (after r))]
    {:tries @n :result result :final @r :history (ref-history-count r)}))
(defn altered [r] (alter r inc))
(defn overwritten [r] (ref-set r 1))
(defn commuted [r] (commute r inc))
(show (tries deref altered) (tries identity overwritten) (tries deref deref)
      (tries deref deref :min-history 1) (tries deref altered :min-history 1)
      (tries identity ensure :min-history 1) (tries commuted deref) (tries identity commuted)
      (tries deref nil?))

;;; history-grows-after-a-miss
(let [r (ref 0 :max-history 2) n (atom 0)]
  (prn (dosync (when (< (swap! n inc) 9) @(future (dosync (alter r inc)))) @r) @n (ref-history-count r))
  (dotimes [_ 5] (dosync (alter r inc)))
  (prn (ref-history-count r) (ref-max-history r) (ref-min-history (ref-min-history r 4)))
  (dotimes [_ 9] (dosync (alter r inc)))
  (prn (ref-history-count r)))

;;; write-skew-and-ensure
(let [a (ref 1) b (ref 1)]
  (dosync (when (= 2 (+ @a @b))
            @(future (dosync (when (= 2 (+ @a @b)) (alter b dec))))
            (alter a dec)))
  (prn @a @b))
(let [r (ref 0) other (atom nil)]
  (prn (dosync (ensure r)
               (reset! other (future (dosync (alter r inc))))
               [(deref @other 250 :kept-waiting) @r]))
  (prn @@other))

;;; an-older-transaction-takes-a-ref
(let [r (ref []) holding (promise) gate (promise) young-tries (atom 0) young (atom nil)]
  (dosync (when-not @young
            (reset! young (future (dosync (swap! young-tries inc) (alter r conj :young) (deliver holding true) @gate))))
          @holding
          (Thread/sleep 30)
          (alter r conj :old))
  (deliver gate true)
  @@young
  (prn @r @young-tries))

;;; what-a-transaction-undoes
(show (let [r (ref 0) a (agent 0) side (atom 0)]
        (try (dosync (alter r inc) (send a inc) (swap! side inc) (throw (ex-info "no" {}))) (catch Exception _))
        (await a) [@r @a @side])
      (let [r (ref 0)] (dosync (try (dosync (alter r inc) (throw (ex-info "no" {}))) (catch Exception _))) @r)
      (let [r (ref 0) a (agent 0) n (atom 0)]
        (dosync (send a inc) (when (= 1 (swap! n inc)) @(future (dosync (alter r inc)))) (alter r inc))
        (await a) [@r @a @n])
      (let [r (ref 0)] (dosync (alter r inc) [@r @(future @r)]))
      (let [r (ref 0) runs (atom 0)] (dosync (commute r (fn [n] (swap! runs inc) (inc n)))) [@r @runs])
      (let [r (ref 0) runs (atom 0)] (dosync (alter r inc) (commute r (fn [n] (swap! runs inc) (inc n)))) [@r @runs])
      (let [r (ref 0)] (dosync (commute r inc) (alter r inc)))
      (let [r (ref 0)] (dosync @(future (alter r inc))))
      (let [r (ref 0)] (doall (dosync (map (partial alter r +) [1]))))
      (dosync (io! "no printing here" 1)) (dosync @(future (io! :fine))) (dosync) (ensure (ref 0)) (commute (ref 0) inc)
      ((ref {:a 1}) :a) (let [r (ref +)] (dosync (ref-set r -) (r 3))))

;;; many-transfers-in-opposite-orders
(let [accounts (mapv ref [100 100 100]) moves (ref 0)]
  (run! deref (mapv (fn [t] (future (dotimes [i 15]
                                      (dosync (commute moves inc)
                                              (alter (accounts (mod (+ t i) 3)) - t)
                                              (ensure (accounts (mod (+ t i 2) 3)))
                                              (alter (accounts (mod (+ t i 1) 3)) + t)))))
                    (range 3)))
  (prn (mapv deref accounts) @moves))

;;; taps-run-in-order-and-are-never-held
(let [seen (atom []) done (promise)
      tap (fn [x] (swap! seen conj x) (when (= x :last) (deliver done true)) (throw (ex-info "ignored" {})))]
  (prn (add-tap tap) (add-tap tap) (tap> nil) (tap> 2))
  (try (dosync (tap> :undone) (throw (ex-info "no" {}))) (catch Exception _))
  (tap> :last)
  @done
  (prn @seen (remove-tap tap)))
(let [gate (promise) busy (promise) tap (fn [_] (deliver busy true) @gate)]
  (add-tap tap) (tap> 0) @busy
  (prn (frequencies (mapv tap> (range 1030))))
  (remove-tap tap) (deliver gate true))

;;; shutdown-comes-last
(let [gate (promise) running (future @gate :finished) a (agent 0 :error-handler (fn [_ e] (prn (class e))))]
  (prn (shutdown-agents))
  (deliver gate true)
  (prn @running (try (future 1) (catch Exception e (class e))))
  (send a inc)
  (prn @a (agent-error a)))
