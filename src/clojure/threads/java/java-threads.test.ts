import { describe, expect, test } from 'vitest';
import { isComplete } from '../../../trace/exploration';
import { Explorer } from '../../explore/explorer';
import { runCode } from '../../run-code.test-support';

const setup = `
(import '[java.util.concurrent ArrayBlockingQueue CompletableFuture CountDownLatch CyclicBarrier
          Executors LinkedBlockingQueue PriorityBlockingQueue Semaphore SynchronousQueue TimeUnit]
        '[java.util.concurrent.locks ReentrantLock ReentrantReadWriteLock]
        'java.util.concurrent.atomic.AtomicLong)
(defn call [pool f] (.submit pool ^Callable f))
(defn both [f g] (let [a (future (f)) b (future (g))] [@a @b]))`;

describe('a deadlock is explained', () => {
  test.each([
    [
      '(def pool (Executors/newFixedThreadPool 1)) @(call pool (fn [] @(call pool +)))',
      'the only thread of pool 1 is busy with the task that waits for it',
    ],
    [
      `(def pool (Executors/newFixedThreadPool 2))
       (.invokeAll pool (repeat 2 (fn [] (Thread/sleep 5) @(call pool +))))`,
      'all 2 threads of pool 1 are busy',
    ],
    [
      `(def pool (Executors/newFixedThreadPool 1))
       (call pool #(Thread/sleep 50))
       (let [f (call pool +)] (.shutdownNow pool) @f)`,
      'Pool 1 dropped task 2',
    ],
    [
      '(.awaitTermination (doto (Executors/newFixedThreadPool 1) (call +)) Long/MAX_VALUE TimeUnit/DAYS)',
      'Nothing shuts pool 1 down',
    ],
    ['(.take (LinkedBlockingQueue.))', 'Queue 1 is empty, and nothing puts anything on it'],
    [
      '(doto (ArrayBlockingQueue. 1) (.put 1) (.put 2))',
      'Nothing takes from queue 1, which is full',
    ],
    ['(.await (CountDownLatch. 2))', 'Latch 1 needs 2 more calls of .countDown'],
    ['(.await (CyclicBarrier. 3))', 'Barrier 1 opens for 3 threads, and only 1 came'],
    ['(.acquire (Semaphore. 1) 2)', 'Semaphore 1 has 1 permit left'],
    [
      '(def l (ReentrantLock.)) @(future (.lock l)) (.lock l)',
      'Future 1 ended without unlocking lock 1',
    ],
    [
      '(doto (ReentrantReadWriteLock.) (-> .readLock .lock) (-> .writeLock .lock))',
      'cannot be upgraded',
    ],
    ['(def o (Object.)) (locking o (.notify o) (.wait o))', 'Nothing calls .notify any more'],
    [
      '@(.thenRun (CompletableFuture.) +)',
      'Completable future 2 follows completable future 1, which nothing completes',
    ],
    [
      `(let [savings (Object.) cheque (Object.)]
         (both #(locking savings (Thread/sleep 1) (locking cheque))
               #(locking cheque (Thread/sleep 1) (locking savings))))`,
      'future 1 waits for the lock of cheque, which future 2 holds',
    ],
    [
      `(def alice (atom 0)) (def bob (atom 0))
       (defn pay [from to] (locking from (Thread/sleep 1) (locking to)))
       (both #(pay alice bob) #(pay bob alice))`,
      'future 2 waits for the lock of alice, which future 1 holds',
    ],
  ])('%s', async (code, cause) => {
    const { outcome } = await runCode(code, { setup });
    expect(outcome).toMatchObject({
      status: 'deadlock',
      causes: expect.arrayContaining([expect.stringContaining(cause)]),
    });
  });

  test("without naming a pool's idle threads", async () => {
    const code = '@(call (Executors/newFixedThreadPool 1) +) @(promise)';
    const { outcome } = await runCode(code, { setup });
    expect(outcome).toMatchObject({ status: 'deadlock', waiters: [{ thread: 'main' }] });
  });
});

test('a pool that is never shut down finishes its tasks, and then the run ends', async () => {
  const code = `(.schedule (identity (Executors/newScheduledThreadPool 1))
                  #(println (.getName (Thread/currentThread))) 1 TimeUnit/HOURS)`;
  const { outcome, output } = await runCode(code, { setup });
  expect([outcome, output]).toEqual([{ status: 'finished' }, 'pool-1-thread-1\n']);
});

test('an uncaught exception goes to the error stream, under the name of its thread', async () => {
  const { entries } = await runCode('(doto (Thread. #(/ 1 0)) .start .join)');
  expect(entries).toMatchObject([
    {
      stream: 'err',
      text: expect.stringMatching(
        /^Exception in thread "Thread-0" java.lang.ArithmeticException: Divide by zero\n/,
      ),
    },
  ]);
});

describe('a complete search finds just the outcomes that Java allows', () => {
  test.each([
    ['(let [n (AtomicLong.) f #(.incrementAndGet n)] (both f f) (pr (.get n)))', ['2']],
    ['(let [n (AtomicLong.) f #(.set n (inc (.get n)))] (both f f) (pr (.get n)))', ['1', '2']],
    [
      '(let [l (ReentrantLock.) n (atom 0) f #(do (.lock l) (reset! n (inc @n)) (.unlock l))] (both f f) (pr @n))',
      ['2'],
    ],
    [
      '(let [o (Object.)] (both #(locking o (.wait o)) #(locking o (.notify o))) (pr :woken))',
      [':woken', 'deadlock'],
    ],
    [
      '(let [q (ArrayBlockingQueue. 1)] (future (.put q 1)) (future (.put q 2)) (pr (.take q) (.take q)))',
      ['1 2', '2 1'],
    ],
    ['(let [q (SynchronousQueue.)] (future (.put q 1)) (pr (.poll q)))', ['1', 'nil']],
    ['(let [q (PriorityBlockingQueue.)] (both #(.put q 2) #(.put q 1)) (pr (.take q)))', ['1']],
    ['(let [b (CyclicBarrier. 2) f #(.await b)] (pr (both f f)))', ['[0 1]', '[1 0]']],
    [
      `(let [pool (Executors/newSingleThreadExecutor)]
         (call pool #(pr 1)) (call pool #(pr 2)) (.shutdown pool)
         (.awaitTermination pool Long/MAX_VALUE TimeUnit/DAYS))`,
      ['12'],
    ],
    [
      '(let [pool (Executors/newFixedThreadPool 2)] (.invokeAll pool [#(pr 1) #(pr 2)]))',
      ['12', '21'],
    ],
    [
      '(let [c (CompletableFuture.)] (future (.complete c 1)) @(.thenRun c #(pr (= "main" (.getName (Thread/currentThread))))))',
      ['false', 'true'],
    ],
  ])('%s', async (code, expected) => {
    const explorer = new Explorer({ code, setup, mode: 'script' });
    const found = await explorer.run();
    expect(isComplete(found)).toBe(true);
    const outcomes = found.outcomes.map(({ output, ending }) =>
      ending.status === 'finished' ? output : ending.status,
    );
    expect(outcomes.sort()).toEqual(expected);
  });
});
