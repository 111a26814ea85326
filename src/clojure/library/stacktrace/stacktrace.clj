(defn root-cause
  "The exception at the end of the chain of causes."
  [tr]
  (peek (cause-chain tr)))

(defn print-trace-element
  "Prints one frame of a stack trace, without a newline."
  [e]
  (let [[_ ns function] (when (= "invoke" (.getMethodName e))
                          (re-matches #"([\w.-]+)\$(\w+)__\d+" (.getClassName e)))]
    (print (str (if ns (str ns "/" function) (str (.getClassName e) "." (.getMethodName e)))
                " (" (.getFileName e) ":" (.getLineNumber e) ")"))))

(defn print-throwable
  "Prints the class and message of an exception, and its data on a second line."
  [tr]
  (print (str (.getName (class tr)) ": " (or (ex-message tr) "null")))
  (some->> (ex-data tr) pr-str (str "\n") print))

(defn print-stack-trace
  "Prints an exception and its frames, or the first n of them, but not its causes."
  ([tr] (print-stack-trace tr nil))
  ([tr n]
   (let [[innermost & others] (.getStackTrace tr)]
     (print-throwable tr)
     (print "\n at ")
     (if innermost (print-trace-element innermost) (print "[empty stack trace]"))
     (doseq [frame (cond->> others n (take (dec n)))]
       (print "\n    ")
       (print-trace-element frame))
     (newline))))

(defn print-cause-trace
  "Like print-stack-trace, for the exception and then each of its causes."
  ([tr] (print-cause-trace tr nil))
  ([tr n]
   (doseq [error (cause-chain tr)]
     (when-not (identical? error tr)
       (print "Caused by: "))
     (print-stack-trace error n))))

(defn e
  "Prints the first frames of the root cause of *e."
  []
  (print-stack-trace (root-cause *e) 8))
