(def ^:dynamic *math-context*
  "The java.math.MathContext that arithmetic on BigDecimals rounds to; nil for exact results."
  nil)

(defmacro with-precision
  "Runs the body with BigDecimal arithmetic rounded to that many significant digits. The body may start with :rounding and one of HALF_UP (the default), HALF_DOWN, HALF_EVEN, UP, DOWN, CEILING, FLOOR and UNNECESSARY."
  [precision & exprs]
  (let [chosen? (= :rounding (first exprs))
        mode (when chosen? `((. java.math.RoundingMode ~(second exprs))))]
    `(binding [*math-context* (java.math.MathContext. ~precision ~@mode)]
       ~@(if chosen? (next (next exprs)) exprs))))
