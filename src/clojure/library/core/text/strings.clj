(def char-name-string
  "The name of each character that is written by name, such as \\newline."
  {\newline "newline" \tab "tab" \space "space" \backspace "backspace" \formfeed "formfeed" \return "return"})

(def char-escape-string
  "How each character that needs a backslash is written inside a string."
  {\newline "\\n" \tab "\\t" \return "\\r" \" "\\\"" \\ "\\\\" \formfeed "\\f" \backspace "\\b"})

(defn ^:internal remaining-matches [matcher]
  (when-let [found (re-find matcher)]
    (cons found (lazy-seq (remaining-matches matcher)))))

(defn re-seq
  "A lazy seq of each match in s, as re-find gives them, or nil. It looks for the first at once."
  [re s]
  (remaining-matches (re-matcher re s)))

(defn printf
  "Prints what format makes of the template and args. It adds no newline."
  [fmt & args]
  (print (apply format fmt args)))
