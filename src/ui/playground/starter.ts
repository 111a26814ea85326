import type { Program } from '../../trace/transcript';

export const PROGRAM_ID = 'program';

const code = `(defn price [item]
  (Thread/sleep 200) ; a slow look-up
  (println "priced" item)
  (* 10 (count item)))

(def quotes
  (map #(future (price %))
       ["tea" "rice" "lentils"]))

(reduce + (map deref quotes))
`;

export const STARTER: { id: string; program: Program } = {
  id: PROGRAM_ID,
  program: { code, mode: 'repl' },
};
