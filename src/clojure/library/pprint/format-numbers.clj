;; Numbers as the directives of cl-format write them. Each function returns a string.

(defn- sign-of [n always?]
  (cond (neg? n) "-" always? "+" :else ""))

(defn- whole-number? [x]
  (and (number? x) (or (integer? x) (and (not (ratio? x)) (Double/isFinite (double x)) (zero? (rem x 1))))))

(defn- integer-text [x base [width fill comma group] commas? signed?]
  (pad-left (if (whole-number? x)
              (let [digits (digits-in-base (abs (bigint x)) base)
                    groups (when commas? (partition-all (or group 3) (reverse digits)))]
                (apply str (sign-of x signed?) (if groups (reverse (flatten (interpose (or comma \,) groups))) digits)))
              (print-str x))
            (or width 0)
            (or fill \space)))

(defn- small-number-words [n]
  (let [units ["zero" "one" "two" "three" "four" "five" "six" "seven" "eight" "nine" "ten" "eleven" "twelve"]
        stems [nil nil "twen" "thir" "four" "fif" "six" "seven" "eigh" "nine"]
        then (fn [joint remainder] (when (pos? remainder) (str joint (small-number-words remainder))))]
    (cond
      (< n 13) (units n)
      (< n 20) (str (stems (- n 10)) "teen")
      (< n 100) (str (if (<= 40 n 49) "for" (stems (quot n 10))) "ty" (then "-" (rem n 10)))
      :else (str (units (quot n 100)) " hundred" (then " " (rem n 100))))))

(defn- cardinal-text [n]
  (let [scales (list* "" " thousand" (map #(str " " % "illion") (re-seq #"\w+" "m b tr quadr quint sext sept oct non dec undec duodec tredec quattuordec quindec sexdec septendec octodec novemdec vigint")))
        groups (map #(long (rem % 1000)) (take-while pos? (iterate #(quot % 1000) (abs (bigint n)))))]
    (cond
      (zero? n) "zero"
      (> (count groups) (count scales)) (integer-text n 10 nil true false)
      :else (->> (map #(when (pos? %1) (str (small-number-words %1) %2)) groups scales)
                 (remove nil?)
                 reverse
                 (clojure.string/join ", ")
                 (str (when (neg? n) "minus "))))))

(defn- ordinal-text [n]
  (clojure.string/replace (cardinal-text n) #"\w+$"
                          #(or ({"one" "first" "two" "second" "three" "third" "five" "fifth" "eight" "eighth" "nine" "ninth" "twelve" "twelfth"} %)
                               (str (clojure.string/replace % #"y$" "ie") "th"))))

(defn- roman-text [n additive?]
  (if (< 0 n 4000)
    (let [shapes ["" "a" "aa" "aaa" (if additive? "aaaa" "ab") "b" "ba" "baa" "baaa" (if additive? "baaaa" "ac")]]
      (apply str (mapcat (fn [unit letters] (map (zipmap "abc" letters) (shapes (long (rem (quot n unit) 10)))))
                         [1000 100 10 1]
                         ["M" "CDM" "XLC" "IVX"])))
    (integer-text n 10 nil true false)))

(defn- magnitude
  "The size of x as a BigDecimal with the digits that x prints with."
  [x]
  (.stripTrailingZeros (.abs (if (ratio? x) (with-precision 16 (/ (bigdec (numerator x)) (denominator x))) (bigdec x)))))

(defn- rounded-text [size places]
  (str (.toPlainString (.setScale size (int places) java.math.RoundingMode/HALF_UP)) (when (zero? places) ".")))

(defn- fit-field [text width overflow fill]
  (if (and width overflow (> (count text) width))
    (pad-left "" width overflow)
    (pad-left text (or width 0) (or fill \space))))

(defn- fixed-text [x [width places scale overflow fill] signed?]
  (let [size (.movePointRight (magnitude x) (int (or scale 0)))
        sign (sign-of x signed?)
        whole-digits (max 0 (- (.precision size) (.scale size)))
        needed (max 1 (.scale size))
        digits (rounded-text size (or places (if width (max 0 (min needed (- width (count sign) whole-digits 1))) needed)))
        crowded? (and width (< size 1) (> (+ (count sign) (count digits)) width))]
    (fit-field (str sign (if crowded? (clojure.string/replace digits #"^0" "") digits)) width overflow fill)))

(defn- exponential-text [x [width places exponent-digits scale overflow fill marker] signed?]
  (let [size (magnitude x)
        scale (or scale 1)
        places (if places (if (pos? scale) (- (inc places) scale) places) (max 1 (- (.precision size) scale)))
        shown (.round size (java.math.MathContext. (int (max 1 (+ places scale)))))
        exponent (if (zero? x) 0 (- (.precision shown) (.scale shown) scale))]
    (fit-field (str (sign-of x signed?) (rounded-text (.movePointLeft shown (int exponent)) (max 0 places))
                    (or marker \E) (sign-of exponent true) (pad-left (str (abs exponent)) (or exponent-digits 0) \0))
               width overflow fill)))

(defn- general-text
  "Fixed notation, with blanks where an exponent would stand, if the digits reach the point. Otherwise exponential."
  [x [width digits exponent-digits _ overflow fill :as parameters] signed?]
  (let [size (magnitude x)
        whole-digits (if (zero? x) 0 (- (.precision size) (.scale size)))
        digits (or digits (max (.precision size) (min whole-digits 7)))
        blanks (+ 2 (or exponent-digits 2))]
    (if (<= 0 whole-digits digits)
      (str (fixed-text x [(some-> width (- blanks)) (- digits whole-digits) nil overflow fill] signed?)
           (pad-left "" blanks \space))
      (exponential-text x parameters signed?))))

(defn- money-text [x [places whole-digits width fill] sign-first? signed?]
  (let [places (or places 2)
        digits (pad-left (rounded-text (magnitude x) places) (+ (or whole-digits 1) 1 places) \0)
        sign (sign-of x signed?)]
    (if sign-first?
      (str sign (fit-field digits (- (or width 0) (count sign)) nil fill))
      (fit-field (str sign digits) width nil fill))))
