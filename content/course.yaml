tracks:
  - title: Lazy sequences
    about: What a lazy seq is made of, when its elements come into being, and how to write your own.
    lessons:
      - lazy-seq-versus-cons
      - lazy-seq-internals
      - seq-versus-seq-predicate
      - chunking
      - concat-arguments-are-eager
      - mapcat-realizes-ahead
      - butlast-versus-drop-last
      - test-for-empty-list
      - counted-lazy-seq
      - writing-lazy-seqs
      - endless-seqs
      - stacked-concat-overflow
      - slow-lazy-primes
  - title: Laziness meets side effects
    about: Why printing, saving, timing and closing go wrong when the work happens later than the code suggests.
    lessons:
      - for-is-lazy-doseq-is-eager
      - unused-map-never-runs
      - tracing-forces-laziness
      - with-redefs-and-lazy-map
      - lazy-seq-outlives-resource
      - timing-a-lazy-result
      - constantly-evaluates-once
  - title: Delays and caching
    about: Work that runs once, on first use, and work that Clojure will not remember for you.
    lessons:
      - delay-as-lazy-variable
      - delayed-constructor-in-map
      - lazy-agent-with-delay
      - pure-calls-are-not-cached
  - title: Futures and threads
    about: When work on another thread starts and ends, and how threads share, wait and hand over.
    lessons:
      - future-runs-once
      - timing-futures
      - lazy-map-never-starts-futures
      - futures-slower-than-agents
      - race-futures-first-wins
      - one-job-at-a-time
      - producer-consumer
      - thread-local-counter
      - go-stops-at-function-boundary
      - closing-channels
  - title: Collections and strings
    about: Building and reshaping values that never change.
    lessons:
      - join-char-seqs-into-string
      - eager-lazy-reducible
      - transducers
      - walking-nested-data
      - building-maps
      - without-reassignment
      - common-clojure-mistakes
  - title: Functions and names
    about: Arguments, closures and composition, and what to call things.
    lessons:
      - bang-naming-convention
      - naming-impure-readers
      - keyword-default-from-another
      - rest-arguments
      - combining-functions
      - guarding-values
      - functions-as-values
  - title: The reader and macros
    about: How text becomes data and data becomes code, before anything runs.
    lessons:
      - special-syntax
      - how-definitions-become-code
      - macro-receives-symbol-not-value
      - share-parameter-list-via-macro
      - macro-captures-names-and-values
      - when-macros-expand
  - title: Vars and namespaces
    about: What a name refers to, and when that is decided.
    lessons:
      - with-redefs-fn-computed-vars
      - finding-vars-by-name
      - making-vars
  - title: Polymorphism
    about: How a multimethod or a protocol picks the code to run.
    lessons:
      - multimethod-wildcard-argument
      - dispatch-on-all-argument-types
      - inspect-multimethod-table
      - records
      - units-on-numbers
      - printer-machine
