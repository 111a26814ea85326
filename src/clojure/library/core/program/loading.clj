;; Loading code: the bundled namespaces, and the program's own from its in-memory files.

(defn load-reader
  "Reads and evaluates each form that a reader has, and returns the last one's value."
  [rdr]
  (load-string (slurp rdr)))

(defn load-file
  "Reads and evaluates each form in a file, and returns the last one's value."
  [name]
  (load-text (slurp name) name))

(defn ^:internal load-resource
  "Loads a bundled namespace or a source file, by its path without the extension. Files may lie under src."
  [path]
  (let [lib (apply str (replace {\/ \. \_ \-} path))]
    (when (re-matches #"clojure\.(reflect|inspector|main|core\.server|java\.(shell|browse|javadoc))" lib)
      (throw (UnsupportedOperationException. (str lib " needs a JVM, and Realized runs without one."))))
    (if (bundled? lib)
      (load-bundled lib)
      (loop [[[folder extension] & others] [[nil ".clj"] [nil ".cljc"] ["src/" ".clj"] ["src/" ".cljc"]]]
        (when-not extension
          (throw (java.io.FileNotFoundException.
                  (str "Could not locate " path "__init.class, " path ".clj or " path ".cljc on classpath."
                       (when (some #{\_} path)
                         " Please check that namespaces with dashes use underscores in the Clojure file name.")))))
        (if-let [text (try (slurp (str folder path extension)) (catch java.io.FileNotFoundException _ nil))]
          (load-text text (str path extension))
          (recur others))))))

(defn ^:internal resource-path [lib]
  (apply str (replace {\. \/ \- \_} (str lib))))

(def ^:internal ^:dynamic *loading* "The paths that are being loaded, innermost first." ())

(defn load
  "Loads source files by their paths without the extension: from the root after a slash, and otherwise from the folder of this namespace."
  [& paths]
  (doseq [written paths
          :let [path (if (= \/ (first written))
                       (subs written 1)
                       (str (re-find #".*/" (resource-path *ns*)) written))]
          :when (not= path (first *loading*))]
    (when (some #{path} *loading*)
      (reject-libs (apply str "Cyclic load dependency: "
                          (interpose "->" (for [link (cons path *loading*)]
                                            (if (= link path) (str "[ /" link " ]") (str "/" link)))))))
    (binding [*loading* (conj *loading* path)]
      (load-resource path))))

(defn ^:internal load-lib [lib options]
  (let [{:keys [as as-alias use reload reload-all] :as options} (apply hash-map options)
        path (str "/" (resource-path lib))]
    (cond
      (bundled? (str lib)) (load-bundled (str lib))
      (and (own-library? (str lib)) (not reload) (not reload-all)) nil
      (and as-alias (not as) (not use)) (create-ns lib)
      :else (do (load path)
                (when (and (or as use) (not (find-ns lib)))
                  (reject-libs (str "namespace '" lib "' not found after loading '" path "'")))
                (note-library lib)))
    (when as (alias as lib))
    (when as-alias (alias as-alias lib))
    (when (or use (:refer options))
      (refer-filtered lib options))))

(defn ^:internal lib-spec?
  "Whether form names one namespace, as opposed to a prefix and several."
  [form]
  (or (symbol? form)
      (and (vector? form) (or (nil? (second form)) (keyword? (second form))))))

(defn ^:internal load-libs [args]
  (let [flags (filter keyword? args)
        specs (remove keyword? args)
        options (mapcat (fn [flag] [flag true]) flags)
        parts (fn [spec] (if (symbol? spec) (cons spec options) (concat spec options)))]
    (when-let [unknown (seq (remove #{:as :reload :reload-all :require :use :verbose :refer :as-alias} flags))]
      (reject-libs (apply str "Unsupported option(s) supplied: " (interpose "," unknown))))
    (when (empty? specs)
      (reject-libs "Nothing specified to load"))
    (doseq [spec specs]
      (if (lib-spec? spec)
        (let [[lib & options] (parts spec)]
          (load-lib lib options))
        (let [[prefix & members] spec]
          (when (nil? prefix)
            (reject-libs "prefix cannot be nil"))
          (doseq [member members
                  :let [[lib & options] (parts member)]]
            (when (some #{\.} (name lib))
              (reject-libs (str "Found lib name '" (name lib) "' containing period with prefix '" prefix
                                "'.  lib names inside prefix lists must not contain periods")))
            (load-lib (symbol (str prefix "." lib)) options)))))))

(defn require
  "Loads namespaces that are not loaded yet. A vector gives options after the name: :as, :as-alias and :refer."
  [& args]
  (load-libs (cons :require args)))

(defn use
  "Like require, and then refers each namespace. A vector can give the filters of refer."
  [& args]
  (load-libs (cons :use args)))

(defn requiring-resolve
  "Like resolve, for a qualified symbol whose namespace it loads if need be."
  [sym]
  (when-not (and (symbol? sym) (namespace sym))
    (throw (IllegalArgumentException. (str "Not a qualified symbol: " sym))))
  (or (resolve sym)
      (do (require (symbol (namespace sym)))
          (resolve sym))))

(defn loaded-libs
  "A sorted set of the names of the libraries that are loaded."
  []
  (apply sorted-set (library-list)))
