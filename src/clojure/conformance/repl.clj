;;; documentation
(require '[clojure.repl :refer :all])
(load-string "(ns shop \"Sells things.\") (def b 1) (def a 2) (def ^:private c 3)")
(alias 's 'shop)
(defn total-of-order "Adds up the zebras.\n  Second line." ([a]) ([a b]))
(defmacro unless [a])
(def plain 1)
(show (doc total-of-order) (doc unless) (doc plain) (doc nope) (doc shop) (doc "a") (dir shop) (dir s) (dir nope) (dir-fn 'shop)
      (apropos "dotim") (apropos 'dotim) (apropos #"^total-of") (find-doc "zebras") (source plain) (source-fn 'nope) (demunge "a$b_BANG___12"))
;;; templates
(require '[clojure.template :refer [apply-template do-template]])
(show (apply-template '[a b] '(+ a [b {a b}]) [1 2]) (apply-template '(a) 'a [1]) (apply-template '[1] 'a [1])
      (macroexpand-1 '(do-template [a b] (+ a b) 1 2 3 4 5)) (do-template [a] (print a) 1 2) (do-template [a] a))
