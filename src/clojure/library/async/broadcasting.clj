;; Mults, pubs and mixes: connections that can change while values flow.

(defprotocol Mux
  "What mults, pubs and mixes have in common."
  (muxch* [_] "The channel that a mult or pub reads, or that a mix writes."))

(defprotocol Mult
  "What mult returns."
  (tap* [m ch close?] "Does the work of tap.")
  (untap* [m ch] "Does the work of untap.")
  (untap-all* [m] "Does the work of untap-all."))

(defn mult
  "Copies each value of ch to every channel that is added with tap. The next value is taken only when all taps have accepted this one, so a slow tap holds up the others. With no taps, values are lost."
  [ch]
  (let [taps (atom {})]
    (go-as "mult"
      (each-taken [item ch]
        (loop [owed (keys @taps)]
          (when (seq owed)
            (let [[accepted? target] (alts! (mapv #(vector % item) owed) :priority true)]
              (when-not accepted? (swap! taps dissoc target))
              (recur (filterv #(not= target %) owed)))))
        true)
      (doseq [[target close?] @taps :when close?]
        (close! target)))
    (reify
      Mux
      (muxch* [_] ch)
      Mult
      (tap* [_ target close?] (swap! taps assoc target close?) nil)
      (untap* [_ target] (swap! taps dissoc target) nil)
      (untap-all* [_] (swap! taps empty) nil))))

(defn tap
  "Makes a mult copy its values to ch from now on, and returns ch. ch closes with the mult's source, unless close? is false."
  ([mult ch] (tap mult ch true))
  ([mult ch close?] (tap* mult ch close?) ch))

(defn untap
  "Stops a mult from copying to ch."
  [mult ch]
  (untap* mult ch))

(defn untap-all
  "Removes every tap of a mult."
  [mult]
  (untap-all* mult))

(defprotocol Pub
  "What pub returns."
  (sub* [p v ch close?] "Does the work of sub.")
  (unsub* [p v ch] "Does the work of unsub.")
  (unsub-all* [p] [p v] "Does the work of unsub-all."))

(defn pub
  "Sends each value of ch to the channels that sub has added for its topic, which is topic-fn of the value. Each topic is a mult, with the buffer that buf-fn gives for it. A value whose topic has no subscriber is lost."
  ([ch topic-fn] (pub ch topic-fn (constantly nil)))
  ([ch topic-fn buf-fn]
   (let [topics (atom {})
         with-topic (fn [known topic]
                      (if (contains? known topic)
                        known
                        (assoc known topic (mult (chan (buf-fn topic))))))]
     (go-as "pub"
       (each-taken [item ch]
         (let [topic (topic-fn item)
               outlet (get @topics topic)]
           (when (and outlet (not (>! (muxch* outlet) item)))
             (swap! topics dissoc topic))
           true))
       (run! (comp close! muxch*) (vals @topics)))
     (reify
       Mux
       (muxch* [_] ch)
       Pub
       (sub* [_ topic target close?] (tap (get (swap! topics with-topic topic) topic) target close?))
       (unsub* [_ topic target] (some-> (get @topics topic) (untap target)))
       (unsub-all* [_] (swap! topics empty))
       (unsub-all* [_ topic] (swap! topics dissoc topic))))))

(defn sub
  "Makes a pub send the values of one topic to ch, and returns ch. ch closes with the pub's source, unless close? is false."
  ([p topic ch] (sub* p topic ch true))
  ([p topic ch close?] (sub* p topic ch close?)))

(defn unsub
  "Stops a pub from sending one topic to ch."
  [p topic ch]
  (unsub* p topic ch))

(defn unsub-all
  "Removes every subscriber of a pub, or of one of its topics."
  ([p] (unsub-all* p))
  ([p topic] (unsub-all* p topic)))

(defprotocol Mix
  "What mix returns."
  (admix* [m ch] "Does the work of admix.")
  (unmix* [m ch] "Does the work of unmix.")
  (unmix-all* [m] "Does the work of unmix-all.")
  (toggle* [m state-map] "Does the work of toggle.")
  (solo-mode* [m mode] "Does the work of solo-mode."))

(defn ^:internal mix-plan
  "Which inputs of a mix to take from, and the set of those whose values go out."
  [{:keys [inputs mode]}]
  (let [where (fn [pred] (for [[input flags] inputs :when (pred flags)] input))
        solos (seq (where :solo))]
    [(if (and solos (= mode :pause)) solos (where (complement :pause)))
     (set (or solos (where (complement :mute))))]))

(defn mix
  "Moves onto out the values of the channels that are added with admix. toggle can mute an input (its values are taken and lost), pause it (they are not taken) or make it solo (only solo inputs get through)."
  [out]
  (let [settings (atom {:inputs {} :mode :mute})
        news (inner-chan "the controls of a mix" (sliding-buffer 1))
        change (fn [& args]
                 (apply swap! settings args)
                 (put! news true))
        solo-modes #{:mute :pause}]
    (go-as "mix"
      (loop []
        (let [[sources audible] (mix-plan @settings)
              [item source] (alts! (conj (vec sources) news))]
          (when (nil? item)
            (swap! settings update :inputs dissoc source))
          (when (or (nil? item) (not (audible source)) (>! out item))
            (recur)))))
    (reify
      Mux
      (muxch* [_] out)
      Mix
      (admix* [_ ch] (change assoc-in [:inputs ch] {}))
      (unmix* [_ ch] (change update :inputs dissoc ch))
      (unmix-all* [_] (change assoc :inputs {}))
      (toggle* [_ state-map] (change update :inputs #(merge-with clojure.core/merge % state-map)))
      (solo-mode* [_ mode]
        (assert (solo-modes mode) (str "mode must be one of: " solo-modes))
        (change assoc :mode mode)))))

(defn admix
  "Adds ch to the inputs of a mix."
  [mix ch]
  (admix* mix ch))

(defn unmix
  "Removes ch from the inputs of a mix."
  [mix ch]
  (unmix* mix ch))

(defn unmix-all
  "Removes every input of a mix."
  [mix]
  (unmix-all* mix))

(defn toggle
  "Changes several inputs of a mix in one step. state-map goes from a channel to a map with any of :mute, :pause and :solo. A channel that is not an input yet becomes one."
  [mix state-map]
  (toggle* mix state-map))

(defn solo-mode
  "Sets what becomes of a mix's other inputs while some are solo: :mute, as at first, or :pause."
  [mix mode]
  (solo-mode* mix mode))
