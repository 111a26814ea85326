;; The vars that describe the language and the compiler.

(def ^:dynamic *ns* "The current namespace." nil)
(def ^:dynamic *1 "At a REPL, the last value." nil)
(def ^:dynamic *2 "At a REPL, the value before the last." nil)
(def ^:dynamic *3 "At a REPL, the third value back." nil)
(def ^:dynamic *e "At a REPL, the last uncaught exception." nil)
(def ^:dynamic *file* "The path of the file that is being loaded." "NO_SOURCE_PATH")
(def ^:dynamic *source-path* "The name of the file that is being loaded." "NO_SOURCE_FILE")
(def ^:dynamic *command-line-args* "The arguments of the program, of which there are none here." nil)
(def ^:dynamic *unchecked-math* "Whether +, -, *, inc and dec that are compiled from now on wrap around on overflow." false)
(def ^:dynamic *warn-on-reflection* "On the JVM, asks for warnings about reflection. It has no effect here." false)
(def ^:dynamic *compile-files* "On the JVM, whether class files are being written." false)
(def ^:dynamic *compile-path* "On the JVM, the folder for class files." "classes")
(def ^:dynamic *compiler-options* "On the JVM, options for writing classes. It has no effect here." nil)
(def ^:dynamic *allow-unresolved-vars* "On the JVM, lets unknown names through the analyzer. It has no effect here." false)
(def ^:dynamic *fn-loader* "On the JVM, a class loader. It has no effect here." nil)
(def ^:dynamic *use-context-classloader* "On the JVM, chooses a class loader. It has no effect here." true)

(def ^:dynamic *clojure-version*
  "The version of Clojure that Realized follows, in parts."
  {:major 1 :minor 11 :incremental 1 :qualifier nil})

(defn clojure-version
  "The version of Clojure that Realized follows, as a string."
  []
  (let [{:keys [major minor incremental qualifier interim]} *clojure-version*]
    (str major "." minor
         (when incremental (str "." incremental))
         (when (seq qualifier) (str "-" qualifier))
         (when interim "-SNAPSHOT"))))

(def ^{:doc "What ~ reads as. Outside a syntax-quote it has no value."} unquote)
(def ^{:doc "What ~@ reads as. Outside a syntax-quote it has no value."} unquote-splicing)

(def primitives-classnames
  "For each primitive type, the static field that holds its class."
  '{float "Float/TYPE" int "Integer/TYPE" long "Long/TYPE" boolean "Boolean/TYPE"
    char "Character/TYPE" double "Double/TYPE" byte "Byte/TYPE" short "Short/TYPE"})

(def EMPTY-NODE "On the JVM, a part of every empty vector-of. Here they have no such part." nil)
