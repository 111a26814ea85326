;; For programs that ask what a value is, or look inside a channel. The operations of core.async
;; do not go through these, so they cannot use a program's own implementations.

(defprotocol ReadPort
  "What can be taken from."
  (take! [port fn1-handler] "If a value can be taken now, gives it in something to deref. Otherwise gives nil, and the handler, which fn-handler makes, gets the value later."))

(defprotocol WritePort
  "What can be put on."
  (put! [port val fn1-handler] "If val can be put now, gives whether the channel was open, in something to deref. Otherwise gives nil, and the handler is called later."))

(defprotocol Channel
  "What can be closed."
  (close! [chan] "Makes the channel refuse new puts.")
  (closed? [chan] "Whether the channel has been closed. It may still hold values."))

(defprotocol Buffer
  "What holds a channel's items."
  (full? [b] "Whether a put into the buffer would have to wait."))

(defprotocol UnblockingBuffer
  "Marks a buffer that never makes a put wait.")

(defn ^:internal boxed-result [result]
  (reify clojure.lang.IDeref
    (deref [_] result)))

(defn ^:internal with-handler [operation {:clojure.core.async/keys [callback blockable]}]
  (when-let [[result] (choose-among [operation] true (if blockable (comp callback first) "now"))]
    (boxed-result result)))

(let [[channel view fixed & unblocking] (declare-channel-classes)]
  (doseq [type [channel view]]
    (extend type
      ReadPort {:take! with-handler}
      WritePort {:put! (fn [port val handler] (with-handler [port val] handler))}
      Channel {:close! close-port :closed? port-closed?}))
  (doseq [type (cons fixed unblocking)]
    (extend type Buffer {:full? buffer-full?}))
  (doseq [type unblocking]
    (extend type UnblockingBuffer {})))
