;; go and thread.

(defn ^:internal go-form
  "The code for a go block that the tracer calls noun and a number."
  [noun body]
  ;; The let keeps a recur from restarting the block.
  `(start-go ~noun (realized.internal/parking-fn* (let* [result# (do ~@body)] result#))))

(defmacro ^:internal go-as [noun & body]
  (go-form noun body))

(defmacro go
  "Runs the body in the background, and returns at once a channel that gets its result and then closes. All go blocks share eight threads. <!, >!, alts! and alt! park the block, which frees its thread, but only where they stand in the body itself and not in a function inside it. Anything that blocks keeps the thread."
  [& body]
  (go-form "go block" body))

(defmacro go-loop
  "A go block whose body is a loop."
  [bindings & body]
  `(go (loop ~bindings ~@body)))

(defn thread-call
  "Calls f on a thread of its own, and returns at once a channel that gets its result and then closes."
  [f]
  (start-blocking "thread" f))

(defmacro thread
  "Runs the body on a thread of its own, where it is free to block. Returns at once a channel that gets its result and then closes."
  [& body]
  (list `thread-call (list* 'fn* [] body)))

(defn <!
  "Inside go: takes the next value from a channel, and parks until there is one. Gives nil once the channel is closed and empty. go rewrites each call that it can see; the function itself only throws."
  [port]
  (assert nil "<! used not in (go ...) block"))

(defn >!
  "Inside go: puts val, which cannot be nil, on a channel, and parks until a taker or the buffer has it. Gives false if the channel was closed, and otherwise true. go rewrites each call that it can see; the function itself only throws."
  [port val]
  (assert nil ">! used not in (go ...) block"))

(defmacro defblockingop
  "Defines op as a documented function of one arity, for an operation that blocks."
  [op doc arglist & body]
  `(defn ~op ~doc ~arglist ~@body))
