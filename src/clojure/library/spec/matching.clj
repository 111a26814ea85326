;; Matches a sequence against a pattern, one item at a time and without going back.
;;
;; A pattern is a map with an ::op. The state of a match is a pattern too: one for the input that is
;; still to come, with the result so far.
;;
;;   :item    one item that satisfies :pred, which may instead name another pattern
;;   :series  each of :parts in order, collected in :result under their :tag
;;   :choice  one of :parts, tagged
;;   :fork    one of :parts, which are ways to read the input so far, the preferred first
;;   :option  its :part, or nothing
;;   :repeat  its :part again and again, :least times or more; :turn is the state of an unfinished turn
;;   :guard   its :part, whose result must then pass :checks
;;   :done    nothing more; it has a :result

(defn- finished [result]
  {::op :done :result result})

(defn- finished? [state]
  (= :done (::op state)))

(defn- unfold
  "The pattern that an :item stands for, or else the state itself."
  [state]
  (one-of (when (= :item (::op state)) (regex? (look-up (:pred state))))
          state))

(defn- item-spec [state]
  (to-spec (::form state) (:pred state)))

(defn- can-end? [state]
  (let [{:keys [parts part turn checks] :as state} (unfold state)]
    (case (::op state)
      :item false
      (:done :option) true
      :series (every? can-end? parts)
      (:choice :fork) (boolean (some can-end? parts))
      :repeat (if turn (can-end? turn) (one-of (>= (count (:result state)) (:least state)) (can-end? part)))
      :guard (all-of (can-end? part) (not (invalid? (conform-in-turn checks (result-of part))))))))

