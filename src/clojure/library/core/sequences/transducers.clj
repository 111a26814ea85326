;; The transducer arities of the sequence functions, and what runs them.

(defmacro ^:internal stepping
  "A reducing function that differs from rf only in how it takes an item."
  [rf params & body]
  `(fn ([] (~rf)) ([total#] (~rf total#)) (~params ~@body)))

(defn ^:internal map-transducer [f]
  (fn [rf]
    (fn
      ([] (rf))
      ([total] (rf total))
      ([total item] (rf total (f item)))
      ([total item & items] (rf total (apply f item items))))))

(defn ^:internal filter-transducer [pred]
  (fn [rf]
    (stepping rf [total item] (if (pred item) (rf total item) total))))

(defn ^:internal take-while-transducer [pred]
  (fn [rf]
    (stepping rf [total item] (if (pred item) (rf total item) (reduced total)))))

(defn ^:internal take-transducer [n]
  (fn [rf]
    (let [wanted (box n)]
      (stepping rf [total item]
        (let [total (if (pos? (unbox wanted)) (rf total item) total)]
          (if (pos? (fill-box wanted (dec (unbox wanted)))) total (ensure-reduced total)))))))

(defn ^:internal remembering
  "A filtering transducer. Each use of it gets a fresh box holding start, which pred may change."
  [start pred]
  (fn [rf]
    (let [memory (box start)]
      ((filter (fn [item] (pred memory item))) rf))))

(defn ^:internal drop-transducer [n]
  (remembering n (fn [left _]
                   (or (not (pos? (unbox left)))
                       (do (fill-box left (dec (unbox left))) false)))))

(defn ^:internal drop-while-transducer [pred]
  (remembering false (fn [started item] (or (unbox started) (fill-box started (not (pred item)))))))

(defn ^:internal take-nth-transducer [n]
  (remembering -1 (fn [index _] (zero? (rem (fill-box index (inc (unbox index))) n)))))

(defn ^:internal distinct-transducer []
  (remembering #{} (fn [seen item]
                     (when-not (contains? (unbox seen) item)
                       (fill-box seen (conj (unbox seen) item))))))

(defn ^:internal dedupe-transducer []
  (remembering ::none (fn [previous item]
                        (let [changed? (not= (unbox previous) item)]
                          (fill-box previous item)
                          changed?))))

(defn ^:internal release
  "Passes the group in a box on to rf, if it has any items, and empties the box."
  [rf total group]
  (let [items (unbox group)]
    (fill-box group [])
    (if (seq items) (rf total items) total)))

(defn ^:internal grouping
  "A reducing function that takes items with step, and releases the last group at the end."
  [rf group step]
  (fn
    ([] (rf))
    ([total] (rf (unreduced (release rf total group))))
    ([total item] (step total item))))

(defn ^:internal partition-all-transducer [n]
  (fn [rf]
    (let [group (box [])]
      (grouping rf group (fn [total item]
                           (if (= n (count (fill-box group (conj (unbox group) item))))
                             (release rf total group)
                             total))))))

(defn ^:internal partition-by-transducer [f]
  (fn [rf]
    (let [group (box []) label (box ::none)]
      (grouping rf group (fn [total item]
                           (let [previous (unbox label)
                                 total (if (= (fill-box label (f item)) previous) total (release rf total group))]
                             (when-not (reduced? total)
                               (fill-box group (conj (unbox group) item)))
                             total))))))

(defn cat
  "A transducer that passes on the items of each collection that it is given."
  [rf]
  (stepping rf [total items]
    (reduce (fn [total item]
              (let [total (rf total item)]
                (if (reduced? total) (reduced total) total)))
            total
            items)))

(defn completing
  "Gives the reducing function f the one-argument arity that transduce calls at the end."
  ([f] (completing f identity))
  ([f cf] (fn ([] (f)) ([total] (cf total)) ([total item] (f total item)))))

(defn transduce
  "Reduces coll with f as changed by the transducer xform. It is eager and builds no seq in between."
  ([xform f coll] (transduce xform f (f) coll))
  ([xform f init coll]
   (let [rf (xform f)]
     (rf (reduce rf init coll)))))

(defn into
  "Adds every item of from to the collection to, through xform if that is given. It is eager."
  ([] [])
  ([to] to)
  ([to from] (reduce conj to from))
  ([to xform from] (transduce xform conj to from)))

(defn ^:internal filler
  "A function that feeds items of coll to step until the box ready holds n outputs, or no more can come."
  [rf step ready coll]
  (let [advance (box (fn [] (seq coll)))]
    (fn [n]
      (while (and (unbox advance) (< (count (unbox ready)) n))
        (let [cell ((unbox advance))]
          (if (and cell (not (reduced? (step (first cell)))))
            (fill-box advance (fn [] (next cell)))
            (do (fill-box advance nil) (rf nil))))))))

(defn ^:internal in-chunks
  "The outputs that fill puts in ready, 32 at a time. Like the JVM, it looks one output ahead."
  [fill ready]
  (fill 1)
  (when (seq (unbox ready))
    (lazy-seq
     (fill 33)
     (let [outputs (unbox ready)]
       (fill-box ready (vec (drop 32 outputs)))
       (chunk-cons (chunk-first (seq outputs)) (in-chunks fill ready))))))

(defn ^:internal transformed [xform feed coll]
  (let [ready (box [])
        rf (xform (completing (fn [_ output] (fill-box ready (conj (unbox ready) output)) nil)))]
    (or (in-chunks (filler rf (fn [item] (feed rf nil item)) ready coll) ready) ())))

(defn sequence
  "coll as a seq, or () if it is empty. With a transducer, a cached seq of its outputs, made 32 at a time."
  ([coll] (if (seq? coll) coll (or (seq coll) ())))
  ([xform coll] (transformed xform (fn [rf total item] (rf total item)) coll))
  ([xform coll & colls] (transformed xform apply (in-step (cons coll colls)))))
