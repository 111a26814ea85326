;; Carries out the directives of cl-format. `args` is a volatile of the arguments and the place in
;; them. Running a clause returns nil, or what ~^ asked for: :stop, or :stop-all for ~:^.

(defn- argument-list [items]
  (volatile! {:items (vec (seq items)) :at 0}))

(defn- arguments-left [args]
  (- (count (:items @args)) (:at @args)))

(defn- skip-arguments [args n]
  (vswap! args update :at #(max 0 (+ % n)))
  nil)

(defn- take-argument [args]
  (when-not (pos? (arguments-left args))
    (throw (Exception. "Not enough arguments for format definition")))
  (skip-arguments args 1)
  ((:items @args) (dec (:at @args))))

(defn- parameter-values [directive args]
  (mapv #(case % :next-argument (take-argument args) :arguments-left (arguments-left args) %)
        (:parameters directive)))

(defn- run-clause [clause args]
  (some #(if (string? %) (emit %) (run-directive % (parameter-values % args) args)) clause))

(defn- padded-text [text [width step least fill] left?]
  (let [least (or least 0)
        step (or step 1)
        short-by (max 0 (- (or width 0) (count text) least))
        padding (pad-left "" (+ least (* step (quot (+ short-by step -1) step))) (or fill \space))]
    (if left? (str padding text) (str text padding))))

(defn- value-text [x readably?]
  (binding [*print-readably* (and readably? *print-readably*)]
    (with-out-str (write-plainly x))))

(defn- tab-text [[column step] relative?]
  (let [[column step here] [(or column 1) (or step 1) (layout-column)]
        to-next-stop (fn [from] (if (pos? step) (mod (- from) step) 0))]
    (pad-left "" (cond
                   relative? (+ column (to-next-stop (+ here column)))
                   (< here column) (- column here)
                   :else (if (pos? step) (inc (to-next-stop (- (inc here) column))) 0))
              \space)))

(defn- recased-text [text colon? at?]
  (let [lower (clojure.string/lower-case text)]
    (cond
      (and colon? at?) (clojure.string/upper-case text)
      colon? (clojure.string/replace lower #"\b\w" clojure.string/upper-case)
      at? (clojure.string/replace-first lower #"\S" clojure.string/upper-case)
      :else lower)))

(defn- justified-text [{:keys [clauses colon? at?]} [width step least fill] args]
  (let [texts (reduce (fn [done clause]
                        (let [text (java.io.StringWriter.)]
                          (if (binding [*out* text] (run-clause clause args)) (reduced done) (conj done (str text)))))
                      []
                      clauses)
        pieces (concat (when (or colon? (and (not at?) (< (count texts) 2))) [""]) texts (when at? [""]))
        gaps (max 1 (dec (count pieces)))
        joined (apply str texts)
        spare (- (count (padded-text joined [width step (* gaps (or least 0))] false)) (count joined))]
    (apply str (first pieces)
           (map-indexed #(str (pad-left "" (quot (+ spare (- gaps %1 1)) gaps) (or fill \space)) %2) (rest pieces)))))

(defn- wrapped-text
  "For ~<...~n,m:;...~>: the first clause is written only if the rest would come within n of column m."
  [{:keys [clauses separators] :as directive} parameters args]
  (let [line-break (with-out-str (run-clause (first clauses) args))
        [spare width] (parameter-values (first separators) args)
        text (justified-text (update directive :clauses rest) parameters args)]
    (str (when (> (+ (layout-column) (or spare 0) (count text)) (or width *print-right-margin* 72)) line-break)
         text)))

(defn- character-text [c spelled? readably?]
  (let [literal (pr-str c)]
    (cond
      (and spelled? (> (count literal) 2)) (clojure.string/capitalize (subs literal 1))
      (and readably? (not spelled?)) literal
      :else (print-str c))))

(defn- directive-text
  "What a directive that only writes text writes."
  [{:keys [letter colon? at?] :as directive} [n :as parameters] args]
  (case letter
    (\A \S) (padded-text (value-text (take-argument args) (= letter \S)) parameters at?)
    (\D \B \O \X) (integer-text (take-argument args) ({\D 10 \B 2 \O 8 \X 16} letter) parameters colon? at?)
    \R (let [x (take-argument args)]
         (cond
           n (integer-text x n (rest parameters) colon? at?)
           at? (roman-text x colon?)
           colon? (ordinal-text x)
           :else (cardinal-text x)))
    \F (fixed-text (take-argument args) parameters at?)
    \E (exponential-text (take-argument args) parameters at?)
    \$ (money-text (take-argument args) parameters colon? at?)
    \C (character-text (take-argument args) colon? at?)
    \P (do (when colon? (skip-arguments args -1))
           (if (= 1 (take-argument args)) (if at? "y" "") (if at? "ies" "s")))
    (\% \| \~) (pad-left "" (or n 1) ({\% \newline \| \formfeed \~ \~} letter))
    \& (pad-left "" (- (or n 1) (if (= 0 (layout-column)) 1 0)) \newline)
    \T (tab-text parameters at?)
    \< ((if (:colon? (first (:separators directive))) wrapped-text justified-text) directive parameters args)
    \G (general-text (take-argument args) parameters at?)
    (directive-error directive (str "Directive \"" letter "\" is undefined"))))

(defn- run-choice [{:keys [clauses separators colon? at?]} index args]
  (run-clause (cond
                colon? (get clauses (if (take-argument args) 1 0))
                at? (when (take-argument args)
                      (skip-arguments args -1)
                      (first clauses))
                :else (get clauses (or index (take-argument args)) (when (:colon? (peek separators)) (peek clauses))))
              args))

(defn- run-iteration [{:keys [clauses closer colon? at?]} limit args]
  (let [body (or (not-empty (first clauses)) (read-control (take-argument args)))
        source (if at? args (argument-list (take-argument args)))
        sublist (fn [] (doto (argument-list (when (pos? (arguments-left source)) (take-argument source)))
                         (vswap! assoc :outer source)))]
    (loop [turns 0 previous nil]
      (when (and (or (pos? (arguments-left source)) (and (zero? turns) (:colon? closer)))
                 (not= turns limit))
        (let [place (:at @source)]
          (when (and (= place previous) (not limit))
            (throw (RuntimeException. "%{ construct not consuming any arguments: Infinite loop!")))
          (when-not (if colon? (= :stop-all (run-clause body (sublist))) (run-clause body source))
            (recur (inc turns) place)))))))

(defn- run-block [{:keys [clauses separators colon? at?]} args]
  (let [[opening body closing] (if (next clauses) clauses [nil (first clauses)])
        text (fn [clause default] (if clause (apply str clause) (when colon? default)))
        per-line? (:at? (first separators))
        inner (if at? args (argument-list (take-argument args)))]
    (pprint-logical-block :prefix (text opening "(") :per-line-prefix (when per-line? (text opening "(")) :suffix (text closing ")")
      (run-clause body inner))))

(defn- escape [[a b c] colon? args]
  (when (cond
          c (<= a b c)
          b (= a b)
          a (= a 0)
          :else (not (pos? (arguments-left (if colon? (:outer @args args) args)))))
    (if colon? :stop-all :stop)))

(defn- run-directive [{:keys [letter colon? at? clauses closer] :as directive} [n :as parameters] args]
  (case (if (and (= letter \<) (:colon? closer)) :block letter)
    :block (run-block directive args)
    \[ (run-choice directive n args)
    \{ (run-iteration directive n args)
    \^ (escape parameters colon? args)
    \* (skip-arguments args (cond at? (- (or n 0) (:at @args)) colon? (- (or n 1)) :else (or n 1)))
    \? (let [clause (read-control (take-argument args))]
         (run-clause clause (if at? args (argument-list (take-argument args))))
         nil)
    \( (let [text (java.io.StringWriter.)
             ending (binding [*out* (get-pretty-writer text)]
                      (let [ending (run-clause (first clauses) args)] (layout-release) ending))]
         (emit (recased-text (str text) colon? at?))
         ending)
    \W (when (binding [*print-pretty* (or colon? *print-pretty*)
                       *print-length* (when-not at? *print-length*)
                       *print-level* (when-not at? *print-level*)]
               (write-out (take-argument args)))
         :stop)
    \_ (layout-break (if colon? (if at? :mandatory :fill) (if at? :miser :linear)))
    \I (layout-indent (or n 0) (not colon?))
    (emit (directive-text directive parameters args))))

(defn cl-format
  "Formats args by a Common Lisp control string such as \"~r item~:p\". writer is a writer, true for *out*, or nil to get a string."
  [writer format-in & args]
  (let [clause (read-control format-in)]
    (call-with-destination writer (fn [target] (call-with-layout target #(run-clause clause (argument-list args)))))))

(defmacro formatter
  "A function of a writer and arguments that calls cl-format with this control string."
  [format-in]
  `(let [control# ~format-in]
     (fn [writer# & args#] (apply cl-format writer# control# args#))))

(defmacro formatter-out
  "Like formatter, for a function that always writes to *out*."
  [format-in]
  `(partial (formatter ~format-in) true))
