(def ^:dynamic *in* "The reader that read-line and read take from. Unless it is bound, it has nothing to give." nil)

(defmacro with-open
  "Binds as let does, runs the body, and then closes each value, last first. A lazy seq that outlives the body finds its source closed."
  [bindings & body]
  (let [refuse (fn [problem] (throw (IllegalArgumentException. (str "with-open " problem))))
        where (str " in " *ns* ":" (:line (meta &form)))]
    (cond
      (not (vector? bindings)) (refuse (str "requires a vector for its binding" where))
      (odd? (count bindings)) (refuse (str "requires an even number of forms in binding vector" where))
      (empty? bindings) (cons 'do body)
      :else (let [[resource opener & others] bindings]
              (when-not (symbol? resource) (refuse "only allows Symbols in bindings"))
              `(let [~resource ~opener]
                 (try (with-open ~(vec others) ~@body)
                      (finally (. ~resource clojure.core/close))))))))

(defmacro with-in-str
  "Runs the body with *in* reading from the string s."
  [s & body]
  `(with-open [source# (new clojure.lang.LineNumberingPushbackReader (new java.io.StringReader ~s))]
     (binding [*in* source#] ~@body)))

(defn line-seq
  "A lazy seq of the lines of a BufferedReader. It reads the first at once, and the others as they are needed."
  [rdr]
  (let [line (next-line (as-receiver rdr "java.io.BufferedReader" "readLine()" "rdr"))]
    (and line (cons line (lazy-seq (line-seq rdr))))))

(defn file-seq
  "A lazy seq of a java.io.File and of everything beneath it."
  [dir]
  (tree-seq #(.isDirectory %) #(.listFiles %) (as-java-file dir)))

(defn PrintWriter-on
  "A writer that collects text, and hands it to flush-fn each time it is flushed. Closing it flushes it, and then calls close-fn unless that is nil."
  [flush-fn close-fn]
  (let [held (volatile! (new java.io.StringWriter))
        send-on (fn []
                  (let [text (str @held)]
                    (vreset! held (new java.io.StringWriter))
                    (when (seq text) (flush-fn text))))]
    (proxy [java.io.Writer] []
      (write ([text] (.write @held text))
             ([text from n] (.write @held text from n)))
      (flush [] (send-on))
      (close [] (send-on) (when close-fn (close-fn))))))
