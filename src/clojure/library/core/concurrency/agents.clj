(def ^:dynamic *agent* "Inside an action, the agent that it was sent to." nil)

(def ^:internal send-executor "Runs the actions of send: the name of a pool, or an executor." "send")
(def ^:internal send-off-executor "The same for send-off." "send-off")

(defn set-agent-send-executor!
  "Has executor run the actions of send from now on."
  [executor]
  (alter-var-root #'send-executor (constantly executor)))

(defn set-agent-send-off-executor!
  "Has executor run the actions of send-off from now on."
  [executor]
  (alter-var-root #'send-off-executor (constantly executor)))

(defn send-via
  "Like send, on a thread of executor."
  [executor a f & args]
  (binding [*agent* a]
    (dispatch-action executor a (fn [state] (apply f state args)) f)))

(defn send
  "Returns the agent at once. Later, on another thread, its state becomes f of the state and args."
  [a f & args]
  (apply send-via send-executor a f args))

(defn send-off
  "Like send, for an action that may block."
  [a f & args]
  (apply send-via send-off-executor a f args))

(defn ^:internal await-sent
  "Whether the agents did all that this thread has sent them so far, within ms unless that is nil."
  [caller agents ms]
  (when (transaction-running?)
    (throw (IllegalStateException. (str caller " in transaction"))))
  (when *agent*
    (throw (Exception. "Can't await in agent action")))
  (await-agents send-executor agents ms))

(defn await
  "Waits until the agents have done all that this thread has sent them so far."
  [& agents]
  (await-sent "await" agents nil)
  nil)

(defn await-for
  "Like await, for at most timeout-ms. Returns whether they finished."
  [timeout-ms & agents]
  (await-sent "await-for" agents (long timeout-ms)))

(defn await1
  "Like await for one agent, which it returns."
  [a]
  (when (pos? (.getQueueCount a))
    (await a))
  a)

(defn agent-errors
  "A list of the exception that made the agent fail, or nil. agent-error has replaced it."
  [a]
  (some-> (agent-error a) list))

(defn clear-agent-errors
  "Restarts a failed agent with the state that it has. restart-agent has replaced it."
  [a]
  (restart-agent a @a))

(def ^:internal taps "The functions that tap> calls." #{})
(def ^:internal tapper "The agent that calls them, once there is one." nil)

(defn add-tap
  "Has f called, on another thread, with each value given to tap>."
  [f]
  (alter-var-root #'taps conj f)
  nil)

(defn remove-tap
  "Undoes add-tap."
  [f]
  (alter-var-root #'taps disj f)
  nil)

(defn tap>
  "Hands x to the functions given to add-tap, without waiting for them. Returns false if too many values are waiting already."
  [x]
  (let [caller (alter-var-root #'tapper #(or % (internal-agent "tap")))]
    (dispatch-tap caller (fn [_] (doseq [f taps] (try (f x) (catch Throwable _)))))))

(defn ^:internal drained
  "The items that another thread puts in queue, each in a vector, until it puts something else."
  [queue]
  (lazy-seq
   (let [parcel (.take queue)]
     (when (vector? parcel)
       (cons (first parcel) (drained queue))))))

(defn seque
  "A lazy seq of the items of s, which another thread realizes up to n ahead of the reader."
  ([s] (seque 100 s))
  ([n-or-q s]
   (let [queue (if (number? n-or-q) (java.util.concurrent.LinkedBlockingQueue. n-or-q) n-or-q)]
     (send-off (internal-agent "seque") (fn [_] (try (doseq [item s] (.put queue [item])) (finally (.put queue :end)))))
     (drained queue))))
