import { expect } from '@playwright/test';
import { exampleOn, test } from './example';

test('an exercise shows expected against actual, gives hints, and can be solved', async ({
  page,
}) => {
  await page.goto('lessons/chunking/');
  const example = exampleOn(page, 'stop-pricing');
  const card = page.locator('.exercise', { has: example.root });
  const checks = card.getByRole('region', { name: 'Checks' });

  await example.button('Check', card).click();
  await expect(checks).toContainText('Not yet.');
  await expect(checks).toContainText(/Expected\s*at most 3\s*Actual\s*32/);

  await example.button('Hint', card).click();
  await expect(card.getByRole('list', { name: 'Hints' }).getByRole('listitem')).toHaveCount(1);

  await example.write('(defn first-big [orders] (recur orders))');
  await expect(checks).toContainText('before your edit');
  await example.button('Check', card).click();
  await expect(checks).toContainText('step limit');

  await example.write(`(defn first-big [[n & more]]
    (when n (print n "") (if (> (* n 40) 100) (* n 40) (recur more))))`);
  await example.button('Check', card).click();
  await expect(checks).toContainText('Solved.');
});
