;; Operations that take what clojure.core.async/fn-handler makes.

(defn ^:internal boxed-result [result]
  (reify clojure.lang.IDeref
    (deref [_] result)))

(defn ^:internal with-handler [operation {:clojure.core.async/keys [callback blockable]}]
  (when-let [[result] (choose-among [operation] true (if blockable (comp callback first) "now"))]
    (boxed-result result)))

(defn take!
  "If a value can be taken now, gives it in something to deref. Otherwise gives nil, and the handler gets the value later."
  [port fn1-handler]
  (with-handler port fn1-handler))

(defn put!
  "If val can be put now, gives whether the channel was open, in something to deref. Otherwise gives nil, and the handler is called later."
  [port val fn1-handler]
  (with-handler [port val] fn1-handler))
