;;; boxes
(show [Long/MAX_VALUE Long/MIN_VALUE Integer/MAX_VALUE Integer/MIN_VALUE Short/MAX_VALUE Short/MIN_VALUE Byte/MAX_VALUE Byte/MIN_VALUE Long/SIZE Integer/BYTES]
      [Double/MAX_VALUE Double/MIN_VALUE Double/MIN_NORMAL Double/NaN Double/NEGATIVE_INFINITY Float/MAX_VALUE Float/MIN_VALUE Float/MIN_NORMAL Float/POSITIVE_INFINITY]
      [Long/TYPE Integer/TYPE Double/TYPE Boolean/TYPE Boolean/TRUE Boolean/FALSE] (inc Integer/MAX_VALUE)
      (map class [Integer/MAX_VALUE Byte/MIN_VALUE Float/NaN (Integer/parseInt "1") (Short/parseShort "1") (Long. "1") (Integer. 1) (Float. 1.5) (Double/valueOf "1")])
      (Integer/parseInt "-2147483648") (Integer/parseInt "2147483648") (Integer/parseInt "") (Integer/parseInt " 1") (Integer/parseInt "1.5") (Integer/parseInt nil) (Integer/parseInt \1)
      (Integer/parseInt "ff" 16) (Integer/parseInt "12" 2) (Integer/parseInt "1" 1) (Integer/parseInt "1" 37) (Integer/parseInt "" 2) (Long/parseLong "-Zz" 36) (Long/parseLong "9223372036854775808")
      (Byte/parseByte "128") (Short/parseShort "99999999999") (Integer/valueOf "101" 2) (Integer/decode "0x1F") (Long/decode "-017") (Integer/decode "#ff") (Integer/decode "") (Integer/decode "0x-1")
      (Integer/parseUnsignedInt "4294967295") (Integer/parseUnsignedInt "4294967296") (Long/parseUnsignedLong "-1") (Long/parseUnsignedLong "ffffffffffffffff" 16)
      (Integer. 1.5) (Integer. \a) (Integer. 3000000000) (Long. (int 1)) (Long. 1N) (Double. 1) (Short. 1) (Short. (short 1)) (Integer/valueOf 1.5) (Double/valueOf 1) (identical? (Integer. 1) (Integer. 1))
      (Integer/toString 255 16) (Integer/toString -255 99) (Long/toString 5) (Integer/toBinaryString -1) (Long/toHexString -1) (Integer/toOctalString 64) (Integer/toBinaryString 3000000000)
      (Long/toUnsignedString -1) (Integer/toUnsignedLong -1) (Byte/toUnsignedInt (byte -1)) (Long/divideUnsigned -1 2) (Integer/remainderUnsigned -1 7) (Long/compareUnsigned -1 1)
      (Integer/compare 1 5) (Byte/compare 1 5) (Integer/sum 2147483647 1) (Long/max 1 2) (Integer/min 1 2) (Long/signum -9) (Long/hashCode -1) (.compareTo 1 2) (.compareTo (short 9) (short 2))
      (for [x [0 1 -1 40 -2147483648]] [(Integer/bitCount x) (Integer/highestOneBit x) (Integer/lowestOneBit x) (Integer/numberOfLeadingZeros x) (Integer/numberOfTrailingZeros x) (Integer/reverse x) (Integer/reverseBytes x) (Integer/rotateLeft x 33) (Integer/rotateRight x 4)])
      (for [x [0 -1 40]] [(Long/bitCount x) (Long/highestOneBit x) (Long/numberOfLeadingZeros x) (Long/numberOfTrailingZeros x) (Long/reverse x) (Long/reverseBytes x) (Long/rotateRight x 4)])
      (Double/parseDouble " 1.5e3d ") (Double/parseDouble "") (Double/parseDouble " x ") (Double/parseDouble "1.2.3") (Double/parseDouble nil) (Float/parseFloat "0.1") (Float/parseFloat "1e50")
      (Double/isNaN 1) (Double/isNaN ##NaN) (Double/isInfinite ##-Inf) (Double/isFinite 1/2) (Float/isNaN Float/NaN) (.isNaN ##NaN) (.isInfinite 1.0) (.isNaN 1) (Double/toString 1) (Float/toString 0.1)
      (Double/compare 0.0 -0.0) (Double/compare ##NaN ##Inf) (Double/compare 1 ##NaN) (.compareTo 1.0 2.0) (Double/max 1 2) (Float/sum 0.1 0.2) (Double/hashCode 1.5)
      (Double/doubleToLongBits 1.5) (Double/doubleToLongBits ##NaN) (Double/longBitsToDouble 1) (Float/floatToIntBits -1.5) (Float/intBitsToFloat 1065353216)
      (for [x [0.0 -0.0 1.0 0.1 -255.5 4.9e-324 ##NaN]] (Double/toHexString x)) (Float/toHexString 0.1) (Float/toHexString Float/MIN_VALUE)
      (Boolean/parseBoolean "TRUE") (Boolean/parseBoolean "yes") (Boolean/parseBoolean nil) (Boolean/valueOf "true") (Boolean/valueOf false) (Boolean. "true") (Boolean. "no") (Boolean. 1)
      (Boolean/toString true) (Boolean/compare true false) (Boolean/logicalXor true true) (Boolean/hashCode true) (.booleanValue true) (.compareTo false true)
      (.numerator 2/3) (.-denominator 2/3) (.decimalValue 1/8) (.decimalValue 1/3) (.bigIntegerValue 7/2) (.compareTo 1/2 1) (.toBigInteger 5N) (.toBigDecimal 5N) (.bitLength 255N) (.add 1N 2N) (.pow 2N 2))
(show-class (.compareTo 1 2.0) (.compareTo 1M 1) (Integer/toBinaryString \a) (Math/sqrt nil) (.add (biginteger 1) 1) (.add 1M nil))
;;; math
(show Math/PI Math/E (for [x [2 10 -0.001 64 1e300 6.1364]] (Math/cbrt x)) (Math/abs -1) (Math/abs -0.0) (Math/abs Long/MIN_VALUE) (Math/abs Integer/MIN_VALUE) (class (Math/abs (float -1))) (Math/abs -1/2) (Math/abs -1N) (Math/absExact Long/MIN_VALUE)
      (Math/max 1 2) (Math/min 0.0 -0.0) (Math/max 1 2.0) (Math/max ##NaN 1.0) (Math/round 1) (Math/round 1/2) (class (Math/round (float 1.5))) (Math/sqrt 4N) (Math/sqrt "4") (Math/pow 2 1/2) (Math/floor 7/2)
      (Math/signum -2.5) (Math/signum 1) (Math/floorDiv -7 2) (Math/floorMod -7 2) (Math/floorMod 7 -2) (Math/floorDiv 1 0) (Math/floorMod 5.0 3) (Math/addExact Long/MAX_VALUE 1)
      (Math/addExact Integer/MAX_VALUE (int 1)) (Math/multiplyExact 3 4) (Math/negateExact Long/MIN_VALUE) (Math/toIntExact 3000000000) (Math/multiplyHigh Long/MAX_VALUE 4)
      (Math/ulp (float 1)) (Math/nextUp (float 1)) (Math/nextAfter 1.0 0.0) (Math/getExponent (float 8)) (Math/copySign 1.0 -0.0) (Math/fma 0.1 10.0 -1.0) (< -1 (Math/random) 1)
      (for [x (range -25 26)] (Math/pow 10 x)) (for [x (range -5 23)] (Math/log10 (Math/pow 10 x))) (for [x [8 27 64 1000]] (Math/pow x 1/3)) (/ (Math/log 1000) (Math/log 10)) (Math/pow 1.05 30)
      (for [x (range 0 361 15)] (Math/sin (Math/toRadians x))) (for [x (range 0 361 15)] (Math/cos (Math/toRadians x))) (for [x (range 0 181 15)] (Math/tan (Math/toRadians x))) (for [x (range -5 11)] (Math/exp x)))
;;; clojure-math
(require '[clojure.math :as m])
(defn outcome [f & args]
  (try (pr-str (apply f args)) (catch NullPointerException _ "NPE") (catch ClassCastException _ "CCE") (catch Exception e (str "<" (ex-message e) ">"))))
(prn m/E m/PI (< -1 (m/random) 1))
(doseq [f '[sin cos tan asin acos atan sinh tanh exp expm1 log log10 log1p sqrt cbrt ceil floor rint round to-radians to-degrees signum ulp next-up next-down
            get-exponent increment-exact decrement-exact negate-exact]]
  (apply println f (mapv #(outcome @(resolve (symbol "clojure.math" (name f))) %)
                        [0 -0.0 1 -1 1/2 -0.5 4.5 -3.5 27 0.49999999999999994 4.9e-324 1e300 Long/MIN_VALUE ##Inf ##-Inf ##NaN nil "1"])))
(prn (map m/cosh [0 0.5 -2 27 1e300 ##-Inf ##NaN]))
(def pairs [0 -0.0 1 -1 2 -3 0.5 7 ##Inf ##NaN])
(doseq [f '[pow atan2 hypot IEEE-remainder copy-sign next-after scalb floor-div floor-mod add-exact subtract-exact multiply-exact] x pairs]
  (apply println f x "|" (mapv #(outcome @(resolve (symbol "clojure.math" (name f))) x %) pairs)))
;;; big-integers
(def a (BigInteger. "123456789012345678901234567890"))
(def b (biginteger -97))
(show [(.add a b) (.subtract a b) (.multiply a b) (.divide a b) (.remainder a b) (.mod b a) (.gcd a (biginteger -90)) (.min a b) (.max a b) (.and a b) (.or a b) (.xor a b) (.andNot a b)]
      [(.abs b) (.negate a) (.not b) (.sqrt a) (.pow b 11) (.shiftLeft b 70) (.shiftRight b 2) (.shiftLeft a -3) (.signum b) (.bitLength b) (.bitCount b) (.getLowestSetBit a) (.compareTo a b)]
      [(.testBit b 99) (.setBit a 0) (.clearBit b 0) (.flipBit b 64) (.toString a 36) (.toString b 2) (.toString b) (vec (.divideAndRemainder a b)) (vec (.sqrtAndRemainder a))]
      (.divide a BigInteger/ZERO) (.mod a b) (.pow a -1) (.sqrt b) (.testBit a -1) (.modPow b a (biginteger 1000003)) (.modPow BigInteger/TWO b (biginteger 101)) (.modPow a BigInteger/ZERO BigInteger/ONE)
      (.modInverse b BigInteger/TEN) (.modInverse BigInteger/TWO BigInteger/TEN) (for [n (concat (range -3 60) [561 3215031751 2305843009213693951]) :when (.isProbablePrime (biginteger n) 20)] n)
      (.nextProbablePrime a) (.nextProbablePrime b) (.longValueExact a) (.intValueExact b) (.byteValueExact (biginteger 128)) (for [n [0 127 128 -128 -129 65536]] (vec (.toByteArray (biginteger n))))
      (BigInteger. (.toByteArray b)) (BigInteger. 1 (.toByteArray b)) (BigInteger. "-ff" 16) (BigInteger. "12" 2) (BigInteger. "1" 99) (BigInteger. 1) (BigInteger. 70 (java.util.Random. 1)) (BigInteger/valueOf 5)
      (class (+ a 1)) (= a (bigint a)) (= (hash a) (hash (bigint a))))
;;; big-decimals
(import '[java.math MathContext RoundingMode])
(def amounts [0M 0.000M 0E+2M 1M -1.50M 3M 0.125M 1E+3M 123456.789M 1E-8M 99.99M])
(defn outcome [f & args] (try (str (apply f args)) (catch ArithmeticException e (str "<" (ex-message e) ">"))))
(def three (MathContext. 3))
(doseq [f [#(.add %1 %2 three) #(.subtract %1 %2) #(.multiply %1 %2 three) #(.divide %1 %2) #(.divide %1 %2 three) #(.divide %1 %2 2 RoundingMode/HALF_EVEN) #(.divide %1 %2 RoundingMode/UP)
           #(.divideToIntegralValue %1 %2) #(.divideToIntegralValue %1 %2 three) #(.remainder %1 %2) #(.remainder %1 %2 three) #(.compareTo %1 %2) #(.max %1 %2)]
        x amounts]
  (apply println x "|" (mapv #(outcome f x %) amounts)))
(doseq [f [#(.toPlainString %) #(.toEngineeringString %) #(.stripTrailingZeros %) #(.scale %) #(.precision %) #(.unscaledValue %) #(.signum %) #(.ulp %) #(.abs %) #(.negate % three) #(.round % three)
           #(.setScale % 1) #(.setScale % -1 RoundingMode/CEILING) #(.setScale % 2 BigDecimal/ROUND_HALF_UP) #(.movePointLeft % 2) #(.movePointRight % 2) #(.movePointLeft % 0) #(.scaleByPowerOfTen % 2) #(.pow % 3) #(.pow % 0)
           #(.pow % -7 three) #(.pow % 25 three) #(.pow % -1) #(.sqrt % three) #(.sqrt % MathContext/DECIMAL64) #(.sqrt % MathContext/UNLIMITED) #(.toBigInteger %) #(.toBigIntegerExact %) #(.longValueExact %) #(.byteValueExact %)]]
  (apply println (mapv #(outcome f %) (conj amounts 4.00M 1E+4M 1.2E-10M 0E-8M 0E-10M 2M))))
(show (BigDecimal. 0.1) (BigDecimal. 100.0) (BigDecimal. -2.5) (BigDecimal. ##NaN) (BigDecimal. "1.10") (BigDecimal. 5) (BigDecimal. 1N) (BigDecimal. (biginteger 15) 1) (BigDecimal. "1.2345" three)
      (BigDecimal/valueOf 0.1) (BigDecimal/valueOf 1e10) (BigDecimal/valueOf 5) (BigDecimal/valueOf 1999 2) (BigDecimal/valueOf 1/2) [BigDecimal/ZERO BigDecimal/ONE BigDecimal/TEN] (.setScale 1M 2 9)
      (map str (RoundingMode/values)) (.ordinal RoundingMode/FLOOR) (.name (RoundingMode/valueOf "UP")) (RoundingMode/valueOf "up") (str (MathContext. 5 RoundingMode/DOWN))
      (str (MathContext. "precision=2 roundingMode=UP")) (MathContext. "2") (.getPrecision MathContext/DECIMAL128) (str (.getRoundingMode three)) (= three (MathContext. 3)))
;;; random
(doseq [seed [0 42 -1 Long/MAX_VALUE]]
  (let [r (java.util.Random. seed)
        bytes (byte-array 6)]
    (prn (.nextInt r) (.nextInt r 10) (.nextInt r 16) (.nextInt r 1500000000) (.nextLong r) (.nextDouble r) (.nextFloat r) (.nextBoolean r) (.nextGaussian r) (.nextGaussian r) (.nextGaussian r))
    (prn (.nextInt r 5 12) (.nextInt r -8 8) (.nextInt r -2000000000 2000000000) (.nextLong r 1000) (.nextLong r -5 5) (.nextDouble r 10.0) (.nextDouble r -1.0 1.0) (.nextFloat r 3.0) (.nextFloat r 1.0 2.5))
    (.nextBytes r bytes)
    (.setSeed r 7)
    (prn (vec bytes) (.nextInt r 100))))
(show (.nextInt (java.util.Random.) 0) (.nextInt (java.util.Random.) 5 5) (.nextLong (java.util.Random.) -1) (.nextDouble (java.util.Random.) 0.0) (.nextInt (java.util.Random.) 1))
(show (.nextInt (java.security.SecureRandom.) 1) (.nextInt (java.util.concurrent.ThreadLocalRandom/current) 5 6) (BigInteger/probablePrime 1 (java.util.Random.))
      (let [p (BigInteger/probablePrime 80 (java.util.Random.))] [(.bitLength p) (.isProbablePrime p 20)]))
