;; Transducers that are run on demand, and the iterators that they pull from.
;; A cursor is a function: (cursor :more?) says whether an item is left, and then (cursor :take) gives it.

(defn ^:internal seq-cursor
  "It realizes the cell after an item only when asked whether there is more."
  [coll]
  (let [cell (box coll) state (box :new)]
    (fn [request]
      (if (identical? request :take)
        (do (fill-box state :taken) (first (unbox cell)))
        (let [was (unbox state)]
          (cond
            (identical? was :new) (do (fill-box state :ready) (fill-box cell (seq (unbox cell))))
            (identical? was :taken) (do (fill-box cell (next (unbox cell))) (fill-box state :ready)))
          (unbox cell))))))

(defn ^:internal java-cursor [iterator]
  (fn [request]
    (if (identical? request :take) (.next iterator) (.hasNext iterator))))

(defn ^:internal cursor-over [coll]
  (let [start (eduction-cursor coll)]
    (cond
      start (start)
      (seq? coll) (seq-cursor coll)
      (only-iterable? coll) (java-cursor (.iterator coll))
      :else (seq-cursor (seq coll)))))

(defn ^:internal joint-cursor
  "Gives a vector with an item from each of the cursors."
  [cursors]
  (fn [request]
    (if (identical? request :take)
      (mapv (fn [cursor] (cursor :take)) cursors)
      (every? (fn [cursor] (cursor :more?)) cursors))))

(defn ^:internal transforming-cursor
  "The outputs of xform. It pulls from source until one comes; with spread?, each input is several arguments. way and coll are for the tracer."
  [xform source spread? way coll]
  (let [outputs (fifo)
        open (box true)
        collect (fn ([] nil) ([total] total) ([total output] (fifo-add outputs output) total))
        rf (process-from (xform (process-into collect)) way coll)]
    (fn [request]
      (cond
        (identical? request :take) (fifo-take outputs)
        (fifo-any? outputs) true
        (unbox open) (do (when (or (not (source :more?))
                                   (reduced? (if spread?
                                               (apply rf nil (source :take))
                                               (rf nil (source :take)))))
                           (rf nil)
                           (fill-box open false))
                         (recur request))
        :else false))))

(defn ^:internal in-chunks
  "The items of a cursor, 32 at a time, or nil. Like the JVM, it looks one item ahead."
  [cursor]
  (when (cursor :more?)
    (lazy-seq
     (gathering 32)
     (loop [items (fifo) size 0]
       (if (and (cursor :more?) (< size 32))
         (do (fifo-add items (gathered-item (cursor :take)))
             (recur items (inc size)))
         (fifo-onto items (in-chunks cursor)))))))

(defn enumeration-seq
  "A cached seq of what a Java enumeration has left."
  [e]
  (when (.hasMoreElements (as-receiver e "java.util.Enumeration" "hasMoreElements()" "iter"))
    (cons (.nextElement e) (lazy-seq (enumeration-seq e)))))

(defn sequence
  "coll as a seq, or () if it is empty. With a transducer, a cached seq of its outputs, made 32 at a time."
  ([coll] (if (seq? coll) coll (or (seq coll) ())))
  ([xform coll] (or (in-chunks (transforming-cursor (callable xform) (cursor-over coll) false "sequence" coll)) ()))
  ([xform coll & colls]
   (callable xform)
   (let [source (joint-cursor (mapv cursor-over (cons coll colls)))]
     (or (in-chunks (transforming-cursor xform source true "sequence" nil)) ()))))

(defn ^:internal reduce-cursor
  ([f cursor] (if (cursor :more?) (reduce-cursor f (cursor :take) cursor) (f)))
  ([f total cursor]
   (if (cursor :more?)
     (let [total (f total (cursor :take))]
       (if (reduced? total) @total (recur f total cursor)))
     total)))

(defn ->Eduction
  "The eduction of one transducer and a collection."
  [xform coll]
  (let [start (fn [] (transforming-cursor (callable xform) (cursor-over coll) false "eduction" coll))]
    (make-eduction (fn [] (in-chunks (start)))
                   (fn
                     ([f] (reduce-cursor f (start)))
                     ([f init] (let [rf (process-from (xform (process-into (completing f))) "eduction" coll)]
                                 (rf (reduce rf init coll)))))
                   start)))

(defn eduction
  "The last argument as seen through the transducers before it. It caches nothing: each reduce or seq does the work again."
  {:arglists '([xform* coll])}
  [& xforms]
  (let [xform (apply comp (butlast xforms))]
    (->Eduction xform (last xforms))))
