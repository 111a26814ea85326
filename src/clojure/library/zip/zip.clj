;; Zippers. A location prints, so its shape is the JVM's: a vector of the node and its place. The
;; place is nil at the root, :end after a walk, and otherwise a map of the siblings to the left (:l,
;; a vector) and right (:r, a seq), the nodes above (:pnodes), the parent's place (:ppath), and
;; whether anything has :changed?. The zipper's three functions are the location's metadata.

(defn- at
  "Another location in the same zipper as loc."
  [loc item place]
  (with-meta [item place] (meta loc)))

(defn- place-of [loc]
  (nth loc 1 nil))

(defn- fail [message]
  (throw (Exception. message)))

(defn zipper
  "The location of root in a tree. branch? says if a node can have children, children gives a seq of them, and make-node gives a node new ones."
  [branch? children make-node root]
  (with-meta [root nil] {:zip/branch? branch? :zip/children children :zip/make-node make-node}))

(defn seq-zip
  "A zipper over nested seqs."
  [root]
  (zipper seq? identity #(with-meta %2 (meta %1)) root))

(defn vector-zip
  "A zipper over nested vectors."
  [root]
  (zipper vector? seq #(with-meta (vec %2) (meta %1)) root))

(defn xml-zip
  "A zipper over XML elements: maps with their children under :content."
  [root]
  (zipper #(not (string? %)) #(seq (:content %)) #(assoc %1 :content (when %2 (into [] %2))) root))

(defn node
  "The node at loc."
  [loc]
  (loc 0))

(defn branch?
  "Whether the node at loc can have children."
  [loc]
  ((:zip/branch? (meta loc)) (node loc)))

(defn children
  "A seq of the children of the branch at loc."
  [loc]
  (when-not (branch? loc)
    (fail "called children on a leaf node"))
  ((:zip/children (meta loc)) (node loc)))

(defn make-node
  "A node like node with those children, made as the zipper of loc makes them."
  [loc node children]
  ((:zip/make-node (meta loc)) node children))

(defn path
  "The nodes from the root down to the parent of loc."
  [loc]
  (get (loc 1) :pnodes))

(defn lefts
  "A seq of the siblings before loc."
  [loc]
  (seq (get (loc 1) :l)))

(defn rights
  "A seq of the siblings after loc."
  [loc]
  (get (loc 1) :r))

(defn end?
  "Whether next has gone past the last node."
  [loc]
  (identical? (loc 1) :end))

(defn down
  "The location of the first child, or nil."
  [loc]
  (when-let [items (when (branch? loc) (children loc))]
    (let [[eldest & younger] items]
      (at loc eldest {:l [] :pnodes (conj (or (path loc) []) (node loc)) :ppath (place-of loc) :r younger}))))

(defn- up-with
  "The location of the parent of loc, with items for its children."
  [loc items]
  (let [{outer :ppath pnodes :pnodes} (place-of loc)]
    (at loc (make-node loc (peek pnodes) items) (when outer (assoc outer :changed? true)))))

(defn up
  "The location of the parent, or nil at the root."
  [loc]
  (let [{:keys [l r pnodes ppath changed?]} (place-of loc)]
    (cond
      (nil? pnodes) nil
      changed? (up-with loc (concat l (cons (node loc) r)))
      :else (at loc (peek pnodes) ppath))))

(defn root
  "The whole tree, with all changes made."
  [loc]
  (if-let [parent (when-not (end? loc) (up loc))]
    (recur parent)
    (node loc)))

(defn- among
  "The location of item, a sibling of loc that stands between before and after."
  [loc before item after]
  (at loc item (assoc (place-of loc) :l before :r after)))

(defn right
  "The location of the next sibling, or nil."
  [loc]
  (let [{:keys [l r]} (place-of loc)]
    (when r
      (among loc (conj l (node loc)) (first r) (clojure.core/next r)))))

(defn left
  "The location of the sibling before, or nil."
  [loc]
  (let [{:keys [l r]} (place-of loc)]
    (when (seq l)
      (among loc (pop l) (peek l) (cons (node loc) r)))))

(defn rightmost
  "The location of the last sibling, which may be loc."
  [loc]
  (if-let [sibling (when (:r (place-of loc)) (right loc))]
    (recur sibling)
    loc))

(defn leftmost
  "The location of the first sibling, which may be loc."
  [loc]
  (let [{:keys [l r]} (place-of loc)]
    (if (empty? l)
      loc
      (among loc [] (first l) (concat (rest l) [(node loc)] r)))))

(defn- changed [loc item & changes]
  (at loc item (apply assoc (place-of loc) (concat changes [:changed? true]))))

(defn- inner-place [loc action]
  (or (place-of loc) (fail (str action " at top"))))

(defn insert-left
  "loc, with item as the sibling just before it."
  [loc item]
  (changed loc (nth loc 0 nil) :l (conj (:l (inner-place loc "Insert")) item)))

(defn insert-right
  "loc, with item as the sibling just after it."
  [loc item]
  (changed loc (nth loc 0 nil) :r (cons item (:r (inner-place loc "Insert")))))

(defn replace
  "loc, with node in place of the one that was there."
  [loc node]
  (changed loc node))

(defn edit
  "loc, with its node replaced by f of that node and args."
  [loc f & args]
  (changed loc (apply f (node loc) args)))

(defn- with-children [loc items]
  (changed loc (make-node loc (node loc) items)))

(defn insert-child
  "loc, with item as its first child."
  [loc item]
  (with-children loc (cons item (children loc))))

(defn append-child
  "loc, with item as its last child."
  [loc item]
  (with-children loc (concat (children loc) [item])))

(defn- after
  "The first location that a walk reaches once it has left loc and all below it."
  [loc]
  (or (right loc)
      (if-let [parent (up loc)]
        (recur parent)
        [(node loc) :end])))

(defn next
  "The next location in a depth-first walk. After the last, it is one that end? accepts."
  [loc]
  (cond
    (end? loc) loc
    :else (or (down loc) (after loc))))

(defn- last-below [loc]
  (if-let [child (down loc)]
    (recur (rightmost child))
    loc))

(defn prev
  "The location before loc in a depth-first walk, or nil at the root."
  [loc]
  (if-let [sibling (left loc)]
    (last-below sibling)
    (up loc)))

(defn remove
  "Takes out the node at loc, and returns the location before it in a depth-first walk."
  [loc]
  (let [{:keys [l r]} (inner-place loc "Remove")]
    (if (empty? l)
      (up-with loc r)
      (last-below (changed loc (peek l) :l (pop l))))))
