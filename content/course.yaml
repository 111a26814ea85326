tracks:
  - title: Lazy sequences
    lessons:
      - lazy-seq-versus-cons
      - chunking
  - title: Delays and caching
    lessons:
      - delay-as-lazy-variable
  - title: Futures and threads
    lessons:
      - future-runs-once
      - lazy-map-never-starts-futures
