(defn apply-template
  "The form expr with each symbol of argv replaced, at any depth, by the value at the same position."
  [argv expr values]
  (assert (vector? argv))
  (assert (every? symbol? argv))
  (clojure.walk/postwalk-replace (zipmap argv values) expr))

(defmacro do-template
  "Repeats expr in a do, filled in with as many of the values at a time as argv has symbols."
  [argv expr & values]
  `(do ~@(for [group (partition (count argv) values)]
           (apply-template argv expr group))))
