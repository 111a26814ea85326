;; From collections to channels and back.

(defmacro ^:internal each-taken
  "Inside go: runs the body for each value of the channel, until that closes or the body gives a false value. Says whether it closed."
  [[name ch] & body]
  `(loop []
     (if-some [~name (<! ~ch)]
       (if (do ~@body) (recur) false)
       true)))

(defmacro ^:internal put-each
  "Puts the items with the operator put, until the channel refuses one."
  [put ch items]
  `(loop [cell# (seq ~items)]
     (when (and cell# (~put ~ch (first cell#)))
       (recur (next cell#)))))

(defn onto-chan!
  "Puts the items of coll on ch from a go block, and then closes ch unless close? is false. Returns a channel that closes when that is done. If realizing coll may block, use onto-chan!!."
  ([ch coll] (onto-chan! ch coll true))
  ([ch coll close?]
   (go-as "onto-chan!"
     (put-each >! ch coll)
     (when close? (close! ch)))))

(defn onto-chan!!
  "As onto-chan!, from a thread of its own."
  ([ch coll] (onto-chan!! ch coll true))
  ([ch coll close?]
   (start-blocking "onto-chan!!"
                   (fn []
                     (put-each >!! ch coll)
                     (when close? (close! ch))))))

(defn ^:internal filled-chan
  "A channel with room for up to 100 of the items, which fill puts on it."
  [fill coll]
  (let [size (min 100 (bounded-count 100 coll))]
    (if (zero? size)
      (doto (chan) close!)
      (doto (chan size) (fill coll)))))

(defn to-chan!
  "A channel that gives the items of coll and then closes. It realizes about 100 of them at once. If that may block, use to-chan!!."
  [coll]
  (filled-chan onto-chan! coll))

(defn to-chan!!
  "As to-chan!, filled from a thread of its own."
  [coll]
  (filled-chan onto-chan!! coll))

(defn ^:internal reducing-block [noun f init ch finish]
  (go-as noun
    (loop [total init]
      (let [item (<! ch)
            more? (some? item)
            total (if more? (f total item) total)]
        (cond
          (not more?) (finish total)
          (reduced? total) (finish @total)
          :else (recur total))))))

(defn reduce
  "A channel that gets one value: the reduction with f, from init, of all that ch gives. It comes only when ch closes, or f returns a reduced value."
  [f init ch]
  (reducing-block "reduce" f init ch identity))

(defn transduce
  "As reduce, with the items passed through the transducer xform."
  [xform f init ch]
  (let [step (xform f)]
    (reducing-block "transduce" step init ch step)))

(defn into
  "A channel that gets one value: coll with all that ch gives added to it. It comes only when ch closes."
  [coll ch]
  (reducing-block "into" conj coll ch identity))
