import { describe, expect, test } from 'vitest';
import { programPageKey } from '../../trace/prompt';
import { Session } from '../session';
import { Repl } from './repl';

async function open(code, program = {}) {
  let entries = [];
  const host = { stop: false };
  const repl = new Repl(
    { code, mode: 'repl', ...program },
    { onEntry: (entry) => entries.push(entry), pause: async () => host.stop, stepLimit: 500_000 },
  );
  async function ask(request) {
    entries = [];
    const answer = await repl.ask(request);
    const page = entries.findLast(({ kind }) => kind === 'page');
    const output = entries.flatMap(({ kind, text }) => (kind === 'output' ? text : [])).join('');
    return { ...answer, ...page, status: answer.outcome.status, output };
  }
  return Object.assign(host, {
    started: await repl.start(false),
    say: (input) => ask({ type: 'evaluate', code: input }),
    more: ({ key, cuts }, which = 0) => ask({ type: 'more', key, at: cuts[which] }),
  });
}

describe('the prompt', () => {
  test('has the vars, realized cells and last values of the program', async () => {
    const { say } = await open('(def xs (map #(doto % print) (iterate inc 0))) (first xs) :b');
    expect((await say('[*1 *2 *3]')).text).toBe("[:b 0 #'user/xs]");
    expect(await say('(doall (take 2 xs))')).toMatchObject({ text: '(0 1)', output: '1' });
    expect((await say('(ns shop) (set! *print-length* 2)')).namespace).toBe('shop');
    expect((await say('(range)')).text).toBe('(0 1 ...)');
  });

  test.each(['default', 'r-1'])('keeps threads going under the schedule %s', async (schedule) => {
    const code = '(def p (promise)) (def f (future (inc @p))) (def a (agent 0)) (send a inc)';
    const { say, started } = await open(code, schedule === 'default' ? {} : { schedule });
    expect(started.working).toHaveLength(1);
    await say('(deliver p 1) (send a inc)');
    expect((await say('[(realized? f) @f @a]')).text).toBe('[true 2 2]');
    await say('(def slow (future (Thread/sleep 5000) (print "late")))');
    expect(await say('(realized? slow)')).toMatchObject({ text: 'false', output: '' });
    expect(await say('@slow')).toMatchObject({ output: 'late', working: [] });
    await say('(def spin (future (loop [] (recur))))');
    expect(await say('1')).toMatchObject({ status: 'finished', state: 'kept', text: '1' });
    expect(await say('@(promise)')).toMatchObject({ status: 'step-limit', state: 'kept' });
  });

  test('goes on after an error in the program or in an input', async () => {
    const { say, started } = await open('(def a 1) (/ 1 0) (def b 2)', { mode: 'script' });
    expect(started.outcome.status).toBe('failed');
    expect((await say('[a (ex-message *e)]')).text).toBe('[1 "Divide by zero"]');
    expect((await say('b')).outcome.error.phase).toBe('compile');
    expect((await say('(]')).outcome.error).toMatchObject({ phase: 'read' });
    await say('(throw (ex-info "no" {:k 1}))');
    expect((await say('(ex-data *e)')).text).toBe('{:k 1}');
  });

  test('says which text an error is in', async () => {
    const [program, earlier] = ['(defn f [] (/ 1 0))', '(defn g [] (inc nil))'];
    const { say } = await open(program);
    await say(earlier);
    expect((await say('(f)')).source).toEqual({ code: program, isProgram: true });
    expect((await say('(g)')).source).toEqual({ code: earlier, isProgram: false });
    for (const code of ['(]', '(inc', 'nope', '(inc nope)', '(f 1)', '(let [a])', '(map inc 1)'])
      expect((await say(code)).source).toEqual({ code, isProgram: false });
  });

  test.each([
    ['@(promise)', 'deadlock'],
    ['(last (range))', 'step-limit'],
    ['(loop [] (recur))', 'stopped'],
    ['(while true (Thread/sleep 10))', 'stopped'],
    ['(dosync (first (lazy-seq @(promise))))', 'deadlock'],
    ['(let [s (apply str (repeat 999 1))] (while true (print s)))', 'limit'],
  ])('unwinds from %s', async (stuck, status) => {
    const repl = await open('(def lock (Object.)) (def ^:dynamic *d* 0) (def n (atom 0))');
    repl.stop = status === 'stopped';
    const input = `(locking lock (binding [*d* 1] (try ${stuck} (finally (swap! n inc)))))`;
    expect(await repl.say(input)).toMatchObject({ status, state: 'kept' });
    repl.stop = false;
    expect((await repl.say('[*d* @(future (locking lock @n)) *e]')).text).toBe('[0 1 nil]');
  });

  test('gets away from code that catches everything, and from a stuck program', async () => {
    const { say, started } = await open('(def a 1) @(promise)');
    expect(started).toMatchObject({ outcome: { status: 'deadlock' }, state: 'kept' });
    expect((await say('(while true (try @(promise) (catch Throwable _)))')).state).toBe('forced');
    expect((await say('a')).text).toBe('1');
    expect((await say('(System/exit 0)')).state).toBe('lost');
  });

  test('loads libraries, and waits for go blocks', async () => {
    const { say } = await open('', { mode: 'script' });
    await say("(require '[clojure.core.async :as a])");
    expect((await say('(a/<!! (a/go (a/<! (a/timeout 60000)) 7))')).text).toBe('7');
  });
});

