;; Buffers and channels.

(defn buffer
  "A buffer for n items. When it is full, a put waits."
  [n]
  (assert (pos? n) "fixed buffers must have size > 0")
  (make-buffer "fixed" n))

(defn dropping-buffer
  "A buffer for n items. When it is full, a put succeeds at once and its item is lost."
  [n]
  (make-buffer "dropping" n))

(defn sliding-buffer
  "A buffer for n items. When it is full, a put succeeds at once and the oldest item is lost."
  [n]
  (make-buffer "sliding" n))

(defn unblocking-buffer?
  "Whether buff is of a kind that never makes a put wait."
  [buff]
  (satisfies? clojure.core.async.impl.protocols/UnblockingBuffer buff))

(defn ^:internal as-buffer [buf-or-n]
  (if (number? buf-or-n) (buffer buf-or-n) buf-or-n))

(defn ^:internal inner-chan
  "A channel that the library keeps to itself. purpose is what a report of a deadlock calls it."
  [purpose buf-or-n]
  (make-channel (as-buffer buf-or-n) nil nil purpose))

(defn chan
  "A new channel. With no buffer, each put waits for a take. A number stands for a fixed buffer of that size. Items pass through the transducer xform on their way into the buffer; if it throws, what ex-handler returns for the exception goes in instead, unless that is nil."
  ([] (chan nil nil nil))
  ([buf-or-n] (chan buf-or-n nil nil))
  ([buf-or-n xform] (chan buf-or-n xform nil))
  ([buf-or-n xform ex-handler]
   (when xform
     (assert buf-or-n "buffer must be supplied when transducer is"))
   (make-channel (as-buffer buf-or-n) xform ex-handler nil)))

(defn promise-chan
  "A channel that keeps the first value put on it and gives that to every take. Later puts are lost. xform and ex-handler are as for chan."
  ([] (promise-chan nil nil))
  ([xform] (promise-chan xform nil))
  ([xform ex-handler] (chan (make-buffer "promise" 1) xform ex-handler)))

(defn timeout
  "A channel that closes by itself in msecs milliseconds. Calls that are due at nearly the same time get the same channel, so never close one."
  [msecs]
  (make-timeout msecs))
