;; Matches a sequence against a pattern, one item at a time and without going back.
;;
;; A pattern is a map with an ::op. Matching keeps a list of states, the preferred first, each of which
;; is a pattern for the input that is still to come, with the result so far:
;;
;;   :item    one item that satisfies :pred, which may instead name another pattern
;;   :series  each of :parts in order, collected in :result under their :tag
;;   :choice  one of :parts, tagged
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
      :choice (boolean (some can-end? parts))
      :repeat (if turn (can-end? turn) (one-of (>= (count (:result state)) (:least state)) (can-end? part)))
      :guard (all-of (can-end? part) (not (invalid? (conform-in-turn checks (result-of part))))))))

(defn- contribution
  "What a state that ends here adds to the pattern around it: ::nothing if it has matched nothing."
  [state]
  (let [result (result-of state)]
    (if (all-of (#{:series :repeat} (::op (unfold state))) (empty? result))
      ::nothing
      result)))

(defn- collect
  "The result of a series or a repeat, with that of its current part added."
  [{:keys [result]} current]
  (let [value (contribution current)]
    (cond
      (= value ::nothing) result
      (map? result) (assoc result (:tag current) value)
      :else (conj result value))))

(defn- result-of
  "The conformed value if the input ends here."
  [state]
  (let [{:keys [parts part turn checks result] :as state} (unfold state)]
    (case (::op state)
      :item ::nothing
      :done result
      :series (collect state (first parts))
      :choice (if-let [chosen (first (filter can-end? parts))]
                (tagged (:tag chosen) (result-of chosen))
                ::nothing)
      :option (if (can-end? part) (result-of part) ::nothing)
      :repeat (if turn (collect state turn) result)
      :guard (let [value (contribution part)]
               (if (= value ::nothing) value (conform-in-turn checks value))))))

(defn ^:internal series-state
  "The state of a series that has parts to go."
  [parts result]
  (let [[current & later] parts]
    (cond
      (nil? current) (finished result)
      (finished? current) (recur later (assoc result (:tag current) (:result current)))
      :else {::op :series :parts parts :result result})))

(defn- advance-part
  "Like advance for one of :parts, whose states keep its tag and its form."
  [part x]
  (mapv #(assoc % :tag (:tag part) ::form (::form part)) (advance part x)))

(defn- advance-series [{[current & later] :parts :as state} x]
  (into (mapv #(series-state (cons % later) (:result state)) (advance-part current x))
        (when (all-of later (can-end? current))
          (advance (series-state later (collect state current)) x))))

(defn- advance-choice [{:keys [parts]} x]
  (let [[only & others :as alive] (into [] (mapcat #(advance-part % x)) parts)]
    (cond
      (nil? only) []
      (all-of (nil? others) (finished? only)) [(finished (tagged (:tag only) (:result only)))]
      :else [{::op :choice :parts alive}])))

(defn- advance-repeat [{:keys [part turn result] :as state} x]
  (let [between (dissoc state ::name :turn)]
    (into (mapv #(if (finished? %)
                   (assoc between :result (conj result (:result %)))
                   (assoc between :turn %))
                (advance (one-of turn part) x))
          (when (all-of turn (can-end? turn))
            (advance (assoc between :result (collect state turn)) x)))))

(defn- advance-guard [{:keys [part checks] :as state} x]
  (into []
        (keep (fn [inner]
                (if (finished? inner)
                  (let [checked (conform-in-turn checks (:result inner))]
                    (when-not (invalid? checked) (finished checked)))
                  (assoc (dissoc state ::name) :part (assoc inner ::form (::form part))))))
        (advance part x)))

(defn- advance
  "The states that can follow once the item x is taken."
  [state x]
  (let [state (unfold state)]
    (case (::op state)
      :done []
      :item (let [conformed (conform (item-spec state) x)]
              (if (invalid? conformed) [] [(finished conformed)]))
      :series (advance-series state x)
      :choice (advance-choice state x)
      :option (advance (:part state) x)
      :repeat (advance-repeat state x)
      :guard (advance-guard state x))))

(defn- match
  "Takes items for as long as some state can. Returns the last states, the items left, and how many were taken."
  [pattern items]
  (loop [states [pattern] left (seq items) taken 0]
    (let [following (when left (into [] (mapcat #(advance % (first left))) states))]
      (if (seq following)
        (recur following (next left) (inc taken))
        [states left taken]))))

(defn- remaining-form [{:keys [parts] :as state}]
  (if parts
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
      :option (seq (obstacles part at left))
      :repeat (obstacles (one-of turn part) at left)
      :guard (if-let [ended (if left (first (advance part (first left))) (when (can-end? part) part))]
               (first-problems checks at (result-of ended))
               (if left (obstacles part at left) (too-short (::form part)))))))

(defn- sequence-problems [pattern at items]
  (let [[[state & others :as states] left taken] (match pattern items)]
    (if left
      (let [here (step-into at taken :in)
            found (if others (mapcat #(obstacles % here left) states) (obstacles state here left))]
        (if (seq found)
          found
          [(problem-with-reason here "Extra input" (if (:parts state) (remaining-form state) (::form pattern)) left)]))
      (when-not (some can-end? states)
        (obstacles state at nil)))))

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
                              (let [[states left] (when (sequence? x) (match pattern x))]
                                (if-let [winner (when-not left (first (filter can-end? states)))]
                                  (let [result (result-of winner)]
                                    (when-not (= result ::nothing) result))
                                  ::invalid)))
                  ::unform #(spread pattern %)
                  ::problems (fn [at x]
                               (if (sequence? x)
                                 (sequence-problems pattern at x)
                                 [(problem at (test-form (list 'clojure.core/or (list `nil? '%) (list `sequential? '%))) x)]))})))