(defn- contribution
  "What a state that ends here adds to the pattern around it: ::nil if it has matched nothing."
  [state]
  (let [result (result-of state)]
    (if (all-of (#{:series :repeat} (::op (unfold state))) (empty? result))
      ::nil
      result)))

(defn- collect
  "The result of a series or a repeat, with that of its current part added."
  [{:keys [result]} current]
  (let [value (contribution current)]
    (cond
      (= value ::nil) result
      (map? result) (assoc result (:tag current) value)
      :else (conj result value))))

(defn- result-of
  "The conformed value if the input ends here."
  [state]
  (let [{:keys [parts part turn checks result] :as state} (unfold state)]
    (case (::op state)
      :item ::nil
      :done result
      :series (collect state (first parts))
      :choice (if-let [chosen (first (filter can-end? parts))]
                (tagged (:tag chosen) (result-of chosen))
                ::nil)
      :fork (if-let [chosen (first (filter can-end? parts))] (result-of chosen) ::nil)
      :option (if (can-end? part) (result-of part) ::nil)
      :repeat (if turn (collect state turn) result)
      :guard (let [value (contribution part)]
               (if (= value ::nil) value (conform-in-turn checks value))))))

(defn ^:internal series-state
  "The state of a series that has parts to go."
  [parts result]
  (let [[current & later] parts]
    (cond
      (nil? current) (finished result)
      (finished? current) (recur later (assoc result (:tag current) (:result current)))
      :else {::op :series :parts parts :result result})))

(defn- any-of
  "One state for all of states that are not nil, or nil if none is."
  [states]
  (let [alive (into [] (mapcat #(if (= :fork (::op %)) (:parts %) (when % [%]))) states)]
    (if (next alive) {::op :fork :parts alive} (first alive))))

(defn- advance-part
  "Like advance for a part of a pattern, which keeps its tag and its form."
  [part x]
  (some-> (advance part x) (assoc :tag (:tag part) ::form (::form part))))

(defn- advance-series [{[current & later] :parts :as state} x]
  (any-of [(some-> (advance-part current x) (cons later) (series-state (:result state)))
           (when (all-of later (can-end? current))
             (advance (series-state later (collect state current)) x))]))

(defn- advance-choice [{:keys [parts]} x]
  (when-let [[only & others :as alive] (not-empty (into [] (keep #(advance-part % x)) parts))]
    (if (all-of (nil? others) (finished? only))
      (finished (tagged (:tag only) (:result only)))
      {::op :choice :parts alive})))

(defn- advance-repeat [{:keys [part turn result] :as state} x]
  (let [between (dissoc state ::name :turn)]
    (any-of [(when-let [further (advance (one-of turn part) x)]
               (if (finished? further)
                 (assoc between :result (conj result (:result further)))
                 (assoc between :turn further)))
             (when (all-of turn (can-end? turn))
               (advance (assoc between :result (collect state turn)) x))])))

(defn- advance-guard [{:keys [part checks] :as state} x]
  (when-let [further (advance-part part x)]
    (if (finished? further)
      (let [checked (conform-in-turn checks (:result further))]
        (when-not (invalid? checked) (finished checked)))
      (assoc (dissoc state ::name) :part further))))

(defn- advance
  "The state once the item x is taken, or nil if it cannot be."
  [state x]
  (let [state (unfold state)]
    (case (::op state)
      :done nil
      :item (let [conformed (conform (item-spec state) x)]
              (when-not (invalid? conformed) (finished conformed)))
      :series (advance-series state x)
      :choice (advance-choice state x)
      :fork (any-of (mapv #(advance % x) (:parts state)))
      :option (advance (:part state) x)
      :repeat (advance-repeat state x)
      :guard (advance-guard state x))))

(defn- match
  "Takes items for as long as it can. Returns the last state, the items left, and how many were taken."
  [pattern items]
  (loop [state pattern left (seq items) taken 0]
    (if-let [further (when left (advance state (first left)))]
      (recur further (next left) (inc taken))
      [state left taken])))

(defn- remaining-form [{:keys [parts] :as state}]
  (if (#{:series :choice} (::op state))
    (apply list (if (= :series (::op state)) `cat `alt) (mapcat (juxt :tag ::form) parts))
    (::form state)))

(defn- obstacles
  "Why state cannot take the first of the items left, or cannot end if there is none."
  [state at left]
  (let [{:keys [parts part turn checks] :as state} (unfold state)
        at (through at (if (= :item (::op state)) (look-up (:pred state)) state))
        too-short (fn [wanted] [(problem-with-reason at "Insufficient input" wanted ())])
        within (fn [inner] (obstacles inner (step-into at (:tag inner) :path) left))]
    (case (::op state)
      :done nil
      :item (if left (problems-of (item-spec state) at (first left)) (too-short (::form state)))
      :series (some-> (if (next parts) (first (remove can-end? parts)) (first parts)) within)
      :choice (if left (mapcat within parts) (too-short (remaining-form state)))
      :fork (if left (mapcat #(obstacles % at left) parts) (too-short (list `alt)))
      :option (seq (obstacles part at left))
      :repeat (obstacles (one-of turn part) at left)
      :guard (if-let [ended (if left (advance part (first left)) (when (can-end? part) part))]
               (first-problems checks at (result-of ended))
               (if left (obstacles part at left) (too-short (::form part)))))))

(defn- sequence-problems [pattern at items]
  (let [[state left taken] (match pattern items)
        here (step-into at taken :in)]
    (cond
      left (one-of (not-empty (obstacles state here left))
                   [(problem-with-reason here "Extra input" (one-of (remaining-form state) (::form pattern)) left)])
      (not (can-end? state)) (obstacles state at nil))))

(defn- spread
  "The items that the conformed value x was made from."
  [pattern x]
  (let [{:keys [parts part checks] :as pattern} (unfold pattern)
        part-for (fn [tag] (first (filter #(= tag (:tag %)) parts)))]
    (case (::op pattern)
      :item [(unform (item-spec pattern) x)]
      :done ()
      :series (mapcat #(when (contains? x (:tag %)) (spread % (get x (:tag %)))) parts)
      :choice (spread (part-for (first x)) (second x))
      :option (if (regex? (look-up (:pred part)))
                [(spread part x)]
                (spread part x))
      :repeat (mapcat #(spread part %) x)
      :guard (spread part (unform-in-turn checks x)))))

(defn- pattern-spec [pattern]
  (let [sequence? #(one-of (nil? %) (sequential? %))]
    (spec-object {::form (::form pattern)
                  ::name (::name pattern)
                  ::conform (fn [x]
                              (let [[state left] (when (sequence? x) (match pattern x))]
                                (if (all-of state (not left) (can-end? state))
                                  (let [result (result-of state)]
                                    (when-not (= result ::nil) result))
                                  ::invalid)))
                  ::unform #(spread pattern %)
                  ::problems (fn [at x]
                               (if (sequence? x)
                                 (sequence-problems pattern at x)
                                 [(problem at (test-form (list 'clojure.core/or (list `nil? '%) (list `sequential? '%))) x)]))})))
