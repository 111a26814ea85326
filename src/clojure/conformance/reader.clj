;;; forms-and-mistakes
(defn attempt [read s]
  (prn s (try (binding [*print-meta* true] (clojure.string/replace (pr-str (read s)) #"__\d+" "__N"))
              (catch Exception e [(class e) (ex-message e)]))))
(doseq [s ["" " ;c" "a b" "a'b#c%d" "1'a" "1a" "+" "-a" "a/b/c" "a/" "/a" "/" "a//" ":" ":/" ":1" ":a/1" "::a" "::no/a" ":::a" "a:" "a::b" ":a:b" "nil/a" "#!x\n1" ",1"
           "(" "[1" "{" "#{" ")" "(]" "{1}" "{1 2 1 3}" "#{1 1}" "#{nil nil}" "#{\"a\" \"a\"}" "\"a" "\"\\" "\"\\x\"" "\"\\u00e9\\101\\0 \\b\"" "\"\\u12\"" "\"\\u12g4\"" "\"\\ux\"" "\"\\400\"" "\"\\8\"" "\"\\1a\"" "\"a\r\nb\""
           "\\" "\\a" "\\ab" "\\(" "\\ " "\\newline" "\\u0041" "\\u41" "\\u004g" "\\ud800" "\\o101" "\\o8" "\\o400" "\\o1234" "\\u" "\\o" "\\😀" "[\\a\\b]"
           "'" "'a" "@a" "~" "~a" "~@a" "#'a" "')" "#" "# a" "#1 a" "#<a>" "#_" "#_a" "#_#_a b c" "[#_]" "(1 #_2)" "##Inf" "## -Inf" "##a" "##1" "##nil" "#\"a" "#\"\\\"\\d\"" "#\"(\""
           "^:a ^b ^{:a 1 :c 2} x" "^\"s\" []" "#^:a x" "^1 x" "^[a] x" "^:a 1" "^:a :b" "^:a" "^:a 'x" "^:a ()"
           "#()" "#(% %1 %3 %&)" "#(%a)" "#(#())" "%" "#(%%)" "#(a%)"
           "#:a{:b 1 c 2 :_/d 3 :e/f 4 5 6}" "#::{:a 1}" "#:: {:a 1}" "#:a {}" "#::no{}" "#: a{}" "#:{}" "#:a/b{}" "#:1{}" "#:a[]" "#:a{1}" "#:a{:b 1 :a/b 2}" "#:: a{}"
           "`a" "`(if map ~a ~@b c# c# .m String. String/valueOf &)" "`[1 :a \"s\" nil true \\c]" "`{a 1}" "`#{a}" "`()" "`~@a" "`~a" "``a" "`^:m a" "`'a" "`#\"a\"" "`a.b" "`#(%)"
           "#inst \"2020-01-02T03:04:05Z\"" "#inst\"2020\"" "#inst \"x\"" "#inst 1" "#inst \"2020-13\"" "#inst \"2021-02-29\"" "#inst \"2020-01-01T24\"" "#inst \"2020-01-01T00:60\"" "#inst \"2020-01-01T00:00:60\"" "#inst \"2020+24:00\"" "#inst \"2020+00:60\""
           "#uuid \"1-2-3-4-5\"" "#uuid \"x\"" "#foo" "#foo 1" "#a.b/c 1" "#no.Such [1]" "#java.lang.String [\"a\"]" "#java.util.Date [1 2]" "#java.lang.String 1" "#java.lang.String {1 2}"
           "#=(+ 1 2)" "#=(list a (b))" "#=java.lang.String" "#=(java.lang.String. \"a\")" "#=(java.lang.Math/abs -1)" "#=(nope)" "#=1" "#?(:clj 1)"]]
  (attempt read-string s))
(doseq [s ["" "a'b" "'a" "@a" "`a" "~a" "a@b" "\\a@" "1@" "1'" "::a" "%" "#(a)" "#\"a\"" "#'a" "#=(+ 1 2)" "#?(:clj 1)" "#!a" "#" "#_1 2" "^:a b" "#{1}" "{1 2 1 3}" "##NaN" "#<"
           "#:a{:b 1}" "#::{:b 1}" "#:a 1" "#inst \"2020\"" "#uuid \"1-2-3-4-5\"" "#foo 1" "#java.lang.String [\"a\"]" "(1" "1 2" nil 1]]
  (attempt clojure.edn/read-string s))
(doseq [mode [:allow :preserve]
        s ["#?(:cljs 1 :clj 2)" "#?(:cljs 1)" "#?(:default 1 :clj 2)" "[#?(:cljs #js {} :clj 2 :cljr #x y)]" "[1 #?@(:clj [2 3]) 4]" "{#?@(:clj (1 2))}" "#?@(:clj [1])" "#?@(:cljs [1]) 2" "['#?@(:clj [a b])]" "[#?@(:clj 1)]"
           "#? (:clj nil)" "#?[]" "#?" "#?(:clj" "#?(:clj)" "[#?(:cljs)]" "#?(:clj 1 2)" "#?(1 2)" "#?(:else 1)" "#?(:clj #?(:clj 1))" "#?(:clj #foo 1)" "[#foo 1]" "#?(:cljs ::no/a :clj 1)"]]
  (attempt #(read-string {:read-cond mode} %) s))
;;; options-and-data-readers
(defrecord Point [x y])
(show (read-string "#=(var user/->Point)") (read-string "#uuid 1") (read-string {:eof :end} "") (read-string {:eof :end} "(") (read-string {} "") (read-string {:eof :eofthrow} "") (read-string nil "1") (read-string 1)
      (read-string {:read-cond :allow :features #{:mine}} "[#?(:mine 1 :clj 2) #?(:clj 3)]") (map class [(read-string "'a") (read-string "@a") (read-string "#(a)") (read-string "(a)")]) (meta (read-string "(a)"))
      (binding [*data-readers* {'a/twice (fn [x] (Thread/sleep 1) (print x "") (* 2 x)) 'inst count}] (read-string "[#a/twice #a/twice 1 #a/twice 5 #inst \"ab\"]"))
      (binding [*default-data-reader-fn* vector] (read-string "[#a 1 #inst \"2020\"]")) (binding [*default-data-reader-fn* tagged-literal] (read-string "#a [1]")) (binding [*suppress-read* true] (read-string "#a 1"))
      (binding [*data-readers* {'a (constantly nil)}] (read-string "[#a 1]")) (keys default-data-readers) ((default-data-readers 'inst) "2020") *data-readers* *read-eval*
      (binding [*read-eval* false] (read-string "#=(+ 1 2)")) (binding [*read-eval* false] (read-string "#user.Point[1 2]")) (binding [*read-eval* :unknown] (read-string "1"))
      (read-string "#user.Point[1 2]") (read-string "#user.Point{:x 1 :z (a)}") (read-string "#user.Point[1]") (= (->Point 1 2) (read-string (pr-str (->Point 1 2))))
      (clojure.edn/read-string {:readers {'p (fn [[x y]] (Thread/sleep 1) (->Point x y))} :default list} "[#p [1 2] #q 3]") (clojure.edn/read-string {:eof 0} "") (clojure.edn/read-string {} "")
      (clojure.edn/read-string {:readers {'user.Point map->Point}} (pr-str (->Point 1 2))) (binding [*data-readers* {'a inc}] (clojure.edn/read-string "#a 1"))
      (let [t (tagged-literal 'a [1])] [t (:tag t) (:form t) (:x t 0) (tagged-literal? t) (= t (tagged-literal 'a [1])) (hash t)]) (tagged-literal :a 1)
      (let [c (reader-conditional '(:clj 1) true)] [c (:form c) (:splicing? c) (reader-conditional? c) (= c (read-string {:read-cond :preserve} "#?@(:clj 1)")) (hash c)]))
(prn #user.Point{:x 1 :y 2} #=(+ 1 2))
(set! *data-readers* {'my/length #'count})
(prn #my/length "abc")
(prn (list? ''a) (class '@a) (class '#(a)))
;;; streams
(defn stream [s] (java.io.PushbackReader. (java.io.StringReader. s)))
(defn numbered [s] (clojure.lang.LineNumberingPushbackReader. (java.io.StringReader. s)))
(show (let [r (stream "a (b) 1")] [(read r) (read r) (read r) (read r false :end) (read {:eof nil} r)]) (read (stream "")) (read (stream "") true 1 false) (read (java.io.StringReader. "a"))
      (let [r (stream "a b")] (read r) (slurp r)) (let [r (stream ") a")] (try (read r) (catch Exception _ (read r)))) (let [r (numbered "a\n (b)")] (read r) [(meta (read r)) (.getLineNumber r)])
      (meta (read (numbered " ^:a (b)")))
      (let [r (numbered " ;c\n(a  b) c")] [(read+string r) (read+string r) (read+string r false :end)]) (read+string (stream "a"))
      (try (read (numbered "\n(a")) (catch Exception e [(class e) (ex-message e)])) (try (read (numbered "\n  )")) (catch Exception e (ex-data e))) (read {:read-cond :allow} (numbered "#?(:clj)"))
      (let [r (stream "{:a 1} 2")] [(clojure.edn/read r) (clojure.edn/read r) (clojure.edn/read {:eof :end} r)]) (with-in-str "[1]" (clojure.edn/read)) (clojure.edn/read (stream ""))
      (try (clojure.edn/read (numbered "(")) (catch Exception e [(class e) (ex-message e)]))
      (let [r (stream "#a 1 2")] (binding [*data-readers* {'a (fn [x] (Thread/sleep 1) x)}] [(read r) (read r)])))
