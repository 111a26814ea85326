import { expect } from '@playwright/test';
import { playground, test } from './example';

const ORDERS = `(require '[clojure.core.async :refer [chan go >! <!! close!]])
(def orders (chan 2))
(go (doseq [dish [:tea :pie :jam]] (>! orders dish)))
(Thread/sleep 10)
(<!! orders)
(close! orders)`;

test('a channel has a card with its buffer and its waiting puts', async ({ page }) => {
  const { press, narration, nextUntil } = await playground(page, ORDERS);
  const cards = page.getByRole('region', { name: 'State' });
  await press('Step through');
  await nextUntil(narration, /room in orders/);
  await expect(cards).toContainText(/buffer.*:tea.*:pie.*waiting puts.*:jam/);
  await nextUntil(narration, /closes orders/);
  await expect(cards).toContainText(/closed.*:pie.*:jam/);
  await expect(cards).not.toContainText('waiting puts');
});
