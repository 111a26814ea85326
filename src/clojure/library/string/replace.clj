(defn ^:internal replace-computed [s re f all?]
  (let [matcher (re-matcher re (text-of-object s))
        result (StringBuilder.)]
    (loop []
      (when-let [found (re-find matcher)]
        (.appendReplacement matcher result (quote-replacement (f found)))
        (when all? (recur))))
    (str (.appendTail matcher result))))

(defn ^:internal replace-occurrences [s match replacement all?]
  (if (and (instance? java.util.regex.Pattern match) (not (instance? CharSequence replacement)))
    (replace-computed s match replacement all?)
    (replace-text s match replacement all?)))

(defn replace
  "Replaces each occurrence of a string by a string, or of a character by a character. For a regex, the replacement is a string in which $1 is a group, or a function of each match."
  [s match replacement]
  (replace-occurrences s match replacement true))

(defn replace-first
  "Like replace, but only for the first occurrence."
  [s match replacement]
  (replace-occurrences s match replacement false))

(defn escape
  "Replaces each character of s for which cmap, a map or a function, gives a value."
  [s cmap]
  (let [result (StringBuilder.)]
    (doseq [c (text-of-sequence s)]
      (.append result (or (cmap c) c)))
    (str result)))
