;; Specs for maps, whose values are checked by the specs registered under their keys.

(defn- convert-entries
  "m with each value that has a spec put through that spec's operation, or ::invalid."
  [operation spec-for m]
  (reduce (fn [result [k value]]
            (let [converted (if-let [found (spec-for k)] ((operation found) value) value)]
              (cond
                (identical? converted value) result
                (invalid? converted) (reduced converted)
                :else (assoc result k converted))))
          m
          m))

(defn ^:internal keyed-spec
  "requirements test for the keys that must be there. full-names maps the keys of :req-un and :opt-un to their specs' names."
  [form requirements full-names]
  (let [spec-for (fn [k] (some-> (get @registered (get full-names k k)) to-spec))]
    (spec-object {::form form
                  ::conform (fn [m]
                              (if (all-of (map? m) (every? #(valid? @% m) requirements))
                                (convert-entries ::conform spec-for m)
                                ::invalid))
                  ::unform #(convert-entries ::unform spec-for %)
                  ::problems (fn [at m]
                               (if (map? m)
                                 (concat (mapcat #(problems-of @% at m) requirements)
                                         (mapcat (fn [[k value]]
                                                   (some-> (spec-for k) (problems-of (step-into at k :path :in) value)))
                                                 m))
                                 [(problem at `map? m)]))})))

(defn- presence-test
  "Code that tests % for a key, or for an and or an or of keys."
  [key-in-map wanted]
  (if (seq? wanted)
    (apply list (first wanted) (map #(presence-test key-in-map %) (rest wanted)))
    (list `contains? '% (key-in-map wanted))))

(defmacro keys
  "A spec for maps. :req and :opt list keys with namespaces; :req-un and :opt-un list the names of specs whose keys have none. Required keys may be grouped with and and or. Every key that names a spec is checked, listed or not."
  [& {:keys [req req-un opt opt-un] :as options}]
  (let [named (fn [wanted] (filter keyword? (flatten wanted)))
        bare (comp keyword name)
        unqualified (concat (named req-un) opt-un)
        shown (for [option [:req :opt :req-un :opt-un] :when (option options) item [option (option options)]] item)]
    (check-usage (every? qualified-keyword? (concat (named req) opt unqualified))
                 "all keys must be namespace-qualified keywords")
    `(keyed-spec '~(apply list `keys shown)
                 ~(mapv (comp described test-form)
                        (concat (map #(presence-test identity %) req) (map #(presence-test bare %) req-un)))
                 ~(zipmap (map bare unqualified) unqualified))))

(defn ^:internal merged-spec [form parts]
  (spec-object {::form form
                ::conform (fn [m]
                            (let [results (mapv #(conform @% m) parts)]
                              (if (some invalid? results) ::invalid (apply clojure.core/merge results))))
                ::unform (fn [m] (apply clojure.core/merge (map #(unform @% m) (reverse parts))))
                ::problems (fn [at m] (mapcat #(problems-of @% at m) parts))}))

(defmacro merge
  "A spec for maps that satisfy all of the given map specs. It conforms to the merge of their results."
  [& pred-forms]
  `(merged-spec ~(call-form "merge" pred-forms) ~(mapv described pred-forms)))

(defn ^:internal dispatching-spec [form multi-var]
  (let [tag-of (fn [x] ((.dispatchFn @multi-var) x))
        spec-for (fn [x] (when (get-method @multi-var (tag-of x)) (to-spec (@multi-var x))))]
    (spec-object {::form form
                  ::conform #(if-let [found (spec-for %)] (conform found %) ::invalid)
                  ::unform #(if-let [found (spec-for %)]
                              (unform found %)
                              (throw (IllegalStateException.
                                      (str "No method of: " (second form) " for dispatch value: " (tag-of %)))))
                  ::problems (fn [at x]
                               (let [here (step-into at (tag-of x) :path)]
                                 (if-let [found (spec-for x)]
                                   (problems-of found here x)
                                   [{:path (:path here) :pred (second form) :val x :reason "no method" :via (:via at) :in (:in at)}])))})))

(defmacro multi-spec
  "A spec that asks the multimethod mm for the spec of each value. retag matters only to generators."
  [mm retag]
  `(dispatching-spec (list `multi-spec '~(qualify mm) ~retag) (var ~mm)))
