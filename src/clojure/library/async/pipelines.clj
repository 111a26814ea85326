;; Parallel work whose results keep their order.

(defn ^:internal start-pipeline
  "Turns each value of from into a job, [value ticket], for the n workers that start-worker starts. A worker puts a channel of results on the ticket. The tickets queue in order of arrival, and their results go onto to in that order."
  [n to from close? start-worker]
  (assert (pos? n))
  (let [jobs (inner-chan "the jobs of a pipeline" n)
        tickets (inner-chan "the queue of a pipeline" n)]
    (dotimes [_ n] (start-worker jobs))
    (go-as "pipeline feeder"
      (each-taken [item from]
        (let [ticket (inner-chan "a job of a pipeline" 1)]
          (>! jobs [item ticket])
          (>! tickets ticket)))
      (run! close! [jobs tickets]))
    (go-as "pipeline"
      (each-taken [ticket tickets]
        (let [results (<! ticket)]
          (each-taken [result results] (>! to result))
          true))
      (when close? (close! to)))))

(defn pipeline-blocking
  "As pipeline, for a transducer that blocks."
  ([n to xf from] (pipeline-blocking n to xf from true nil))
  ([n to xf from close?] (pipeline-blocking n to xf from close? nil))
  ([n to xf from close? ex-handler]
   (let [work (fn [jobs]
                (when-some [[item ticket] (<!! jobs)]
                  (let [results (make-channel (buffer 1) xf ex-handler "a job of a pipeline")]
                    (>!! results item)
                    (close! results)
                    (>!! ticket results)
                    (recur jobs))))]
     (start-pipeline n to from close? (fn [jobs] (start-blocking "pipeline worker" #(work jobs)))))))

(defn pipeline
  "Passes each value of from through the transducer xf, n at a time, and puts the results on to in the order of the inputs. xf starts afresh for each value, so it can keep no state between them. When from closes it closes to, unless close? is false. ex-handler is as for chan."
  ([n to xf from] (pipeline-blocking n to xf from))
  ([n to xf from close?] (pipeline-blocking n to xf from close?))
  ([n to xf from close? ex-handler] (pipeline-blocking n to xf from close? ex-handler)))

(defn pipeline-async
  "As pipeline, for work that answers later. af gets a value and a channel, and should return at once; something must then put the results on that channel and close it. Up to n + 2 values are under way at a time."
  ([n to af from] (pipeline-async n to af from true))
  ([n to af from close?]
   (start-pipeline n to from close?
                   (fn [jobs]
                     (go-as "pipeline worker"
                       (each-taken [[item ticket] jobs]
                         (let [results (chan 1)]
                           (af item results)
                           (>! ticket results))))))))
