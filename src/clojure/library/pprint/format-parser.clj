;; Reads a control string of cl-format into a vector of texts and directives. A directive has its
;; :letter, :parameters, :colon? and :at?. One that opens a bracket also has its :clauses, the
;; :separators between those, and its :closer.

(defn- control-error [control offset complaint]
  (throw (RuntimeException. (str complaint "\n" control "\n" (pad-left "^" (inc offset) " ") "\n"))))

(defn- read-parameter [text]
  (case (first text)
    nil nil
    \' (second text)
    (\v \V) :next-argument
    \# :arguments-left
    (parse-long text)))

(defn- read-directives [control]
  (loop [[[whole parameters flags letter] & more] (re-seq #"(?s)[^~]+|~((?:'.|[-+\d,vV#])*)([:@]*)(\n[ \t]*|.)?" control)
         offset 0
         found []]
    (if (nil? whole)
      found
      (let [end (+ offset (count whole))
            [colon? at?] (map #(boolean (some #{%} flags)) ":@")]
        (recur more end
               (conj found
                     (cond
                       (nil? parameters) whole
                       (nil? letter) (control-error control end "Format string ended in the middle of a directive")
                       (= \newline (first letter)) (str (when at? "\n") (when colon? (subs letter 1)))
                       :else {:letter (first (clojure.string/upper-case letter))
                              :parameters (mapv (comp read-parameter second) (re-seq #"(?s)('.|[^,]*)," (str parameters ",")))
                              :colon? colon? :at? at? :control control :offset (dec end)})))))))

(defn- directive-error [directive complaint]
  (control-error (:control directive) (:offset directive) complaint))

(defn- read-clause
  "Returns the items up to a separator or a closing bracket, and what is left from that on."
  [items]
  (loop [[item & more :as left] (seq items) clause []]
    (cond
      (or (nil? left) (#{\; \) \] \} \>} (:letter item))) [clause left]
      (#{\( \[ \{ \<} (:letter item)) (let [[bracket after] (read-bracket item more)]
                                        (recur after (conj clause bracket)))
      :else (recur more (conj clause item)))))

(defn- read-bracket [opener items]
  (loop [bracket (assoc opener :clauses [] :separators []) items items]
    (let [[clause [end & more]] (read-clause items)
          bracket (update bracket :clauses conj clause)]
      (condp = (:letter end)
        \; (recur (update bracket :separators conj end) more)
        ({\( \) \[ \] \{ \} \< \>} (:letter opener)) [(assoc bracket :closer end) more]
        (directive-error opener "No closing bracket found.")))))

(defn- read-control [control]
  (let [[clause [stray]] (read-clause (read-directives (or control "")))]
    (when stray
      (directive-error stray "This directive has no opening bracket."))
    clause))
