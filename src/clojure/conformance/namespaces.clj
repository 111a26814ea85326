;;; require-and-use
(show (require 'no.such-lib) (require '[only.aliased :as-alias n]) (str (find-ns 'only.aliased)) (read-string "::n/a") (require 'only.aliased)
      (require) (require 1) (require :reload) (require 'clojure.set :foo) (require '[clojure.set :as]) (require nil)
      (require '[clojure.set :refer [nope]]) (require '[clojure.set :refer union]) (require '[clojure.set :foo 1])
      (require '(clojure [set :as s1] walk)) (require '[clojure set]) (require '(clojure.set :as s2)) (require '(clojure a.b))
      (require '[clojure.set :as 1]) (require '[clojure.set :only [union]]) (resolve 'union)
      (use '[clojure.set :only [union] :rename {union u}]) (resolve 'u) (require '[clojure.string :as s1])
      (require '[clojure.string :refer [join split]]) (require '[clojure.set :refer [join]]) (def split 1)
      (use '[clojure.string :only [reverse]]) (resolve 'reverse) (refer 'clojure.core :only '[reverse]) (resolve 'reverse)
      (do (def index 1) (require '[clojure.set :refer [index]]) (resolve 'index))
      (with-out-str (binding [*err* *out*] (eval '(def inc 1))))
      (refer 'nope) (refer 'clojure.set :only 'a) (refer "a") (do (create-ns 'made) (require 'made))
      (load-string "(ns made2) (def a 1) (defn- b [])") (require '[made2 :as m :refer :all]) [a m/a] (m/b) m/b (#'m/b) (refer 'made2 :only '[b])
      (require 'made2 :reload) (contains? (loaded-libs) 'made2) (class (loaded-libs)) (load "nope") (load "/clojure/set") (load) (load-file "nope.clj")
      (requiring-resolve 'a) (requiring-resolve 'clojure.zip/up) (requiring-resolve 'clojure.zip/nope) (requiring-resolve 'no/pe)
      (sort (keys (ns-aliases *ns*))) (ns-unalias *ns* 'm) m/a (alias 'a 'nope) (alias nil 'user))
;;; looking-names-up
(show (resolve 'clojure.string/join) #'clojure.walk/walk (ns-name 'clojure.edn) (find-var 'a) (find-var 'a/b) (find-var 'user/map) (find-var 'clojure.core/map)
      (remove-ns 'clojure.core) (remove-ns 'nope) (do (create-ns 'brief) [(str (remove-ns 'brief)) (find-ns 'brief)])
      (the-ns "a") (find-ns "a") (ns-name 'nope) (in-ns "a") (.getName *ns*) (.name *ns*) (class (all-ns))
      (filter '#{user realized.internal} (map ns-name (all-ns))) (count (ns-imports *ns*)) (get (ns-map *ns*) 'String) (get (ns-refers *ns*) 'map)
      (let [ns (create-ns 'small)] (doseq [name '[a b c d]] (intern ns name)) [(ns-interns ns) (class (ns-publics ns)) (ns-refers ns)])
      (ns-unmap *ns* 'a/b) (ns-unmap *ns* 'nope) (ns-unmap *ns* 'String) (resolve 'String) (import java.lang.String) String
      (ns-resolve 'clojure.string 'inc) (ns-resolve *ns* '{a 1} 'a) (resolve '{map 1} 'map) (resolve nil 'map) (resolve 'a.b) (resolve 'java.lang.String) (resolve 'String/valueOf)
      (resolve 'nope/a) (resolve 'if) (resolve "a") (resolve 'AutoCloseable) (intern 'nope 'a) (intern *ns* 'a/b) (keys (meta (intern *ns* 'i1)))
      (dissoc (meta (intern *ns* (with-meta 'i2 {:dynamic true :a 1}))) :ns) (.isDynamic #'i2)
      (import java.foo.Bar) (import (java.util Date)) (import '[java.util UUID] 'java.io.StringWriter) (import) (import Foo) [Date UUID])
(show-class (the-ns nil) (find-ns nil) (find-var nil) (resolve nil) (load-string nil))
;;; ns-and-loading
(doseq [text ["" "1 2" "(" "(/ 1 0)" "\n (nope)" "*file*" "(dissoc (meta (def q 1)) :ns)" "#?(:clj 1)" "(Thread/sleep 1) (str *ns*)"
              "(ns n1 \"doc\" {:a 1}) (meta *ns*)" "(ns ^:x n2) (meta *ns*)" "(in-ns 'n3) (inc 1)" "(in-ns 'n3) [(clojure.core/inc 1) String]"
              "(ns n4 (:refer-clojure :exclude [map] :rename {inc up}) (:gen-class)) (mapv resolve '[map inc up])"
              "(ns n5 (:require [clojure.set :as s :refer [union]] clojure.walk) (:use [clojure.string :only (join)]) (:import java.util.Date [java.util UUID])) [#'union #'s/index #'join Date UUID]"
              "(ns n6 (:require [clojure.set :as s :foo]))" "(ns n6 (:require clojure.set :as s))" "(ns n6 [:require clojure.set])"
              "(ns n6 (:require '[clojure.set]))" "(ns n6 (:require (clojure.set :as s)))" "(ns n6 (:import (java.util.Date)))" "(ns n6 (:require))"
              "(ns)" "(ns a/b)" "(ns n6 (:require-macros a))" "(ns n6 (require a))" "(ns n6 (:refer-clojure :exclude map))" "(ns n6 (:require no.where))"]]
  (prn text (try (load-string text)
                 (catch Exception e
                   [(class e) (:clojure.error/phase (ex-data e)) (ex-message (ex-cause e))]))))
(prn (try (load-string "\n (if)") (catch Exception e [(str e) (ex-data e)])))
(show (str *ns*) (load-reader (java.io.StringReader. "1 2")))
;;; vars
(defn bare [target] (dissoc (meta target) :line :column :file :ns))
(show (keys (meta (defn f "d" {:a 1} [x]))) (bare #'f) (keys (meta (defmacro m [x & y]))) (bare #'m) (keys (meta (def v "d" 1)))
      (bare (declare later)) (bare (def ^:private ^String p 1)) (bare (defn g {:arglists '([a])} ([& b]) {:z 1})) (bare (defn- h ([]) ([a])))
      (do (def ^:dynamic d 1) (def d 2) (.isDynamic #'d)) (do (def ^:a k 1) (def k) [k (bare #'k)]) (do (reset-meta! #'k {}) (meta #'k))
      (do (def m 1) (bare #'m)) (defonce once 1) (defonce once (print "again")) (str later) (bound? #'later) (bound?) (thread-bound? #'*ns*)
      (with-local-vars [a 1 b 2] (var-set a (+ @a (var-get b))) [@a (pr-str a) (meta a)]) (var-set #'map 1) (var-get 1)
      (test (defn t {:test #(assert true)} [])) (test (defn t {:test #(assert false)} [])) (test #'map) (test nil)
      (with-redefs [v 2] v) (try (with-redefs [v 2] (/ 1 0)) (catch Exception _ v)) (do (with-redefs [later 1]) (bound? #'later))
      (do (add-watch #'v :w (fn [_ _ a b] (prn a b))) (with-redefs [v 2]) (def v 3) (alter-var-root #'v + 2) (intern *ns* 'v 0))
      (do (set-validator! #'k pos?) (def k 0)) (alter-var-root #'k -) (alter-var-root #'k inc)
      (do (run! deref (mapv (fn [_] (future (alter-var-root #'k (fn [n] (Thread/sleep 1) (inc n))))) (range 4))) k)
      (push-thread-bindings {1 2}) (with-bindings {#'*print-length* 1} (pr-str [1 2])) (.sym #'map) (str (.ns #'map)) (symbol #'map)
      ((binding [*print-length* 1] (bound-fn [] *print-length*))) (set! *warn-on-reflection* false)
      (do (.unbindRoot #'once) (bound? #'once)) (contains? clojure.lang.Compiler/specials 'if)
      [(clojure.lang.RT/count [1]) (clojure.lang.RT/more [1]) (iterator-seq (clojure.lang.RT/iter "ab"))]
      *clojure-version* (clojure-version) *command-line-args* *compile-files* primitives-classnames)
;;; keywords-and-symbols
(show (find-keyword "never-used-anywhere") (find-keyword 'never/used) (find-keyword :a) (find-keyword 1) (find-keyword nil "a") (find-keyword "a")
      (keyword nil) (keyword 1) (keyword :a :b) (keyword "") (keyword 'a/b) ((juxt namespace name) (keyword "a/b/c")) (namespace (keyword "/a"))
      (symbol nil) (symbol "a" nil) (name (symbol "a" nil)) (symbol 'a 'b) (symbol 1) (symbol :a/b) (name '/) (name 1) (namespace "a")
      (munge "a-b?") (munge 'a.b/c-d) (munge :a) (munge nil) (namespace-munge 'a-b.c?) (clojure.lang.Compiler/demunge "a$b_QMARK_c_d__1")
      (map special-symbol? '[if clojure.core/import* import* let "if" clojure.core/if]) ('a) ('a 1 2 3) ('a '{a 1}) (:a nil 2) (.sym :a/b) (.getName :a)
      (compare :a :b/a) (compare 'b/a 'a/b) (compare :a/a :a/c) (compare :a 'a))
(show-class (keyword "a" nil) (find-keyword "a" nil) (name nil) (namespace nil))
;;; functions-that-make-functions
(doseq [[combine verdict] [[some-fn false] [every-pred 1]] preds [1 2 3 4] args [0 1 3 5]]
  (let [made (apply combine (for [i (range preds)] (fn [x] (Thread/sleep 1) (print (str i x " ")) verdict)))]
    (prn (apply made (take args "abcde")))))
(show ((some-fn :a :b) {:b 2}) (apply (some-fn #{9}) (range)) (apply (every-pred (partial > 9)) (range)) ((every-pred identity) 1) (some-fn) (juxt) (partial)
      ((fnil + 1 2 3) nil nil) ((fnil vector 1 2 3) nil false nil nil) ((comp) 1) ((comp) 1 2) ((comp str - +) 1 2 3 4) ((juxt + - * /) 1 2)
      ((partial vector 1 2 3 4) 5) (apply (partial (fn [& r] (take 2 r)) :a) (range)) ((complement nil?) 1) ((constantly 1) 2 3)
      (let [f (memoize print)] [(f 1) (f 1)]) (trampoline + 1 2) (trampoline (constantly :a)) (map (memfn charAt i) ["ab"] [1]))
(show-class ((fnil + 1 2) nil) ((partial nil 1)) ((comp 1 inc) 1))
