import { expect } from '@playwright/test';
import { playground, test } from './example';

const RACE = `(def counter (atom 0))
(defn bump [] (let [n @counter] (Thread/sleep 10) (reset! counter (inc n))))
(run! deref [(future (bump)) (future (bump))])`;

async function atTheEnd(page, code) {
  const example = await playground(page, code);
  await example.press('Step through');
  await example.slider.press('End');
  return example;
}

test('a card, a mark, a bar and the buttons of a lane each go to their step', async ({ page }) => {
  const { narration, step } = await atTheEnd(page, RACE);
  await expect(page.getByRole('region', { name: 'State' })).toContainText('1 update lost');
  await step('counter: go to its latest step');
  await expect(narration).toContainText('A lost update: future 2 sets counter to 1');
  await page.getByRole('img', { name: 'reads: counter' }).last().click();
  await expect(narration).toHaveText('future 2 reads counter: 0.');
  await step('Following step of future 1');
  await expect(narration).toContainText('future 1 wakes');
  await step('Previous step of future 2');
  await expect(narration).toContainText('future 2 sleeps');
  await page.getByTitle('waits for future 1').click();
  await expect(narration).toContainText('main blocks');
});

test('a deadlock says who waits for whom, within the width of a phone', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await atTheEnd(page, '(def answer (promise)) @(future @answer)');
  await expect(page.getByRole('list', { name: 'Who waits for whom' }).locator('li')).toHaveText([
    'main waits for future 1',
    'future 1 waits for promise 1 (answer)',
  ]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
