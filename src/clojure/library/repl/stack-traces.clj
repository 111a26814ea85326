(defn demunge
  "The Clojure name behind the name of a function's class."
  [fn-name]
  (clojure.lang.Compiler/demunge fn-name))

(defn root-cause
  "The exception at the end of the chain of causes."
  [t]
  (peek (cause-chain t)))

(defn stack-element-str
  "A frame of a stack trace as text, with a Clojure function under its Clojure name."
  [el]
  (let [file (.getFileName el)]
    (str (if (and file (re-find #"\.cljc?$|^NO_SOURCE_" file))
           (demunge (.getClassName el))
           (str (.getClassName el) "." (.getMethodName el)))
         " (" file ":" (.getLineNumber el) ")")))

(defn pst
  "Prints an exception and its causes to *err*, each with at most depth frames, or 12. The default is the root cause of *e."
  ([] (pst 12))
  ([e-or-depth]
   (cond
     (instance? Throwable e-or-depth) (pst e-or-depth 12)
     *e (pst (root-cause *e) e-or-depth)))
  ([e depth]
   (binding [*out* *err*]
     (doseq [error (cause-chain e)]
       (when-not (identical? error e)
         (println "Caused by:"))
       (println (str (.getSimpleName (class error)) " " (ex-message error)
                     (when-let [data (ex-data error)] (str " " (pr-str data)))))
       (doseq [frame (take depth (.getStackTrace error))]
         (println (str \tab (stack-element-str frame))))))))
