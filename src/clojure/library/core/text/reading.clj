(def ^:dynamic *read-eval* "Whether the reader may run code, for #= and for record literals." true)
(def ^:dynamic *data-readers* "A map from a tag, as a symbol, to the function that reads the form after it." {})
(def ^:dynamic *default-data-reader-fn* "A function of the tag and the form, for tags that nothing else reads; or nil." nil)
(def ^:dynamic *suppress-read* "While it is true, read and read-string keep each tag as a tagged-literal." nil)
(def ^:dynamic *reader-resolver* "On the JVM it can replace the reader's lookup of names. Realized does not consult it." nil)

(def default-data-readers
  "The functions that read #inst and #uuid."
  (array-map 'uuid #'read-uuid 'inst #'read-instant))
