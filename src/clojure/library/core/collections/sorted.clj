;; Ranges of sorted collections.

(defn comparator
  "A three-way comparator from a predicate such as <, which says whether one value comes before another."
  [pred]
  (fn [a b]
    (if (pred a b) -1 (if (pred b a) 1 0))))

(defn ^:internal within
  "A predicate for the items of sc whose keys stand to bound as test says."
  [sc test bound]
  (fn [item]
    (test (compare-with (.comparator sc) (.entryKey sc item) bound) 0)))

(defn ^:internal seq-from [sc bound ascending]
  (.seqFrom (as-receiver sc "clojure.lang.Sorted" "seqFrom(Object, boolean)" "sc") bound ascending))

(defn ^:internal walk-from
  "The items of sc from bound on, without the one at bound if test rules it out."
  [sc ascending test bound]
  (let [items (seq-from sc bound ascending)]
    (if (and items (not ((within sc test bound) (first items))))
      (next items)
      items)))

(defn ^:internal walk-one-bound [sc ascending starts? test bound]
  (if starts?
    (walk-from sc ascending test bound)
    (take-while (within sc test bound) (.seq (as-receiver sc "clojure.lang.Sorted" "seq(boolean)" "sc") ascending))))

(defn ^:internal walk-between [sc ascending start-test start end-test end]
  (when-let [items (seq-from sc start ascending)]
    (take-while (within sc end-test end)
                (if ((within sc start-test start) (first items)) items (next items)))))

(defn subseq
  "The items of a sorted collection whose keys pass the tests, in order. A test is <, <=, > or >=."
  ([sc test key]
   (walk-one-bound sc true (or (= test >) (= test >=)) test key))
  ([sc start-test start-key end-test end-key]
   (walk-between sc true start-test start-key end-test end-key)))

(defn rsubseq
  "Like subseq, from the last item to the first."
  ([sc test key]
   (walk-one-bound sc false (or (= test <) (= test <=)) test key))
  ([sc start-test start-key end-test end-key]
   (walk-between sc false end-test end-key start-test start-key)))
