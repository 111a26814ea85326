(def ^:dynamic *out* "The writer that printing goes to.")
(def ^:dynamic *err* "The writer for errors and warnings.")
(def ^:dynamic *print-length* "How many items of a collection are printed before ...; nil for all." nil)
(def ^:dynamic *print-level* "How deep nested collections are printed before #; nil for all." nil)
(def ^:dynamic *print-meta* "Whether pr prints metadata." false)
(def ^:dynamic *print-readably* "Whether pr quotes strings and characters." true)
(def ^:dynamic *print-namespace-maps* "Whether a map whose keys share a namespace is printed with it in front." false)

(defmacro with-out-str
  "Runs the body and returns what it printed, as a string."
  [& body]
  `(let [text# (new java.io.StringWriter)]
     (binding [*out* text#] ~@body)
     (str text#)))

(defn pr-str
  "What pr would print, as a string."
  [& xs]
  (with-out-str (apply pr xs)))

(defn prn-str
  "What prn would print, as a string."
  [& xs]
  (with-out-str (apply prn xs)))

(defn print-str
  "What print would print, as a string."
  [& xs]
  (with-out-str (apply print xs)))

(defn println-str
  "What println would print, as a string."
  [& xs]
  (with-out-str (apply println xs)))

(defn ^:internal report-time [began]
  (prn (str "Elapsed time: " (/ (- (System/nanoTime) began) 1e6) " msecs")))

(defmacro time
  "Evaluates expr, prints how long that took on the simulated clock, and returns its value. It does not realize a lazy result."
  [expr]
  `(let [began# (System/nanoTime)
         result# ~expr]
     (report-time began#)
     result#))
