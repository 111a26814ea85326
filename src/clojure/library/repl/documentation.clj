(defn- print-entry [{:keys [ns name forms arglists special-form macro doc]}]
  (println "-------------------------")
  (println (str (when ns (str (ns-name ns) "/")) name))
  (doseq [form forms]
    (print "  ")
    (prn form))
  (when arglists (prn arglists))
  (cond
    special-form (println "Special Form")
    macro (println "Macro"))
  (when doc (println " " doc)))

(defn- special-entry [name]
  (when-let [[forms doc] (special-forms name)]
    {:name name :forms forms :doc doc :special-form true}))

(defn- namespace-entry [ns]
  (assoc (meta ns) :name (ns-name ns)))

(defn- print-doc [written]
  (let [name (belongs-to written written)]
    (some-> (or (special-entry name)
                (some-> (find-ns name) namespace-entry)
                (meta (resolve name)))
            print-entry)))

(defmacro doc
  "Prints what is known about a var, a special form or a namespace."
  [name]
  `(#'print-doc '~name))

(defn find-doc
  "Prints the doc of everything that has one, and whose name or doc matches the pattern."
  [re-string-or-pattern]
  (let [pattern (re-pattern re-string-or-pattern)]
    (doseq [entry (concat (mapcat #(sort-by :name (map meta (vals (ns-interns %)))) (all-ns))
                          (map namespace-entry (all-ns))
                          (map special-entry (keys special-forms)))
            :when (and (:doc entry)
                       (some #(re-find pattern (str (entry %))) [:doc :name]))]
      (print-entry entry))))

(defn apropos
  "The full names, sorted, of the public vars whose names contain the string or match the pattern."
  [str-or-pattern]
  (let [matches? (if (instance? java.util.regex.Pattern str-or-pattern)
                   #(re-find str-or-pattern %)
                   #(.contains % (str str-or-pattern)))]
    (sort (for [ns (all-ns)
                public (keys (ns-publics ns))
                :when (matches? (name public))]
            (symbol (str ns) (name public))))))

(defn dir-fn
  "The sorted names of the public vars of a namespace, which may be given by an alias."
  [ns]
  (sort (keys (ns-publics (get (ns-aliases *ns*) ns ns)))))

(defmacro dir
  "Prints the names of the public vars of a namespace, in order."
  [nsname]
  `(run! println (dir-fn '~nsname)))

(defn source-fn
  "The text that defines a var, if that is in one of the in-memory files; otherwise nil. The bundled namespaces come without their text."
  [x]
  (let [{:keys [file line]} (meta (resolve x))
        text (when file
               (some #(try (slurp (str % file)) (catch java.io.FileNotFoundException _ nil)) [nil "src/"]))]
    (when text
      (with-in-str text
        (dotimes [_ (dec line)] (read-line))
        (second (read+string {:read-cond :allow} *in*))))))

(defmacro source
  "Prints the text that defines a var, if source-fn finds it."
  [n]
  `(println (or (source-fn '~n) "Source not found")))
