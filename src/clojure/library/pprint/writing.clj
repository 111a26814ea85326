;; The settings, the entry points, and what a dispatch function is written with.

(def ^:dynamic *print-right-margin* "The column that pretty printing tries to stay left of; nil for no limit." 72)
(def ^:dynamic *print-miser-width* "A block that starts this close to the margin takes its :miser line breaks; nil for never." 40)
(def ^:dynamic *print-pretty* "Whether write lays its output out." true)
(def ^:dynamic *print-suppress-namespaces* "Whether symbols are pretty printed without their namespaces." nil)
(def ^:dynamic *print-base* "The base in which integers and ratios are pretty printed." 10)
(def ^:dynamic *print-radix* "Whether a pretty printed integer or ratio shows its base, as in #xff." nil)
(def ^:dynamic *print-pprint-dispatch* "The function that pretty prints one value. It starts as simple-dispatch." nil)

(defn- emit [text]
  (.write *out* text))

(defn- digits-in-base
  "The digits of an integer, after a minus sign if it is negative."
  [n base]
  (.toString (biginteger n) base))

(defn- number-in-base [n]
  (let [base *print-base*
        digits (if (ratio? n)
                 (str (digits-in-base (numerator n) base) "/" (digits-in-base (denominator n) base))
                 (digits-in-base n base))]
    (cond
      (not *print-radix*) digits
      (and (= base 10) (integer? n)) (str digits ".")
      :else (str "#" (get {2 "b" 8 "o" 16 "x"} base (str base "r")) digits))))

(defn- write-plainly [x]
  (if (and (or *print-radix* (not= 10 *print-base*))
           (or (integer? x) (ratio? x)))
    (emit (number-in-base x))
    (pr x)))

(defn get-pretty-writer
  "A writer over the given one that tracks its column and lays out blocks. Flush it when you are done."
  [writer]
  (layout-over writer *print-right-margin* *print-miser-width*))

(defn- call-with-layout
  "Calls f with *out* laying out text for writer, which may be doing that already."
  [writer f]
  (binding [*out* (get-pretty-writer writer)]
    (f)
    (when-not (identical? *out* writer)
      (layout-release))))

(defn write-out
  "Writes one value from within a dispatch function. Returns true if *print-length* made it write ... instead."
  [object]
  (if *print-pretty*
    (let [earlier (layout-count-value)
          cut? (and earlier *print-length* (>= earlier *print-length*))]
      (if cut? (emit "...") (*print-pprint-dispatch* object))
      cut?)
    (write-plainly object)))

(defn fresh-line
  "Ends the line, unless *out* is a pretty writer that is at the start of one."
  []
  (when-not (= 0 (layout-column))
    (prn)))

(defn pprint
  "Prints a value over as many lines as it needs to be easy to read, to *out* or to writer. It realizes lazy seqs."
  ([object] (pprint object *out*))
  ([object writer]
   (call-with-layout writer #(binding [*print-pretty* true]
                               (write-out object)
                               (layout-release)
                               (fresh-line)))))

(defmacro pp
  "Pretty prints the REPL's last value."
  []
  `(pprint *1))

(defn- option-var [option]
  (case option
    :base #'*print-base*
    :dispatch #'*print-pprint-dispatch*
    :length #'*print-length*
    :level #'*print-level*
    :miser-width #'*print-miser-width*
    :pretty #'*print-pretty*
    :radix #'*print-radix*
    :readably #'*print-readably*
    :right-margin #'*print-right-margin*
    :suppress-namespaces #'*print-suppress-namespaces*
    nil))

(defn- call-with-destination
  "Calls f with a writer: *out* for true, or for nil one whose text is then returned."
  [destination f]
  (if destination
    (do (f (if (true? destination) *out* destination)) nil)
    (with-out-str (f *out*))))

(defn write
  "Like pprint with no line end, and with options: :stream (nil returns a string), :pretty, :right-margin, :miser-width, :length, :level, :readably, :base, :radix, :suppress-namespaces and :dispatch."
  [object & kw-args]
  (let [options (apply hash-map kw-args)]
    (with-bindings (into {} (for [[option value] options
                                  :let [setting (option-var option)]
                                  :when setting]
                              [setting value]))
      (call-with-destination (get options :stream true)
                             (fn [writer]
                               (if *print-pretty*
                                 (call-with-layout writer #(write-out object))
                                 (binding [*out* writer] (write-plainly object))))))))

(defmacro with-pprint-dispatch
  "Runs the body with function as the way to pretty print a value."
  [function & body]
  `(binding [*print-pprint-dispatch* ~function] ~@body))

(defn set-pprint-dispatch
  "Makes function the way to pretty print a value from now on."
  [function]
  (alter-var-root #'*print-pprint-dispatch* (constantly function))
  nil)

(defn ^:internal enter-block
  "Opens a block and returns true, unless it would lie deeper than *print-level*."
  [prefix suffix line-prefix]
  (if (and *print-level* (>= (layout-depth) *print-level*))
    (do (emit "#") false)
    (do (layout-open prefix suffix line-prefix) true)))

(defmacro pprint-logical-block
  "Runs the body as one block, whose line breaks are decided together. It may begin with the options :prefix, :per-line-prefix and :suffix."
  {:arglists '([options* body])}
  [& args]
  (loop [options {} body args]
    (if (#{:prefix :per-line-prefix :suffix} (first body))
      (recur (assoc options (first body) (second body)) (nnext body))
      `(when (enter-block ~(:prefix options) ~(:suffix options) ~(:per-line-prefix options))
         ~@body
         (layout-end)))))

(defn- check-choice [choice choices]
  (when-not (contains? choices choice)
    (throw (IllegalArgumentException. (str "Bad argument: " choice ". It must be one of " choices)))))

(defn pprint-newline
  "Marks where a line may end: :linear if the block does not fit, :fill if the next part does not, :miser like :linear but only near the margin, :mandatory always."
  [kind]
  (check-choice kind #{:linear :miser :fill :mandatory})
  (layout-break kind))

(defn pprint-indent
  "Makes the block's next lines start n columns right of its own start (:block) or of this point (:current)."
  [relative-to n]
  (check-choice relative-to #{:block :current})
  (layout-indent n (= relative-to :block)))

(defn pprint-tab
  "Always throws, as it does on the JVM."
  [kind colnum colinc]
  (check-choice kind #{:line :section :line-relative :section-relative})
  (throw (UnsupportedOperationException. "pprint-tab is not yet implemented")))

(defn ^:internal within-print-length?
  "Whether a loop that has made so many turns may go on. If not, it writes ... for the rest."
  [turns]
  (or (not *print-length*)
      (< turns *print-length*)
      (do (emit "...") false)))

(defmacro print-length-loop
  "A loop for dispatch functions that writes ... and stops after *print-length* turns."
  [bindings & body]
  `(let [turns# (volatile! -1)]
     (loop ~bindings
       (when (within-print-length? (vswap! turns# inc))
         ~@body))))
