(defmacro proxy
  "Makes an object that implements interfaces, and may extend Object, Thread, java.io.Writer or an exception. args go to the constructor. Methods are written as in letfn, and see the object as this."
  [class-and-interfaces args & fs]
  (let [with-this (fn [[params & body]] `([~'this ~@params] ~@body))]
    `(init-proxy (construct-proxy (get-proxy-class ~@class-and-interfaces) ~@args)
                 ~(into {} (for [[method & tail] fs]
                             [(name method) `(fn ~@(map with-this (if (vector? (first tail)) [tail] tail)))])))))

(defn update-proxy
  "Adds to the methods of a proxy, or with nil takes one away. Returns the proxy."
  [proxy mappings]
  (init-proxy proxy (merge (proxy-mappings proxy) mappings)))

(defn proxy-call-with-super
  "Calls the function call while the proxy lacks its own method of that name."
  [call this meth]
  (let [own (proxy-mappings this)]
    (update-proxy this {meth nil})
    (try (call) (finally (init-proxy this own)))))

(defmacro proxy-super
  "In a method of a proxy, calls the method that the proxy inherits."
  [meth & args]
  `(proxy-call-with-super (fn [] (. ~'this ~meth ~@args)) ~'this ~(name meth)))
