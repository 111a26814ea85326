import { expect, test } from 'vitest';
import { runCode } from '../../clojure/run-code.test-support';
import { traced } from '../traced.test-support';

const RATE = '(def ^:dynamic *rate* 1)\n';
const scopeSteps = ({ trace, texts }) => texts.filter((_, step) => 'scope' in trace.events[step]);

function drawn({ scopes }) {
  return scopes.shown.flatMap(({ label, closedAt, works }) =>
    works.shown.map(({ fn, inside, outside, harmAt }) => {
      const wall = closedAt === null ? ':' : '|';
      const [before, after] = [inside, outside].map((stint) => stint?.elements ?? '-');
      return `${label} ${fn} ${before} ${wall} ${after}${harmAt === null ? '' : ' harm'}`;
    }),
  );
}

test('an escape is narrated from the opening of the scope to the harm', async () => {
  const run = await traced(`${RATE}(binding [*rate* 2] (map #(* % *rate*) [1 2]))`);
  expect(scopeSteps(run)).toEqual([
    'The binding on line 2 has begun. Until it ends, *rate* is 2.',
    'The binding on line 2 ends. *rate* is as before.',
    'The map on line 2 was made inside the binding on line 2, which has ended. It runs now, outside.',
    'The map on line 2 is running after the binding on line 2 has ended. So it saw *rate* as 1, not 2.',
  ]);
  expect(drawn(run.at('Clojure starts'))).toEqual([]);
  expect(drawn(run.at('is as before'))).toEqual(['binding map - | -']);
  expect(drawn(run.at())).toEqual(['binding map - | 2 harm']);
});

test('elements are counted on the side of the end where they were made', async () => {
  const run = await traced(`(try (let [s (map inc '(1 2 3))] (first s) s) (catch Exception e))`);
  expect(drawn(run.at('asks'))).toEqual(['try map 0 : -']);
  expect(drawn(run.at())).toEqual(['try map 1 | 2']);
});

test('a delay in nested scopes is shown in each', async () => {
  const run = await traced(`${RATE}@(dosync (binding [*rate* 2] (delay *rate*)))`);
  expect(drawn(run.at())).toEqual(['dosync delay - | 0', 'binding delay - | 0 harm']);
});

const EAGER = `${RATE}(defn f [] 1)
  (binding [*rate* 2] (mapv inc [*rate*]) @(future *rate*))
  (with-redefs [f +] (f))
  (with-open [r (java.io.StringReader. "a")] (.read r))
  (try (/ 1 0) (catch Exception e :caught) (finally (f)))
  (dosync (alter (ref 0) inc))
  (map #(try (pr-str %) (finally (f))) [1])`;

test('scopes in which nothing lazy is made have no steps', async () => {
  expect(scopeSteps(await traced(EAGER))).toEqual([]);
});

test('watching scopes changes neither values, nor the clock, nor an expansion', async () => {
  const code = `${EAGER} (binding [*rate* 3] (map #(* % *rate*) [1]))
    (macroexpand '(with-open [r s] (try r (finally s)))) (System/nanoTime)`;
  const values = async (trace) => (await runCode(code, { mode: 'repl', trace })).values;
  expect(await values(true)).toEqual(await values(false));
});
