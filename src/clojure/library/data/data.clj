;; Comparing nested data. A comparison is three parts: only in a, only in b, and in both.

(require 'clojure.set)

(defprotocol EqualityPartition
  "Sorts values into the kinds that diff can compare part by part."
  (equality-partition [x] "One of :map, :set, :sequential and :atom."))

(defprotocol Diff
  "Compares two values of one kind."
  (diff-similar [a b] "What diff returns for a and b."))

(defn- diff-whole [a b]
  (if (= a b) [nil nil a] [a b nil]))

(defn diff
  "Compares a and b at every depth: what only a has, what only b has, and what both have. Maps are compared by key and sequences by index; the members of sets, and strings, as wholes."
  [a b]
  (if (and (not= a b) (= (equality-partition a) (equality-partition b)))
    (diff-similar a b)
    (diff-whole a b)))

(defn- add-key
  "The three maps of parts, with what a and b have under k."
  [a b parts k]
  (let [[left right common] (diff (get a k) (get b k))
        shared? (and (contains? a k)
                     (contains? b k)
                     (or (some? common) (= nil (get a k) (get b k))))
        own? (fn [coll part] (and (contains? coll k) (or (some? part) (not shared?))))]
    (doall (map (fn [part wanted? value] (if wanted? (assoc part k value) part))
                parts
                [(own? a left) (own? b right) shared?]
                [left right common]))))

(defn- diff-keys [a b ks]
  (reduce #(add-key a b %1 %2) [nil nil nil] ks))

(defn- diff-items [a b]
  (let [[a b] [(vec a) (vec b)]]
    (mapv (fn [by-index]
            (when by-index
              (mapv by-index (range (inc (apply max (keys by-index)))))))
          (diff-keys a b (range (max (count a) (count b)))))))

(defn- diff-members [a b]
  (let [[a b] (map #(if (set? %) % (set %)) [a b])]
    (mapv not-empty [(clojure.set/difference a b) (clojure.set/difference b a) (clojure.set/intersection a b)])))

(defn- diff-entries [a b]
  (diff-keys a b (clojure.set/union (keys a) (keys b))))

(doseq [[type kind differ] [[nil :atom diff-whole]
                            [Object :atom #((if (.isArray (class %1)) diff-items diff-whole) %1 %2)]
                            [java.util.Set :set diff-members]
                            [java.util.List :sequential diff-items]
                            [java.util.Map :map diff-entries]]]
  (extend type
    EqualityPartition {:equality-partition #(if (and (some? %) (.isArray (class %))) :sequential kind)}
    Diff {:diff-similar differ}))
