(def E "The base of natural logarithms." 2.718281828459045)
(def PI "Half a turn, in radians." 3.141592653589793)
