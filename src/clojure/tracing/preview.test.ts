import { expect, test } from 'vitest';
import { eventsOf } from '../../trace/traced.test-support';
import { runCode } from '../run-code.test-support';

test('a record is previewed with its entries, and a lazy field is left unrealized', async () => {
  const { trace, output } = await runCode(
    `(defrecord Order [id lines])
    (def order (assoc (->Order 7 (lazy-seq (println "realized"))) :paid true))
    (count (map identity [order]))`,
    { trace: true },
  );
  expect(JSON.stringify(eventsOf(trace, 'seq-element'))).toContain(
    '#user.Order{:id 7, :lines (…), :paid true}',
  );
  expect(output).toBe('');
});
