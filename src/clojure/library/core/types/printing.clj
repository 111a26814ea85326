(def ^:dynamic ^{:doc "The writer that printing goes to."} *out*)
(def ^:dynamic ^{:doc "The writer for errors and warnings."} *err*)
(def ^:dynamic *print-length* "How many items of a collection are printed before ...; nil for all." nil)
(def ^:dynamic *print-level* "How deep nested collections are printed before #; nil for all." nil)
(def ^:dynamic *print-meta* "Whether pr prints metadata." false)
(def ^:dynamic *print-readably* "Whether pr quotes strings and characters." true)
(def ^:dynamic *print-namespace-maps* "Whether a map whose keys share a namespace is printed with it in front." false)
(def ^:dynamic *print-dup* "Whether pr prints through print-dup, so that reading gives values of the same classes." false)
(def ^:dynamic *verbose-defrecords* "Whether print-dup prints a record with its keys." false)
(def ^:dynamic *flush-on-newline* "Whether prn and println flush *out*." true)

(def ^{:arglists '([x writer])} print-method
  "The multimethod that pr and print use for each value. It dispatches on a keyword under :type in the metadata, or else on the class."
  (printing-multimethod "print-method"))

(def ^{:arglists '([x writer])} print-dup
  "The multimethod that printing uses while *print-dup* is true. It dispatches on the class."
  (printing-multimethod "print-dup"))

(defn ^:dynamic pr
  "Prints the values as the reader would read them, with spaces between. It realizes lazy seqs."
  [& more]
  (apply print-values more))

(defn print-ctor
  "Writes a call of the constructor of o's class that the reader will evaluate. (print-args o w) writes its arguments."
  [o print-args w]
  (.write w (str "#=(" (.getName (class o)) ". "))
  (print-args o w)
  (.write w ")"))

(defmacro with-out-str
  "Runs the body and returns what it printed, as a string."
  [& body]
  `(let [text# (new java.io.StringWriter)]
     (binding [*out* text#] ~@body (str text#))))

(defn pr-str
  "What pr would print, as a string."
  [& xs]
  (with-out-str (apply print-values xs)))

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

(defmacro time
  "Evaluates expr, prints how long that took on the simulated clock, and returns its value. It does not realize a lazy result."
  [expr]
  (let [clock `(. System (nanoTime))]
    `(let [began# ~clock
           result# ~expr]
       (prn (str "Elapsed time: " (/ (double (- ~clock began#)) 1e6) " msecs"))
       result#)))
