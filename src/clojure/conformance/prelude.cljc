;; Each macro prints one line per form: the form, and then its value or what it throws.

(defn show-outcome [form thunk message?]
  (println (pr-str form) "=>"
           (try (pr-str (thunk))
                (catch Throwable e
                  (let [root (loop [e e] (if-let [cause (ex-cause e)] (recur cause) e))]
                    (str "throws " (.getName (class root)) (when message? (str ": " (ex-message root)))))))))

(defmacro show [& forms]
  `(doseq [form# '~forms] (show-outcome form# #(eval form#) true)))

;; For messages that the JVM makes up from Clojure's bytecode, as it does for a nil.
(defmacro show-class [& forms]
  `(doseq [form# '~forms] (show-outcome form# #(eval form#) false)))
