;; Runs the examples on standard input as Realized does, and prints what each showed.
;; Fields are parted by NUL: mode, set-up, code, and the milliseconds that its threads need.
(ns lessons-on-jvm
  (:require [clojure.main] [clojure.pprint] [clojure.repl] [clojure.string :as string]))

(def console *out*)
(def hierarchy @#'clojure.core/global-hierarchy)

(defn forms [text]
  (let [reader (clojure.lang.LineNumberingPushbackReader. (java.io.StringReader. text))]
    #(read {:eof ::end :read-cond :allow} reader)))

(defn show [value]
  (let [writer (java.io.StringWriter.)]
    (binding [*print-length* (or *print-length* 100)]
      (print-method value writer))
    (.write ^java.io.Writer *out* (str "=> " writer "\n"))))

(defn run-text [text shown?]
  (let [next-form (forms text)]
    (loop []
      (let [form (next-form)]
        (when-not (= form ::end)
          (let [value (eval form)]
            (when shown?
              (set! *3 *2)
              (set! *2 *1)
              (set! *1 value)
              (show value)))
          (recur))))))

(defn run-example [mode setup code ms]
  (let [out (java.io.StringWriter.)
        err (java.io.StringWriter.)]
    (alter-var-root #'*out* (constantly out))
    (clojure.main/with-bindings
      (binding [*out* out, *err* err, *print-namespace-maps* true, *file* "NO_SOURCE_PATH"]
        (in-ns 'user)
        (clojure.core/refer-clojure)
        (when (= mode "repl")
          (refer 'clojure.repl :only '[source apropos dir pst doc find-doc])
          (refer 'clojure.pprint :only '[pp pprint]))
        (try
          (run-text setup false)
          (.setLength (.getBuffer out) 0)
          (run-text code (= mode "repl"))
          (Thread/sleep ms)
          (catch Throwable thrown
            (let [cause (last (take-while some? (iterate ex-cause thrown)))]
              (.write out (str "Throws " (.getName (class cause)) ": " (.getMessage cause))))))))
    (str out)))

(def patience-ms 45000)

(defn run-or-give-up
  "Runs an example on a thread called main, and does not wait for ever."
  [& args]
  (let [shown (promise)]
    (.start (Thread. nil #(deliver shown (apply run-example args)) "main" (* 1024 1024)))
    (deref shown patience-ms "(it had not ended after 45 s)")))

(defn forget
  "Undoes what an example may have left behind for the next."
  [namespaces printers]
  (doseq [space (all-ns)
          :when (not (or (namespaces space) (string/starts-with? (ns-name space) "clojure.")))]
    (remove-ns (ns-name space)))
  (doseq [[type _] (methods print-method) :when (not (contains? printers type))]
    (when-not (string/starts-with? (str type) "class clojure.")
      (remove-method print-method type)))
  (doseq [[type printer] printers] (.addMethod print-method type printer))
  (alter-var-root #'clojure.core/global-hierarchy (constantly hierarchy)))

(remove-ns 'user)
(let [namespaces (set (all-ns))
      printers (methods print-method)]
  (doseq [[mode setup code ms] (partition 4 (string/split (slurp *in*) #"\x00" -1))]
    (.write console (str (run-or-give-up mode setup code (parse-long ms)) "\u0000"))
    (.flush console)
    (forget namespaces printers)))
(System/exit 0)
