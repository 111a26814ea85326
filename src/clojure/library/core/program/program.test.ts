/** What the JVM cannot be the oracle for: the REPL's conveniences, 1.12, and the limits of this host. */
import { describe, expect, test } from 'vitest';
import { runCode } from '../../../run-code.test-support';

const values = async (code: string) => (await runCode(code, { mode: 'repl' })).values;

async function failure(code: string) {
  const { outcome } = await runCode(code);
  if (outcome.status !== 'failed') throw new Error(`It ended as ${outcome.status}`);
  return outcome.error;
}

describe('qualified methods as values', () => {
  test('static methods, instance methods and constructors can be passed and called', async () => {
    const code = `(map Long/parseLong ["1" "2"]) (Long/parseLong "ff" 16) (map String/.length ["ab"])
      (map String/toUpperCase ["a"]) (apply String/.substring ["abc" 1 2]) (String/.length "abc")
      (map (comp ex-message Exception/new) ["no"]) (String/new "a")`;
    expect(await values(code)).toEqual([
      '(1 2)',
      '255',
      '(2)',
      '("A")',
      '"b"',
      '3',
      '("no")',
      '"a"',
    ]);
  });

  test('an instance method checks the class of its object', async () => {
    const { className } = await failure('(mapv String/.length [(StringBuilder.)])');
    expect(className).toBe('java.lang.ClassCastException');
  });
});

describe('the REPL', () => {
  test('has doc and its kin without a require, as a script does not', async () => {
    const { output } = await runCode('(doc when) (doc catch)', { mode: 'repl' });
    expect(output).toMatch(/^-+\nclojure.core\/when\n\(\[test & body\]\)\nMacro\n {2}\w/);
    expect(output).toMatch(/\ntry\n {2}\(try .*\)\nSpecial Form\n/);
    expect((await failure('(doc when)')).message).toMatch(/^Unable to resolve symbol: doc/);
  });

  test('lets a program use those names for itself', async () => {
    expect(await values('(def source 1) source')).toEqual(["#'user/source", '1']);
  });
});

describe('errors', () => {
  test('a malformed core macro says what is wrong with it, and where', async () => {
    expect(await failure('1\n (let [a] a)')).toMatchObject({
      phase: 'compile',
      message: 'Call to clojure.core/let did not conform to spec.',
      cause: { kind: 'odd-bindings' },
      range: { line: 2, column: 2 },
    });
  });

  test('an unknown class is named, and so is a namespace that is not loaded', async () => {
    expect((await failure('(java.awt.Robot.)')).message).toBe('java.awt.Robot');
    expect((await failure('(clojure.set/union)')).message).toBe('clojure.set');
  });

  test('a stack trace gives the functions and lines of the program', async () => {
    const { output } = await runCode(
      `(ns shop) (defn unit-price [n]\n (/ 1 n))\n(defn total []\n (unit-price 0))
       (try (total) (catch Exception e (.printStackTrace e System/out)))`,
      { fileName: 'lessons/shop.clj' },
    );
    expect(output.split('\n').slice(0, 3)).toEqual([
      'java.lang.ArithmeticException: Divide by zero',
      '\tat shop$unit_price.invoke(shop.clj:2)',
      '\tat shop$total.invoke(shop.clj:4)',
    ]);
  });

  test.each(['(gen-class :name a.B)', "(compile 'a)", '(bean 1)', "(require 'clojure.reflect)"])(
    '%s says that it needs a JVM',
    async (code) => expect((await failure(code)).message).toMatch(/^\S+ needs a JVM/),
  );
});

describe('System/exit', () => {
  test('ends every thread at once, without running a finally', async () => {
    const { output, outcome } = await runCode(`(future (Thread/sleep 5) (print "late"))
      (try (print "before") @(future (System/exit 0)) (finally (print "finally")))`);
    expect(output).toBe('before');
    expect(outcome).toMatchObject({ status: 'finished' });
  });
});

describe("the program's own files", () => {
  test('require loads one once, and again on :reload; source finds its text', async () => {
    const { output } = await runCode(`
      (clojure.java.io/make-parents "src/my/more.clj")
      (spit "src/my/price_list.clj" "(ns my.price-list) (print :loaded) (load \\"more\\")")
      (spit "src/my/more.clj" "\\n(defn  cost [] 1)")
      (require '[my.price-list :as p] 'my.price-list 'clojure.repl)
      (require 'my.price-list :reload)
      (print (p/cost) (load-file "src/my/more.clj") (clojure.repl/source-fn 'p/cost))`);
    expect(output).toBe(":loaded:loaded1 #'user/cost (defn  cost [] 1)");
  });

  test('two that require each other are an error that shows the ring', async () => {
    const { message } = await failure(
      `(spit "a.clj" "(ns a (:require b))") (spit "b.clj" "(ns b (:require a))") (require 'a)`,
    );
    expect(message).toBe('Cyclic load dependency: [ /a ]->/b->[ /a ]');
  });
});

test('find-keyword knows nothing of an earlier run', async () => {
  await runCode(':left-behind');
  expect(await values('(find-keyword "left-behind")')).toEqual(['nil']);
});
