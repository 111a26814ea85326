import type { ViewName } from '../../trace/views';

export interface StartingPoint {
  readonly title: string;
  readonly blurb: string;
  /** The tracer's view that it shows off. */
  readonly view: ViewName;
  readonly code: string;
}

export const STARTING_POINTS: readonly StartingPoint[] = [
  {
    title: 'A lazy pipeline',
    blurb: 'Each item is pulled through every stage before another is made.',
    view: 'sequences',
    code: `(def readings (iterate #(+ % 7) 3))

(->> readings
     (filter even?)
     (map #(* % 10))
     (take 3))
`,
  },
  {
    title: 'Chunks of 32',
    blurb: 'Ask for one item, and see how many are made.',
    view: 'sequences',
    code: `(def made (atom 0))

(def labels
  (map (fn [n] (swap! made inc) (str "box " n))
       (range 100)))

(first labels)
@made
`,
  },
  {
    title: 'An endless sequence',
    blurb: 'Page through all the squares, and watch each page being realized.',
    view: 'sequences',
    code: `(defn square [n]
  (when (zero? (mod n 50))
    (println "reached" n))
  (* n n))

;; Press Run, then "more" in the output.
(map square (iterate inc 1))
`,
  },
  {
    title: 'Three slow look-ups at once',
    blurb: 'Futures overlap on a simulated clock.',
    view: 'threads',
    code: `(defn look-up [city ms]
  (future (Thread/sleep ms) (str city " is sunny")))

(def forecasts
  [(look-up "Oslo" 300) (look-up "Lima" 100) (look-up "Pune" 200)])

(time (mapv deref forecasts))
`,
  },
  {
    title: 'A lost update',
    blurb: 'Two tills race. Find all outcomes to see a sale vanish.',
    view: 'state',
    code: `(def sold (atom 0))

(defn sell []
  (reset! sold (inc @sold))) ; swap! would be safe

(let [tills [(future (sell)) (future (sell))]]
  (run! deref tills)
  @sold)
`,
  },
  {
    title: 'A delay and a promise',
    blurb: 'Values that arrive later, and only once.',
    view: 'state',
    code: `(def config (delay (println "loading") {:port 8080}))
(def ready (promise))

(future (deliver ready (:port @config)))

@ready
(:port @config)
`,
  },
  {
    title: 'Orders on a channel',
    blurb: 'A go block parks while the buffer is full.',
    view: 'threads',
    code: `(require '[clojure.core.async :as async])

(def orders (async/chan 1))

(async/go
  (doseq [dish ["soup" "rice" "tea"]]
    (async/>! orders dish))
  (async/close! orders))

(async/<!! (async/into [] orders))
`,
  },
  {
    title: 'Who asked for this?',
    blurb: 'Follow the calls that wait while a lazy cell is worked out.',
    view: 'callers',
    code: `(defn with-tax [price]
  (* price 6/5))

(defn total [prices]
  (reduce + prices))

(total (map with-tax (list 10 25 40)))
`,
  },
  {
    title: 'A binding that ends too soon',
    blurb: 'A lazy seq escapes its scope, and an eager one does not.',
    view: 'scopes',
    code: `(def ^:dynamic *currency* "EUR")

(defn label [price]
  (str price " " *currency*))

(binding [*currency* "NOK"]
  (map label [10 25]))

(binding [*currency* "NOK"]
  (doall (map label [10 25])))
`,
  },
  {
    title: 'A macro, stage by stage',
    blurb: 'Code is rewritten before it is evaluated.',
    view: 'macros',
    code: `(defmacro unless [test & body]
  \`(when (not ~test) ~@body))

(def stock 3)

(unless (zero? stock)
  (println "in stock"))
`,
  },
  {
    title: 'Choosing a method',
    blurb: 'A multimethod looks through a hierarchy for its match.',
    view: 'dispatch',
    code: `(derive ::vase ::fragile)

(defmulti wrap :kind)
(defmethod wrap ::fragile [_] "bubble wrap")
(defmethod wrap :default [_] "paper")

(wrap {:kind ::vase})
(wrap {:kind ::book})
`,
  },
  {
    title: 'Emails that are never sent',
    blurb: 'The tracer names a classic mistake.',
    view: 'findings',
    code: `(defn notify [names]
  (map #(println "mailing" %) names)
  :done)

(notify ["Ada" "Bo"])
`,
  },
];
