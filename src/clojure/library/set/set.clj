;; Sets, and relations: sets of maps. Which argument a result is built on decides its kind and its
;; metadata, and follows the JVM.

(defn- starting-with
  "colls with the one that pick chooses moved to the front."
  [pick colls]
  (let [chosen (apply pick count colls)]
    (cons chosen (remove #(identical? % chosen) colls))))

(defn- by-size
  "a and b, the smaller first."
  [a b]
  (if (< (count b) (count a)) [b a] [a b]))

(defn select
  "The members of xset for which pred is truthy."
  [pred xset]
  (reduce #(if (pred %2) %1 (disj %1 %2)) xset xset))

(defn union
  "A set of what is in any of the sets."
  ([] #{})
  ([s1] s1)
  ([s1 s2]
   (let [[smaller larger] (by-size s2 s1)]
     (reduce conj larger smaller)))
  ([s1 s2 & sets]
   (reduce into (starting-with max-key (conj sets s2 s1)))))

(defn intersection
  "A set of what is in all of the sets."
  ([s1] s1)
  ([s1 s2]
   (let [[smaller larger] (by-size s1 s2)]
     (select #(contains? larger %) smaller)))
  ([s1 s2 & sets]
   (reduce intersection (starting-with min-key (conj sets s2 s1)))))

(defn difference
  "s1 without what is in any of the other sets."
  ([s1] s1)
  ([s1 s2]
   (if (>= (count s1) (count s2))
     (reduce disj s1 s2)
     (select #(not (contains? s2 %)) s1)))
  ([s1 s2 & sets]
   (reduce difference (difference s1 s2) sets)))

(defn subset?
  "Whether every member of set1 is in set2."
  [set1 set2]
  (if (> (count set1) (count set2))
    false
    (every? (partial contains? set2) set1)))

(defn superset?
  "Whether every member of set2 is in set1."
  [set1 set2]
  (if (< (count set1) (count set2))
    false
    (subset? set2 set1)))

(defn map-invert
  "A map from the values of m to their keys."
  [m]
  (persistent! (reduce-kv #(assoc! %1 %3 %2) (transient {}) m)))

(defn rename-keys
  "map with each key that kmap has replaced by its value there."
  [map kmap]
  (let [others (apply dissoc map (keys kmap))
        moved (filter (fn [[from]] (contains? map from)) kmap)]
    (reduce (fn [result [from to]] (assoc result to (get map from))) others moved)))

(defn- map-rows [f xrel]
  (with-meta (set (map f xrel)) (meta xrel)))

(defn project
  "A set of the maps of xrel, each cut down to the keys ks."
  [xrel ks]
  (map-rows #(select-keys % ks) xrel))

(defn rename
  "A set of the maps of xrel, each with its keys renamed by kmap."
  [xrel kmap]
  (map-rows #(rename-keys % kmap) xrel))

(defn index
  "Groups the maps of xrel into sets, under what they have for the keys ks."
  [xrel ks]
  (reduce #(update %1 (select-keys %2 ks) (fnil conj #{}) %2) {} xrel))

(defn- join-rows
  "Merges each row of probing into the rows of indexed that match it. kmap takes its keys to theirs."
  [indexed probing kmap]
  (let [groups (index indexed (vals kmap))
        columns (keys kmap)]
    (into #{}
          (for [row probing
                match (groups (rename-keys (select-keys row columns) kmap))]
            (merge match row)))))

(defn join
  "A set of each map of xrel merged with each map of yrel that agrees with it: on the keys they share, or on those that km pairs up."
  ([xrel yrel]
   (if (or (empty? xrel) (empty? yrel))
     #{}
     (let [shared (filter (partial contains? (first yrel)) (keys (first xrel)))]
       (join xrel yrel (zipmap shared shared)))))
  ([xrel yrel km]
   (if (> (count xrel) (count yrel))
     (join-rows yrel xrel km)
     (join-rows xrel yrel (map-invert km)))))
