;; Testing a function on generated arguments, which Realized cannot do.

(defn check
  "Throws: Realized has no generators."
  [& args]
  (no-generators "check"))

(defn check-fn
  "Throws: Realized has no generators."
  [& args]
  (no-generators "check-fn"))

(defn checkable-syms
  "Throws: Realized has no generators."
  [& args]
  (no-generators "checkable-syms"))

(defn summarize-results
  "Throws: Realized has no generators."
  [& args]
  (no-generators "summarize-results"))

(defn abbrev-result
  "Throws: Realized has no generators."
  [& args]
  (no-generators "abbrev-result"))
