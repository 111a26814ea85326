;;; finding
(show (re-find #"\d+" "ab12c3") (re-find #"x" "a") (re-find #"(a)(b)?" "a") (re-find #"" "") (re-find #"(\d*)?x" "x") (re-matches #"a|ab" "ab") (re-matches #"a" "a\n") (re-matches #"(a+?)(a*)" "aaa")
      (re-seq #"\w+" "a bc") (re-seq #"x" "a") (re-seq #"a*" "baa") (re-seq #"(\w)=(\d)" "a=1 b=2") (class (re-seq #"a" "a")) (realized? (rest (re-seq #"a" "aa")))
      (re-pattern "a\\d") (re-pattern "\"") (str #"a\d\"") (let [p #"a"] (identical? p (re-pattern p))) (= #"a" #"a") (class #"a") (re-pattern 1) (re-find "a" "a") (re-find #"a" 1) (re-find #"a" \a) (re-seq #"a" :a))
(show-class (re-find #"a" nil) (re-find nil "a") (re-matches #"a" nil) (re-seq #"a" nil) (re-pattern nil) (re-groups nil))
;;; matchers
(defn m [] (re-matcher #"(?<letter>[a-z])(\d)?" "-a1-b"))
(defn found [] (doto (m) .find))
(show (let [m (m)] [(re-find m) (re-groups m) (re-find m) (re-find m) (re-find m)]) (re-groups (m)) (.group (m)) (.start (m)) (str (found)) (nth (found) 2) (let [[all l] (found)] [all l])
      (let [m (found)] [(.group m) (.group m 1) (.group m "letter") (.start m) (.end m) (.start m 2) (.end m "letter") (.groupCount m)])
      (.start (doto (found) .find) 2) (.group (found) 3) (.group (found) "x") (.matches (m)) (.lookingAt (m)) (re-groups (doto (m) (.find 3))) (.find (m) 9)
      (re-find (.reset (found))) (re-find (.reset (found) "z")) (let [m (.region (m) 1 3)] [(.matches m) (.start m)]) (.replaceAll (m) "$2") (.replaceFirst (m) "")
      (let [m (m) out (StringBuffer.)] (while (.find m) (.appendReplacement m out "<$1>")) (str (.appendTail m out)))
      (java.util.regex.Pattern/quote "a.\\Eb") (re-find (re-pattern (java.util.regex.Pattern/quote "1.\\E(")) "1.\\E(") (java.util.regex.Pattern/matches "a+" "aa")
      (re-find (java.util.regex.Pattern/compile "a.b" (bit-or java.util.regex.Pattern/CASE_INSENSITIVE java.util.regex.Pattern/DOTALL)) "A\nB")
      (re-find (java.util.regex.Pattern/compile "a.(" java.util.regex.Pattern/LITERAL) "a.(") (.flags #"(?im)a") (.pattern #"a") (vec (.split #"," "a,b")))
;;; lines-and-words
(show (re-seq #"^\w" "a\nb") (re-seq #"(?m)^\w" "a\nb\r\nc\u0085d") (re-seq #"\w$" "a\nb\n") (re-seq #"\w$" "a\r\n") (re-seq #"(?m)\w$" "a\nb") (re-find #"a\z" "a\n") (re-find #"a\Z" "a\n") (re-seq #"(?m)\Aa" "a\na")
      (count (re-seq #"(?m)^" "a\r\nb\n")) (count (re-seq #"(?m)$" "a\r\nb\n")) (count (re-seq #"$" "a\r\n")) (re-find #"(?m)^$" "") (re-seq #"." "a\r\n\u0085😀") (re-find #"(?s).+" "a\nb") (re-find #"(?d).+" "a\rb\nc")
      (re-seq #"\b\w" "héllo wörld a_b") (re-seq #"\B." "ab c") (re-seq #"\w+" "héllo") (re-seq #"(?U)\w+" "héllo") (re-seq #"\R" "\r\n\n") (re-seq #"\h" "a \t\u00a0\n") (re-seq #"\s" "\u00a0\u000b") (re-seq #"\G\d" "12a3"))
;;; flags
(show (re-find #"(?i)héLLo" "HéllO") (re-find #"(?i)é" "É") (re-find #"(?iu)é" "É") (re-seq #"a(?i)b" "aB AB") (re-seq #"(?i:a)b" "Ab AB") (re-seq #"(?i)a(?-i)b" "Ab AB") (re-seq #"((?i)a)b" "Ab AB")
      (re-seq #"(?i)[^a-c]" "aBd") (re-seq #"(?iu)[à-ä]" "Á") (re-seq #"(?i)\p{Lower}" "aB") (re-seq #"(?i)\p{Lu}" "aB") (re-find #"(?i)(\w+) \1" "The the")
      (re-find #"(?x) a \  b  # comment
                 [c d]+ \#" "a bcd#"))
;;; classes
(def text "aZ5 _-é€\tЖ中]")
(show (for [name '[Lower Upper Alpha Digit Alnum Punct Graph Print Blank Cntrl XDigit Space ASCII L Lu IsL Sc P IsAlphabetic IsLatin IsCyrillic IsHan script=Han gc=Nd InBasicLatin IsPunctuation IsWhite_Space javaLowerCase javaWhitespace IsAlpha LD]]
        (apply str (re-seq (re-pattern (str "\\p{" name "}")) text)))
      (re-seq #"\pL+" text) (re-seq #"\P{Alpha}+" text) (re-seq #"[\P{L}&&\S]+" text) (re-seq #"(?U)\p{Alpha}+" text)
      (re-seq #"[a-z&&[^aeiou]]" "abe") (re-seq #"[a-c[x-z]]" "amy") (re-seq #"[^a[b]]" "abc") (re-seq #"[^a-z&&[^b]]" "ab1") (re-seq #"[\w&&\D&&[^_]]" "a1_")
      (re-seq #"[]a]" "]a") (re-seq #"[^]]" "]a") (re-seq #"[a-]" "-") (re-seq #"[\w-.]+" "a-b.c") (re-seq #"[a&b]" "&") (re-seq #"[\Q]-\E]" "]-") (re-seq #"[^\W\d]" "a1") (re-seq #"[+--]" ",")
      (re-find #"\x41\x{1F600}\u0042\0103\cA\e\t\-\@\#\ \/" "A😀BC\u0001\u001b\t-@# /") (re-find #"\uD83D\uDE00" "😀") (re-find #"\Q.*\E+" ".**") (re-find #"a]}" "a]}"))
;;; groups-and-quantifiers
(show (re-find #"a++a" "aaa") (re-find #"(a*+)(b)" "aab") (re-find #"(?>a|ab)c" "abc") (re-find #"(?>(a))(b)\2" "abb") (re-find #"a{2}+a?" "aaa") (re-find #"a{2,}?" "aaa") (re-find #"a{1,2}{2}" "aaaa")
      (re-find #"(?<q>['x]).*\k<q>" "'a'") (re-matches #"(a)?b\1" "b") (re-matches #"(a)?b\1" "aba") (re-matches #"(?:(a)|b)\1" "b") (re-find #"(a)\11" "aa1") (re-find #"a\2" "a") (re-seq #"(.)\1*" "aabccc")
      (re-seq #"(?<=\$)\d+" "$1 2") (re-seq #"(?<!a|bc)d" "ad bcd d") (re-seq #"(?=(\d\d))" "123") (re-find #"(?=a)*a" "a") (re-find #"^*a" "a"))
;;; malformed-patterns
(doseq [source ["(" "a(b" ")" "a)" "[" "[a" "[]" "[^" "[z-a]" "[a-\\d]" "[a-" "*" "a**" "+a" "a|?" "(*)" "{" "a{" "a{x}" "a{,2}" "a{1" "a{2,1}" "a{99999999999}" "\\" "a\\" "\\y" "\\E" "[\\b]" "[\\1]"
                "\\0" "\\08" "\\xg" "\\x{110000}" "\\x{1" "\\u12" "\\c" "\\p{" "\\p{}" "\\p{Foo}" "\\p{IsFoo}" "\\p{a=b}" "\\pX" "\\k" "\\k<a>" "(?" "(?z)" "(?i" "(?<" "(?<1>a)" "(?<a_b>x)" "(?<a>x)(?<a>y)" "(?P<a>x)" "(?#c)" "(?$" "[&&]" "\\Qa.\\E("]]
  (prn source (try (re-pattern source) (catch java.util.regex.PatternSyntaxException e (ex-message e)))))
