(defn StackTraceElement->vec
  "A frame of a stack trace as a vector of class, method, file and line."
  [o]
  (as-receiver o "java.lang.StackTraceElement" "getClassName()" "o")
  [(symbol (.getClassName o)) (symbol (.getMethodName o)) (.getFileName o) (.getLineNumber o)])

(defn ^:internal assoc-present [described key value]
  (if (nil? value) described (assoc described key value)))

(defn Throwable->map
  "An exception as data: the chain of causes under :via, and the root cause's :trace, :cause and :data."
  [o]
  (let [chain (cause-chain o)
        root (peek chain)
        frames (fn [error] (mapv StackTraceElement->vec (.getStackTrace error)))]
    (-> {:via (mapv (fn [error]
                      (-> {:type (symbol (.getName (class error)))}
                          (assoc-present :message (ex-message error))
                          (assoc-present :data (ex-data error))
                          (assoc-present :at (first (frames error)))))
                    chain)
         :trace (frames root)}
        (assoc-present :cause (ex-message root))
        (assoc-present :data (ex-data root))
        (assoc-present :phase (:clojure.error/phase (ex-data o))))))
