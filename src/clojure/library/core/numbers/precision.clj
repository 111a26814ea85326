(def ^:dynamic *math-context*
  "The java.math.MathContext that arithmetic on BigDecimals rounds to; nil for exact results."
  nil)

(defmacro with-precision
  "Runs the body with BigDecimal arithmetic rounded to that many significant digits. The body may start with :rounding and one of HALF_UP (the default), HALF_DOWN, HALF_EVEN, UP, DOWN, CEILING, FLOOR and UNNECESSARY."
  [precision & exprs]
  (let [chosen? (= :rounding (first exprs))
        mode (if chosen? (second exprs) 'HALF_UP)]
    `(binding [*math-context* (java.math.MathContext. ~precision (. java.math.RoundingMode ~mode))]
       ~@(if chosen? (next (next exprs)) exprs))))
