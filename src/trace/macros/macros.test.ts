import { expect, test } from 'vitest';
import { runCode } from '../../clojure/run-code.test-support';
import { narrationTexts } from '../narration';
import { traced } from '../traced.test-support';
import { shorthandIn } from './shorthand';

const UNLESS = '(defmacro unless [test & body] `(if ~test nil (do ~@body)))\n';
const MARKS = { made: ['«', '»'], call: ['‹', '›'] };

const draw = ({ lines }) =>
  lines
    .map((pieces) => pieces.map(({ text, mark }) => MARKS[mark]?.join(text) ?? text).join(''))
    .join('\n');

async function expanded(code, detail = false) {
  const { trace } = await runCode(code, { mode: 'repl', trace: true, detail });
  return trace.events.flatMap((event) => (event.kind === 'macro-expand' ? event.macro : []));
}

test('a macro expands once, before its function is ever called', async () => {
  const { texts, at } = await traced(`${UNLESS}(defn f [x] (unless x (prn :no))) (f nil) (f nil)`);
  expect(texts.filter((text) => /the macro|expands|prints :no/.test(text))).toEqual([
    'Before this form runs, the compiler calls the macro unless. It gets code, not values: x and (prn :no).',
    'unless expands into (if x nil (do (prn :no))), which takes the place of the call. This happens once, now, and not when f is called.',
    'The program prints :no.',
    'The program prints :no.',
  ]);
  expect(at('prints :no').macro.step).toBe(texts.findIndex((text) => text.includes('expands')));
});

test('an inner expansion is shown within the outer one, with what changed', async () => {
  const { at } = await traced(`${UNLESS}(unless 1 (unless 2 3))`);
  expect(at('into (if 2').macro.stages.map(draw)).toEqual([
    '(unless 1 (unless 2 3))',
    '(if 1\n  nil\n  (do\n    ‹(unless 2 3)›))',
    '(if 1\n  nil\n  (do\n    «(if» 2 «nil (do» 3«))»))',
  ]);
});

test('what the reader made has no shorthand', async () => {
  const { at } = await traced("'[@a #'b ^:k c ::d #_e #(f %)]");
  expect(draw(at('the reader', 200).macro.stages[1])).toMatch(
    /^\(quote \[\(clojure.core\/deref a\) \(var b\) \^\{:k true\} c :user\/d \(fn\* \[(p1__\d+#)\] \(f \1\)\)\]\)$/,
  );
});

test('code is broken to fit a phone', async () => {
  const { at } = await traced(
    '(defmacro m [e] `(let [start# (System/nanoTime) result# ~e] result#)) (m (+ 1 2))',
  );
  const { lines } = at('expands', 40).macro.stages.at(-1);
  const widths = lines.map((pieces) => pieces.map(({ text }) => text).join('').length);
  expect(Math.max(...widths)).toBeLessThanOrEqual(40);
});

test("the library's macros expand in view only when asked for, or with detail", async () => {
  const code = '(defn f [x] (cond (and x 1) 2 :else (-> x inc)))';
  expect(await expanded(code)).toEqual([]);
  expect(await expanded(code, true)).toEqual(['cond', 'and', 'and', 'cond', '->', 'cond']);
  expect(await expanded("(macroexpand '(when-not a b))")).toEqual(['when-not']);
});

test('a long expansion is told by its leading items', async () => {
  const { texts } = await traced(
    "(macroexpand '(->> orders (filter :paid) (map total-with-tax) (reduce +)))",
  );
  expect(texts[1]).toContain('->> expands into (reduce + (map total-with-tax (filter :paid …))).');
});

test('building and printing code makes no rows', async () => {
  const { at } = await traced(`${UNLESS}(macroexpand-1 '(unless a b c))`);
  expect(at().rows.shown).toEqual([]);
});

test('an expansion is not realized by being shown', async () => {
  const code = "(defmacro m [] (cons 'do (map prn [1]))) (def e (macroexpand-1 '(m)))";
  const { trace, output } = await runCode(code, { trace: true });
  expect(output).toBe('');
  expect(narrationTexts(trace)).toContain(
    'm expands into (do …). That is only data: nothing runs it.',
  );
});

test('splicing a name in place of its value is explained', async () => {
  const { texts } = await traced('(def v [1]) (defmacro sum [xs] `(+ ~@xs)) (sum v)');
  expect(texts.at(-2)).toContain('sum cannot build its code: ~@ needs a sequence, and got v.');
});

test('a macro that never stops expanding has a bounded number of steps', async () => {
  expect(await expanded("(defmacro m [] (list 'm)) (m)")).toHaveLength(300);
});

test('a name that ends in # is shorthand inside a syntax-quote', () => {
  expect(shorthandIn('`(let [v# ~x] v#)')).toEqual(['`', 'x#', '~']);
});

test('strings, characters, comments and names hold no shorthand', () => {
  expect(shorthandIn('(f "@a \\" `" \\@ x\' y# #{1} #"^" ; ~b\n)')).toEqual([]);
});
