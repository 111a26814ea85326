;; What the calls run in, on the JVM and here alike.

(require 'clojure.data 'clojure.edn 'clojure.math 'clojure.set 'clojure.string 'clojure.walk 'clojure.zip)

(defrecord Point [x])

(defn thrown [when e]
  (str when " " (.getName (class e)) ": " (ex-message e)))

(defn outcome
  "The printed value of f on fresh arguments; or what it throws, at once or when it is realized."
  [f makers]
  (try
    (let [value (apply f (mapv #(%) makers))]
      (try
        (cond
          (fn? value) "a function"
          (number? value) (str (pr-str value) " as " (.getSimpleName (class value)))
          :else (pr-str value))
        (catch Throwable e (thrown "later throws" e))))
    (catch Throwable e (thrown "throws" e))))

(def maker (memoize (fn [code] (eval (list 'fn [] (read-string code))))))

(defn each-call [f chosen palettes]
  (if (seq palettes)
    (doseq [make (first palettes)]
      (each-call f (conj chosen make) (rest palettes)))
    (println (.replace ^String (outcome f chosen) "\n" "\\n"))))

(defn run-grid
  "Prints a line for each way to draw one argument from each palette, the last varying fastest."
  [code palettes]
  (let [f (try (eval (read-string code))
               (catch Exception e (fn [& _] (throw e))))]
    (binding [*print-length* 8 *print-level* 5 *flush-on-newline* false]
      (each-call f [] (mapv #(mapv maker %) palettes))
      (println ";;; end"))))

(defn list-functions
  "Prints each public function of the namespaces, and the numbers of arguments up to most that it takes."
  [namespaces most]
  (doseq [ns namespaces
          [_ v] (sort-by key (ns-publics ns))
          :when (and (fn? @v) (not (:macro (meta v))))
          :let [takes? (fn [n params]
                         (let [[required more] (split-with #(not= '& %) params)]
                           ((if (seq more) >= =) n (count required))))]]
    (apply println (symbol v) (filter (fn [n] (some #(takes? n %) (:arglists (meta v))))
                                      (range (inc most)))))
  (println ";;; end"))
