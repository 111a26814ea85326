;; What transducers and newer names have replaced. Old answers still use them.

(defn ^{:deprecated "1.2"} onto-chan
  "The old name of onto-chan!."
  ([ch coll] (onto-chan! ch coll))
  ([ch coll close?] (onto-chan! ch coll close?)))

(defn ^{:deprecated "1.2"} to-chan
  "The old name of to-chan!."
  [coll]
  (to-chan! coll))

(defn ^:internal transformed-chan
  "A channel that gives the values of ch as the transducer xform changes them."
  [noun xform ch buf-or-n]
  (let [step (xform conj)]
    (fed-chan noun [out buf-or-n]
      (each-taken [item ch]
        (put-each >! out (step [] item))
        true)
      (put-each >! out (step [])))))

(defn ^{:deprecated "0.1.319.0-6b1aca-alpha"} map<
  "ch, with f applied to each value that is taken. Use a transducer instead."
  [f ch]
  (make-view "map<" f ch))

(defn ^{:deprecated "0.1.319.0-6b1aca-alpha"} map>
  "ch, with f applied to each value that is put. Use a transducer instead."
  [f ch]
  (make-view "map>" f ch))

(defn ^{:deprecated "0.1.319.0-6b1aca-alpha"} filter>
  "ch, but a value that is put is lost unless it satisfies p. Use a transducer instead."
  [p ch]
  (make-view "filter>" p ch))

(defn ^{:deprecated "0.1.319.0-6b1aca-alpha"} remove>
  "ch, but a value that is put is lost if it satisfies p. Use a transducer instead."
  [p ch]
  (filter> (complement p) ch))

(defn ^{:deprecated "0.1.319.0-6b1aca-alpha"} filter<
  "A channel of the values of ch that satisfy p. Use a transducer instead."
  ([p ch] (filter< p ch nil))
  ([p ch buf-or-n] (transformed-chan "filter<" (filter p) ch buf-or-n)))

(defn ^{:deprecated "0.1.319.0-6b1aca-alpha"} remove<
  "A channel of the values of ch that do not satisfy p. Use a transducer instead."
  ([p ch] (remove< p ch nil))
  ([p ch buf-or-n] (transformed-chan "remove<" (remove p) ch buf-or-n)))

(defn ^:internal spread-onto [noun f in out]
  (go-as noun
    (each-taken [item in]
      (put-each >! out (f item))
      (not (clojure.core.async.impl.protocols/closed? out)))
    (close! out)))

(defn ^{:deprecated "0.1.319.0-6b1aca-alpha"} mapcat<
  "A channel of the items of the collection that f gives for each value of in. Use a transducer instead."
  ([f in] (mapcat< f in nil))
  ([f in buf-or-n]
   (let [out (chan buf-or-n)]
     (spread-onto "mapcat<" f in out)
     out)))

(defn ^{:deprecated "0.1.319.0-6b1aca-alpha"} mapcat>
  "A channel to put values on. The items of the collection that f gives for each go onto out. Use a transducer instead."
  ([f out] (mapcat> f out nil))
  ([f out buf-or-n]
   (let [in (chan buf-or-n)]
     (spread-onto "mapcat>" f in out)
     in)))

(defn ^{:deprecated "0.1.319.0-6b1aca-alpha"} unique
  "A channel of the values of ch, without those that repeat the one before. Use the transducer dedupe instead."
  ([ch] (unique ch nil))
  ([ch buf-or-n] (transformed-chan "unique" (dedupe) ch buf-or-n)))

(defn ^{:deprecated "0.1.319.0-6b1aca-alpha"} partition
  "A channel of the values of ch in vectors of n, the last perhaps shorter. Use the transducer partition-all instead."
  ([n ch] (partition n ch nil))
  ([n ch buf-or-n] (transformed-chan "partition" (partition-all n) ch buf-or-n)))

(defn ^{:deprecated "0.1.319.0-6b1aca-alpha"} partition-by
  "A channel of the values of ch in vectors, with a new one each time f of the value changes. Use a transducer instead."
  ([f ch] (partition-by f ch nil))
  ([f ch buf-or-n] (transformed-chan "partition-by" (clojure.core/partition-by f) ch buf-or-n)))
