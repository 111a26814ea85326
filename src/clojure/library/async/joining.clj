;; Channels that are fed from other channels.

(defn pipe
  "Moves each value of from onto to, and returns to. When from closes it closes to, unless close? is false. It stops early if to is closed."
  ([from to] (pipe from to true))
  ([from to close?]
   (go-as "pipe"
     (when (and (each-taken [item from] (>! to item)) close?)
       (close! to)))
   to))

(defmacro ^:internal fed-chan
  "A new channel, named out in the body. A go block runs the body and then closes it."
  [noun [out buf-or-n] & body]
  `(let [~out (chan ~buf-or-n)]
     (go-as ~noun ~@body (close! ~out))
     ~out))

(defn take
  "A channel that gives the first n values of ch and then closes, or closes sooner if ch does."
  ([n ch] (take n ch nil))
  ([n ch buf-or-n]
   (fed-chan "take" [out buf-or-n]
     (loop [taken 0]
       (when-some [item (when (< taken n) (<! ch))]
         (>! out item)
         (recur (inc taken)))))))

(defn merge
  "A channel that gives the values of all of chs as they come, and closes once they all have."
  ([chs] (merge chs nil))
  ([chs buf-or-n]
   (fed-chan "merge" [out buf-or-n]
     (loop [open (vec chs)]
       (when (seq open)
         (let [[item source] (alts! open)]
           (when (some? item) (>! out item))
           (recur (if (some? item) open (filterv #(not= source %) open)))))))))

(defn map
  "A channel that gives f of the first value of each of chs, then of the second of each, and so on. It closes when any of them does."
  ([f chs] (map f chs nil))
  ([f chs buf-or-n]
   (let [sources (vec chs)
         places (range (count sources))]
     (fed-chan "map" [out buf-or-n]
       (loop [args sources, missing places]
         (cond
           (seq missing) (let [[item source] (alts! (mapv sources missing) :priority true)
                               place (first (filter #(= source (sources %)) missing))]
                           (recur (assoc args place item) (filterv #(not= place %) missing)))
           (and (seq args) (every? some? args)) (do (>! out (apply f args))
                                                    (recur sources places))))))))

(defn split
  "A vector of two channels: one with the values of ch that satisfy p, and one with the others. Both close when ch does. A value that nobody takes holds up both."
  ([p ch] (split p ch nil nil))
  ([p ch t-buf-or-n f-buf-or-n]
   (let [yes (chan t-buf-or-n)
         no (chan f-buf-or-n)]
     (go-as "split"
       (when (each-taken [item ch] (>! (if (p item) yes no) item))
         (close! yes)
         (close! no)))
     [yes no])))
