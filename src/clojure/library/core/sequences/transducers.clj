;; The transducer arities of the sequence functions, and what runs them eagerly.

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

(defn ^:internal keep-transducer [f]
  (fn [rf]
    (stepping rf [total item] (if-some [result (f item)] (rf total result) total))))

(defn ^:internal interpose-transducer [sep]
  (fn [rf]
    (let [begun (box false)]
      (stepping rf [total item]
        (let [between? (unbox begun)
              total (if between? (rf total sep) total)]
          (fill-box begun true)
          (if (and between? (reduced? total)) total (rf total item)))))))

(defn halt-when
  "A transducer that ends the whole process at the first item that passes pred. The result is then that item, or retf of the result so far and the item."
  ([pred] (halt-when pred nil))
  ([pred retf]
   (as-stage "halt-when"
             (fn [rf]
               (fn
                 ([] (rf))
                 ([total] (let [entry (when (map? total) (find total ::halt))]
                            (if entry (val entry) (rf total))))
                 ([total item]
                  (cond
                    (not (pred item)) (rf total item)
                    retf (reduced {::halt (retf (rf total) item)})
                    :else (reduced {::halt item}))))))))

(defn ^:internal take-while-transducer [pred]
  (fn [rf]
    (stepping rf [total item] (if (pred item) (rf total item) (reduced total)))))

(defn ^:internal take-transducer [n]
  (fn [rf]
    (let [wanted (box n)]
      (stepping rf [total item]
        (let [before (unbox wanted)
              after (fill-box wanted (dec before))
              total (if (pos? before) (rf total item) total)]
          (if (pos? after) total (ensure-reduced total)))))))

(defn ^:internal remembering
  "A filtering transducer. Each use of it gets a fresh box holding start, which pred may change."
  [start pred]
  (fn [rf]
    (let [memory (box start)]
      ((filter-transducer (fn [item] (pred memory item))) rf))))

(defn ^:internal drop-transducer [n]
  (remembering n (fn [left _]
                   (let [before (unbox left)]
                     (fill-box left (dec before))
                     (not (pos? before))))))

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
    (when (neg? (int n))
      (throw (IllegalArgumentException. (str "Illegal Capacity: " n))))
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
                                 current (fill-box label (f item))
                                 same? (or (identical? previous ::none) (= current previous))
                                 total (if same? total (release rf total group))]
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
   (let [rf (process-from (xform (process-into f)) "eager" coll)]
     (rf (reduce rf init coll)))))

(defn into
  "Adds every item of from to the collection to, through xform if that is given. It is eager."
  ([] [])
  ([to] to)
  ([to from]
   (if (editable? to)
     (sealed-like to (reduce conj! (transient to) from))
     (reduce conj to from)))
  ([to xform from]
   (if (editable? to)
     (transduce xform
                (fn ([built] (sealed-like to built)) ([built item] (conj! built item)))
                (transient to)
                from)
     (transduce xform conj to from))))

(defn ^:internal sealed-like [original built]
  (with-meta (persistent! built) (meta original)))