describe('pages', () => {
  test('each realizes one page more, and shows what that prints', async () => {
    const { say, more } = await open('(set! *print-length* 3)');
    const first = await say('(map #(doto % print) (iterate inc 0))');
    expect(first).toMatchObject({ text: '(0 1 2 ...)', output: '01234' });
    const second = await more(first);
    expect(second).toMatchObject({ text: '3 4 5 ...', output: '567' });
    expect(await more(second)).toMatchObject({ text: '6 7 8 ...', output: '8910' });
  });

  test('a cut inside a value of the program opens by itself', async () => {
    const code = '(set! *print-length* 2) {:a (range) :b (range 10 13)}';
    const { more } = await open(code);
    const page = { key: programPageKey(code.indexOf('{')), cuts: [9, 25] };
    expect((await more(page, 1)).text).toBe('12');
    expect((await more(page, 0)).text).toBe('2 3 ...');
  });

  test.each([
    '(vec (for [i (range 150)] {:i i :s (apply str (repeat 200 "x"))}))',
    '(apply str (repeat 25000 "y"))',
    '(nth (iterate vector 1) 120)',
    '(zipmap (range 250) (range))',
    '(into (sorted-set) (range 101))',
    '(java.util.ArrayList. (range 120))',
  ])('the pages of %s add up to all of it', async (form) => {
    const { say, more } = await open(`(def v ${form})`);
    async function whole(page) {
      let { text } = page;
      for (const [which, at] of [...page.cuts.entries()].reverse()) {
        const sign = text[at] === '#' ? 1 : 3;
        const from = sign === 3 && at > 10_000 ? at - 1 : at;
        text = text.slice(0, from) + (await whole(await more(page, which))) + text.slice(at + sign);
      }
      return text;
    }
    const first = await say('v');
    expect(first.cuts).not.toEqual([]);
    expect(await whole(first)).toBe((await say('(pr v)')).output);
  });

  test.each([
    '[(range) #:a{:b 1 :c #{2}} () "s" \\c 1/2 nil (atom (range)) (delay 1)]',
    '(do (defrecord R [a]) (set! *print-meta* true) [(->R (range)) (with-meta [1] {:k 2})])',
    '(do (deftype T []) (defmethod print-method T [_ w] (.write w "tee")) [(T.)])',
    '(eduction (map #(doto % print)) (range 200))',
    '(map #(doto % print) (repeat (apply str (repeat 900 "z"))))',
    '(repeat (range))',
    '[(conj clojure.lang.PersistentQueue/EMPTY 1) (java.util.HashMap. {1 2})]',
  ])('the first page of %s is what a run shows', async (code) => {
    const entries = [];
    await new Session({ code, mode: 'repl' }, { onEntry: (entry) => entries.push(entry) }).run();
    const text = entries.pop().text;
    const output = entries.map((entry) => entry.text).join('');
    expect(await (await open('')).say(code)).toMatchObject({ text, output });
  });
});
