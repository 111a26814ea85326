import { expect, test } from 'vitest';
import { traced } from './traced.test-support';

test.each([
  [
    'chunked-pipeline',
    'map turns 5 into 25. It already has an element to give filter, but it must finish its chunk: 26 to go. This one will never be used.',
  ],
  ['chunked-pipeline', 'While squares is being realized, the program prints 31.'],
  [
    'lazily-created-futures',
    'future 2 sleeps for 400 ms. main is waiting for it, and nobody has asked for the next element of jobs yet.',
  ],
  [
    'recursive-lazy-seq',
    'first returns 1. What it needed of tickets was in the cache, so nothing had to be realized.',
  ],
  [
    'cons-outside-lazy-seq',
    'cons puts 1 in front. It stands outside the lazy-seq, so it was computed right away.',
  ],
  [
    'hand-written-filter',
    'evens needs input, so it asks for the second element of the map sequence.',
  ],
  [
    'fibs',
    'map turns 2 and 3 into 5, caches it and hands it to nth, as the sixth element of fibs. Its input was already in the cache of fibs.',
  ],
  ['concat', 'map #2 has no more, so both ends too, after 4 elements.'],
  [
    'take-over-iterate',
    'take has had its 3 elements. It tells the printer that there is no more, without asking its own input.',
  ],
  ['filter-drops-many', 'Nothing in that chunk got through filter, so first is still waiting.'],
  ['thread-last', '4 fails the test, so take-while stops here.'],
  [
    'exception-in-chunk',
    'map gets to 0 and throws ArithmeticException: Divide by zero. The unfinished chunk is lost, and with it 2 finished elements.',
  ],
  ['exception-in-chunk', 'The exception passes through filter on its way to first.'],
  [
    'read-again-after-exception',
    'map let go of its input during the try that threw. It now finds nothing, and the sequence silently ends here.',
  ],
  [
    'realized-by-printer',
    "To show the value, the REPL's printer asks for the first element of the map sequence, which is not realized yet.",
  ],
  [
    'transducer',
    'sequence returns a lazy sequence over the transducer. It has already run far enough to find a first element; the rest waits.',
  ],
  [
    'into-with-transducer',
    'into starts a transducer over the vector: map, then filter, then take. Each element goes through all the stages before the next one starts.',
  ],
  ['into-with-transducer', 'filter leaves 2 out, so it never reaches take.'],
  [
    'into-with-transducer',
    'take has had enough, and says so with a reduced value. So into takes no more input.',
  ],
  [
    'transduce-over-lazy-seq',
    'No more input will come, so partition-all passes what it held back, [3], to the reducing function.',
  ],
  ['hand-written-transducer', 'running-total passes 12 to map.'],
  ['transducer-that-throws', 'map #2 gets 0 and throws ArithmeticException: Divide by zero.'],
  [
    'eduction-read-twice',
    'first reads an eduction. That caches nothing, so each read starts its transducer afresh over the vector: map.',
  ],
  [
    'tree-walk',
    'leaves has called itself on (1 2), and now needs what that call returned: a lazy sequence of its own, leaves #2.',
  ],
  ['nested-for', 'for moves its first binding on to 2.'],
  [
    'groups-are-lazy',
    'The first element of the partition-by sequence is lazy inside. More of it is realized now: (1 3).',
  ],
  [
    'printed-twice',
    "The REPL's printer finds what it prints of labels in the cache, so nothing runs again.",
  ],
  [
    'mapcat',
    'mapcat returns a lazy sequence. It is not wholly lazy: it has called its function 4 times before anyone asked.',
  ],
  [
    'interleave',
    'map turns 3 into 4. That was the last of the chunk. This one will never be used.',
  ],
  [
    '(reduce #(reduced %2) (iterate inc 1))',
    'reduce returns 2. An iterate that is reduced works out each element afresh, and caches none of them.',
  ],
  [
    '(first (drop 2 (range)))',
    'drop has dropped enough. From here on it is simply the range, from its third element on.',
  ],
  [
    'delay-read-twice',
    'The program reads delay 1 (config) again and gets the stored {:port 80}. The body does not run again.',
  ],
  [
    'delay-shared-by-threads',
    'main reads delay 1 (config), which is being run by another thread. So main blocks: it stops and waits.',
  ],
  [
    'racing-futures',
    'future 1 delivers :slow, too late: promise 1 (winner) already holds :fast, and only the first delivery counts.',
  ],
  [
    'promise-deadlock',
    'Deadlock: main waits for promise 1 (answer). No thread is left to end the wait, so on the JVM this program would hang for ever.',
  ],
  [
    'timeout-and-cancel',
    'At 100 ms, time is up: main stops waiting for future 1 (slow), and goes on without its value.',
  ],
  [
    'future-that-throws',
    'main reads future 1 (job), which throws the stored ArithmeticException: Divide by zero, wrapped in an ExecutionException.',
  ],
  [
    'seq-shared-by-threads',
    'main blocks: another thread is realizing the element of readings that it wants, and only one may.',
  ],
  [
    '(def s (pmap inc [1 2]))',
    'pmap returns a lazy sequence over the vector. It is not wholly lazy: it did some of the work before anyone asked.',
  ],
  [
    '(def s (map inc [1 2]))',
    'map returns a lazy sequence over the vector. None of its elements is computed yet.',
  ],
  ['(.start (Thread. (fn [])))', 'Thread-0 has nothing left to do, and ends.'],
  ['unreadable', 'Clojure cannot read the next form: EOF while reading, starting at line 1.'],
  [
    '(total 1)',
    'Clojure cannot compile this form: Unable to resolve symbol: total in this context.',
  ],
  [
    '(first (map key (zipmap (range 200) (range))))',
    'The input is a hash map of 200 elements. It offers its elements one at a time.',
  ],
])('%s is told with "%s"', async (program, sentence) => {
  expect((await traced(program)).texts).toContain(sentence);
});

test('futures that were all started are not said to be held back', async () => {
  const { texts } = await traced(`(mapv deref (doall (for [_ '(1 2)] (future (Thread/sleep 5)))))`);
  expect(texts).toContain('future 1 sleeps for 5 ms. main is waiting for it.');
});

test('what the set-up code made is not told as made now', async () => {
  const { texts, at } = await traced('@job', '(def job (future (Thread/sleep 50) :done))');
  expect(texts).toContain('future 1 was made earlier, by the set-up code.');
  expect(at().cards.shown).toMatchObject([{ status: 'done', value: ':done' }]);
});
