(defn inst?
  "Whether x is a moment in time, such as #inst \"2020\"."
  [x]
  (satisfies? Inst x))

(defn inst-ms
  "The milliseconds from the start of 1970 to inst."
  [inst]
  (inst-ms* inst))
