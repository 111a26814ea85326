(defn- pad-left [text width fill]
  (str (apply str (repeat (- width (count text)) fill)) text))

(defn print-table
  "Prints maps as the rows of a table, with a column for each of ks, or for each key of the first row."
  ([rows] (print-table (keys (first rows)) rows))
  ([ks rows]
   (when (seq rows)
     (let [heading (mapv str ks)
           body (mapv (fn [row] (mapv #(str (get row %)) ks)) rows)
           widths (reduce #(mapv max %1 (map count %2)) (mapv count heading) body)
           line (fn [cells fill joint]
                  (let [padded (map #(pad-left %1 %2 fill) cells widths)]
                    (println (str "|" fill (apply str (interpose (str fill joint fill) padded)) fill "|"))))]
       (println)
       (line heading " " "|")
       (line (repeat "") "-" "+")
       (run! #(line % " " "|") body)))))
