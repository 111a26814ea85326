;;; every-kind-with-every-kind
(defn outcome [f & args]
  (try (let [x (apply f args)] (if (number? x) (str (pr-str x) ":" (.getSimpleName (class x))) (pr-str x)))
       (catch NullPointerException _ "NPE")
       (catch ClassCastException _ "CCE")
       (catch Exception e (str "<" (ex-message e) ">"))))
(def kinds [0 7 -3 (int 2) (byte -5) 9223372036854775807 4N (biginteger -6) 7/2 -1/3 2.50M 0M -1.5 (float 0.1) ##NaN ##Inf nil "1"])
(doseq [op '[+ - * / quot rem mod max min < >= == = +' *']
        x kinds]
  (apply println op (pr-str x) "|" (mapv #(outcome @(resolve op) x %) kinds)))
(doseq [x (filter number? kinds)]
  (prn x (mapv #(outcome (comp long compare) x %) (filter number? kinds))))
;;; every-function-of-one-number
(defn outcome [f x]
  (try (let [x (f x)] (if (number? x) (str (pr-str x) ":" (.getSimpleName (class x))) (pr-str x)))
       (catch NullPointerException _ "NPE")
       (catch ClassCastException _ "CCE")
       (catch Exception e (str "<" (ex-message e) ">"))))
(def samples [0 1 -1 128 -129 40000 2147483648 9007199254740993 Long/MAX_VALUE Long/MIN_VALUE (int -7) (short 3) (byte 0)
              0N 5N 9223372036854775808N (biginteger 65) (biginteger -99999999999999999999N) 7/2 -1/3 100000000000000000000/3
              0.00M 65.90M -1E+3M 1E+30M 9007199254740993.5M 0.0 -0.0 65.9 -0.5 127.5 3e9 1e19 9.223372036854776E18 1e300 (float 1.1) (float 1e20)
              ##NaN ##Inf ##-Inf \a \u00c8 "12" "1.5" :k nil true])
(doseq [op '[+ - * +' -' inc dec inc' dec' abs max < == zero? pos? neg? even? odd? number? integer? int? pos-int? neg-int? nat-int?
             double? float? ratio? decimal? rational? NaN? infinite? byte short int long float double num bigint biginteger bigdec
             rationalize numerator denominator unchecked-byte unchecked-short unchecked-int unchecked-long unchecked-float
             unchecked-double unchecked-negate-int unchecked-inc-int bit-not str]]
  (apply println op "|" (mapv #(outcome @(resolve op) %) samples)))
(doseq [f [#(long (char %)) #(long (unchecked-char %)) #(long (hash %)) #(long (.hashCode %)) #(.intValue %) #(.longValue %) #(.shortValue %) #(.byteValue %) #(.floatValue %) #(.doubleValue %)]]
  (apply println (mapv #(outcome f %) (filter number? samples))))
;;; literals
(doseq [text ["0" "-0" "+5" "007" "08" "0x" "0xFF" "-0Xff" "0xFFN" "017N" "1n" "2r102" "36rZZ" "37r1" "1r0" "2r" "2R11" "16rFFN" "36rN" "-8r17" "02r1"
              "1/2" "-2/4" "+4/2" "1/0" "0/5" "1/-2" "01/02" "1/2N" "1.5/2" "18446744073709551616/2" "9223372036854775808" "-9223372036854775808"
              "1." "1.e2" "1e" "1e+2" "1E-2" "01.5" "09.5" "09e1" "1e400" "-1e-400" "1.5N" "1.5.2" "1f" "1d" "1L" "1_000" "1M" "1.M" "-0.0M" "+1.50M" "09M" "1e3M"
              "1.5e-10M" "1m" "0x1M" "1e99999999999M" ".5" "-.5" "+" "-" "-a" "+1a" "1a" "1:a"
              "a/b" "a/b/c" "/" "a//" "//" "/a" "a/" "a/1" "a.b/c.d" ":a" ":1" ":1/a" ":a/1" ":/" ":/a" ":a/" "://" ":a//" ":" "::" ":::a" "a:" ":a:" "a:b" "a::b" ":a::b"
              "a:/b" ":a:/b" "a/:b" "::a" "::1" "::a/b" "::/" "::user/a" ":a/b/c" "a#" "a'b" "nil/a" ":nil" "é" "a//b"
              "\\a" "\\ab" "\\newline" "\\u0041" "\\u41" "\\u004g" "\\u00411" "\\ud800" "\\u" "\\o" "\\o101" "\\o400" "\\o8" "\\o1234" "\\o18" "\\Space"]]
  (println text "=>"
           (try (let [x (read-string text)] (pr-str x (class x) (when (or (symbol? x) (keyword? x)) [(namespace x) (name x)])))
                (catch Exception e (str (.getName (class e)) ": " (ex-message e))))))
;;; arities-and-edges
(show (+) (*) (+') (*') (/ 4) (/ 0) (/ 0.5) (/ 2/3) (/ 8M) (- 10 1 2 3) (/ 60 2 3 4) (< 1 2 3 3) (<= 1 2 3 3) (> 3 2 1) (== 1 1.0 1M 1N) (< 2 1 nil) (max 1 2.0 3/2) (min 1 1.0) (max 1.0 1)
      (max 0.0 -0.0) (max -0.0 0.0) (min 0.0 -0.0) (min -0.0 0.0) (max 1 ##NaN 2) (apply - []) (apply < []) (apply max []) (apply bit-and [1])
      (+ 9007199254740991 1) (- -9007199254740991 2) (* 3037000500 3037000500) (* 3037000499 3037000499) (* -1 Long/MIN_VALUE) (*' -1 Long/MIN_VALUE)
      (/ Long/MIN_VALUE -1) (/ Long/MIN_VALUE 2) (quot Long/MIN_VALUE -1) (rem Long/MIN_VALUE -1) (mod Long/MIN_VALUE 7) (- -1 Long/MIN_VALUE)
      (-' 0 Long/MIN_VALUE) (-' -1 Long/MIN_VALUE) (= 9007199254740993 (+ 9007199254740992 1)) (== 9007199254740993 9007199254740992.0)
      (mod -0.0 1) (rem -4.0 2) (quot -1.0 2) (mod 5.5 -2) (quot 1e300 7) (rem 1e300 7) (- 0.0) (- 0 0.0) (* -1 0.0) (* -1 0) (= 0.0 -0.0) (compare 0.0 -0.0)
      (= (float 0.5) 0.5) (= (float 0.1) 0.1) (= 1.0M 1.00M) (.equals 1.0M 1.00M) (.equals 1 (int 1)) (.equals 1N 1) (.equals 0.0 -0.0) (.equals (float 1) 1.0)
      (set [1 (int 1) 1N (biginteger 1) (byte 1) 1.0 1M 1.00M]) (get {1 :a} (int 1)) (get {(int 1) :a} 1) (case (int 1) 1 :one :other) ([:a :b] (int 1))
      (identical? (int 1) (int 1)) (sort [3 1/2 2.5 1M (int 2) 0N]) (double 2/3) (float 1/3) (* 1.0 1/3) (+ (float 0.1) (float 0.2))
      (unchecked-add Long/MAX_VALUE 1) (unchecked-subtract Long/MIN_VALUE 1) (unchecked-multiply 6364136223846793005 1442695040888963407) (unchecked-negate Long/MIN_VALUE)
      (unchecked-dec Long/MIN_VALUE) (unchecked-add 1.5 1/2) (unchecked-inc 1N) (unchecked-add-int 2147483647 1) (unchecked-subtract-int -2147483648 1)
      (unchecked-multiply-int 123456789 987654321) (unchecked-dec-int -2147483648) (unchecked-divide-int -7 2) (unchecked-divide-int -2147483648 -1)
      (unchecked-divide-int 1 0) (unchecked-remainder-int -7 2) (unchecked-remainder-int 1 0) (unchecked-add-int 3000000000 1) (unchecked-add-int 1.5 1)
      (bigint "0x1") (bigint "") (bigint "1-") (bigint "12345678901x") (bigint 1e23) (bigdec "1e") (bigdec "") (bigdec ".") (bigdec "1.2.3") (bigdec " 1") (bigdec "-.5e+2") (bigdec "1e1.5")
      (rationalize 1e-5) (rationalize 1e21) (rationalize 100.0) (rand-int 0) (rand-int 1) (rand 0) (class (rand 1/2)) (into (sorted-set) (for [_ (range 300)] (rand-int 5))))
(show-class (rand nil) (rand-int "a") (rand-int 1e30))
;;; parsing
(doseq [text ["1" "+1" "-0" "007" " 1" "1 " "" "-" "1.5" "1e3" "1." ".5" "." "1N" "0x10" "0x1.8p1" "-0x.1P-2f" "1f" "1.5D" "NaN" "-Infinity" "+NaN" "inf" "1e" "1_0" "٤٢"
              "9223372036854775807" "9223372036854775808" "4.9e-324" "2e-324" "1e309" "true" "false" "TRUE" "1.2.3"]]
  (prn text (parse-long text) (parse-double text) (parse-boolean text)))
(show (parse-long nil) (parse-long 1) (parse-double :a) (parse-boolean true) (parse-long \1))
;;; bits
(def patterns [0 1 -1 5 (int -6) 4294967295 -4294967297 9007199254740991 -9007199254740991 Long/MAX_VALUE Long/MIN_VALUE])
(doseq [op '[bit-and bit-or bit-xor bit-and-not] x patterns]
  (apply println op x "|" (mapv #(@(resolve op) x %) patterns)))
(doseq [op '[bit-shift-left bit-shift-right unsigned-bit-shift-right bit-set bit-clear bit-flip bit-test] x patterns]
  (apply println op x "|" (mapv #(@(resolve op) x %) [0 1 31 32 53 63 64 -1])))
(show (bit-and 7 6 12) (bit-or 1 2 4) (bit-xor 1 3 7) (bit-and-not 15 1 2) (bit-and 1.0 1) (bit-or 1 1N) (bit-shift-left 1N 1) (bit-test 1/2 1) (bit-set 1 "a") (bit-xor true false))
(show-class (bit-and nil 1) (bit-shift-left 1 nil))
;;; precision
(show *math-context* (with-precision 5 (/ 1M 3)) (with-precision 2 (+ 1.234M 0)) (with-precision 2 (- 1M 1.234M)) (with-precision 2 (- 1.234M)) (with-precision 2 (abs -1.234M))
      (with-precision 2 (* 99.9M 1)) (with-precision 3 (inc 999.9M)) (with-precision 4 (+ 1/3 1M)) (with-precision 4 (bigdec 2/3)) (with-precision 10 (/ 1M 4))
      (with-precision 2 (/ 10000M 1)) (with-precision 2 (quot 1000M 3)) (with-precision 5 (rem 10.5M 3)) (with-precision 0 (/ 1M 3)) (with-precision -1 1) (with-precision 3)
      (with-precision 3 (str *math-context*)) (with-precision 1 :rounding UNNECESSARY (* 1.5M 1)) (with-precision 2 (* 1.234 1)) (with-precision 2 (bigdec 1.234))
      (binding [*math-context* java.math.MathContext/DECIMAL32] (/ 2M 3)) (with-precision 3 @(future (/ 2M 3))) (first (with-precision 3 (for [x [1M]] (/ x 3)))))
(doseq [mode '[UP DOWN CEILING FLOOR HALF_UP HALF_DOWN HALF_EVEN]]
  (prn mode (eval `(with-precision 1 :rounding ~mode (mapv #(* % 1) [5.5M 2.5M 1.6M 1.1M 1.0M -1.1M -1.6M -2.5M -5.5M 9.9M])))))
;;; printing-doubles-and-floats
(prn 1e7 9999999.0 0.001 9.99e-4 1e21 1e22 1e23 2e23 8.41e21 5e-324 1e-323 2e-3 1.7976931348623157E308 2.2250738585072014E-308 (+ 0.1 0.2) 123456789012345678.0 100.0)
(apply prn (map #(Math/scalb 1.0 (int %)) (range -1074 1024 13)))
(apply prn (map #(float (Math/scalb 1.0 (int %))) (range -149 128 3)))
(let [random (java.util.Random. 1)]
  (apply prn (repeatedly 100 #(Double/longBitsToDouble (.nextLong random))))
  (apply prn (repeatedly 100 #(Float/intBitsToFloat (.nextInt random))))
  (apply prn (repeatedly 100 #(double (bit-shift-right (.nextLong random) (.nextInt random 20))))))
(prn (str ##Inf) (str ##NaN) (str (float ##NaN)) (unchecked-float 1e300) (str 1N) (str 1.50M) (str 1/2) (str [1N 1M]) (print-str 1N 1M (biginteger 1) ##Inf))
;;; primitive-doubles
(def boxed 1.0)
(def zero 0)
(defn ratio [a b] (/ a b))
(defn hinted [^double a b] (/ a b))
(defn half ^double [x] (/ x 2.0))
(show (ratio 1.0 0) (ratio 1.0 0.0) (hinted 1 0) (apply / [1.0 0.0]) (/ boxed 0) (/ boxed 0.0) (/ 1.0 zero) (/ zero 0.0) (/ (float 1) 0) (/ (double boxed) zero) (/ (* boxed 2.0) 0) (/ (* boxed 2) 0)
      (/ 0.0) (/ 1M 0.0) (/ 1.0 2 0) (/ boxed 2 0) (/ (max 1.0 2) 0) (/ (max 1.0 2.0) 0) (/ (quot 5.0 2) 0) (/ (mod 5.0 2) 0) (/ (Math/sqrt boxed) 0) (/ (Math/abs boxed) 0) (/ (Math/abs -1.0) 0)
      (/ (if boxed 1.0 2.0) 0) (/ (Double/parseDouble "1") 0) (/ Math/PI 0) (/ ^double boxed 0) (/ (half 1) 0) (/ (aget (double-array [1]) 0) 0) (let [x 1.0 y (- x)] (/ y 0)) (let [x boxed] (/ x 0))
      (loop [sum 0.0 n 0] (/ sum n)) (-> 1.0 inc (/ 0)) (/ (let [x 1] (* x 1.5)) 0)
      (int 3e9) (int (identity 3e9)) (int ##Inf) (int ##NaN) (int 2147483647.5) (int (Math/pow 2 31)) (int -2.9) (short 1e9) (byte 127.5) (byte (identity 127.5)) (byte ##NaN) (char -0.5) (char 97.5) (long 1e19))
(show (int (identity nil)) (long (identity nil)) (double (identity nil)) (char (identity nil)) (bit-and (identity nil) 1) (inc (identity nil)))
;;; small-integers-elsewhere
(show (range (int 3)) (map class (range (int 1) (int 3))) (take (short 2) "abc") (nth "abc" (byte 1)) (subs "abc" (int 1)) (assoc [1 2] (int 0) :a) (char (+ (int \a) 1)) (map int "az") (apply + (map int "az"))
      (frequencies [1 (int 1) 1N]) (zipmap (map int (range 12)) (range)) (contains? #{97} (int \a)) (sort-by int "cab") (sort (fn [a b] (int (- b a))) [1 3 2]) (distinct [(byte 1) 1]) (dotimes [i (int 2)] (print i))
      (format "%d %x %c %.2f %s %,.1f" (int 5) (byte -1) (int 97) (float 1.005) (float 0.1) 1234.56M) (= [1 2] [(int 1) (short 2)]) (hash [(int 1)]) (.indexOf [1 2] (int 2)) (.charAt "abc" (int 1))
      (eval (list + (int 1) (float 1.5) 1M)) (instance? Byte (byte 1)) (instance? Long (int 1)) (instance? Float (float 1)) (loop [i (int 0)] (if (< i 3) (recur (inc i)) i))
      (binding [*print-dup* true] (pr-str 1 1N 1.5M 1/2 1.5 (int 1) (biginteger 1) (float 1))))
