/** Times `realized explore` on two threads of three operations each. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const OPERATIONS = {
  'swap!': '(swap! a inc)',
  'swap! with conj': '(swap! log conj id)',
  println: '(println id)',
  'read, then reset!': '(reset! a (inc @a))',
  'the same, under a lock': '(locking a (reset! a (inc @a)))',
  dosync: '(dosync (alter r inc))',
  send: '(send counter inc)',
};
const RUNS = 5;

const program = (operation: string): string => `
(def a (atom 0)) (def log (atom [])) (def r (ref 0)) (def counter (agent 0))
(defn work [id] (dotimes [_ 3] ${operation}))
(def f (future (work 1)))
(def g (future (work 2)))
@f @g (await counter)
(println @a @log @r @counter)`;

const folder = mkdtempSync(join(tmpdir(), 'explore-'));

function explore(code: string): { ms: number; runs: number; outcomes: number; complete: boolean } {
  const file = join(folder, 'race.clj');
  writeFileSync(file, code);
  const timed = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    const json = execFileSync('node', ['dist-cli/realized.js', 'explore', '--json', file]);
    return { ms: Math.round(performance.now() - start), json };
  });
  const { ms, json } = timed.sort((a, b) => a.ms - b.ms)[RUNS >> 1];
  const { runs, outcomes, complete } = JSON.parse(json.toString());
  return { ms, runs, outcomes: outcomes.length, complete };
}

try {
  console.log(`Medians of ${RUNS}, with the start of Node and of Realized included`);
  const rows = Object.entries(OPERATIONS).map(([name, code]) => [name, explore(program(code))]);
  console.table({ 'no threads': explore('1'), ...Object.fromEntries(rows) });
} finally {
  rmSync(folder, { recursive: true });
}
