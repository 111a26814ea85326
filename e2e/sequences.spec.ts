import { expect } from '@playwright/test';
import { playground, test } from './example';

async function stepTo(page, code, words) {
  const example = await playground(page, code);
  await example.press('Step through');
  await example.nextUntil(example.narration, words);
  return example;
}

const PIPELINE = '(first (filter odd? (map #(* % %) (range 8))))';

test('cells, rows and chunks lead to their steps', async ({ page }) => {
  const { narration, step, button } = await stepTo(page, PIPELINE, /turns 0 into 0/);
  await step('Skip the rest of this chunk');
  await expect(narration).toContainText('map has finished the chunk');
  await expect(button('Skip the rest of this chunk', page)).toBeDisabled();
  await page.getByRole('option', { name: '25: realized, never used' }).click();
  await expect(narration).toContainText('turns 5 into 25');
  await page.keyboard.press('ArrowRight');
  await expect(narration).toContainText('turns 6 into 36');

  await page.getByRole('listbox', { name: 'Elements of map' }).focus();
  for (const key of ['Home', 'ArrowRight', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await expect(narration).toContainText('turns 2 into 4');
  await step('Later step of filter');
  await expect(narration).toContainText('filter is handed a chunk');
  await step('Earlier step of filter');
  await expect(narration).toContainText('first asks for');
});

test('demand and values move, unless motion is to be reduced', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  const { nextUntil, narration } = await stepTo(page, `(first (map inc '(1)))`, /first asks/);
  const flow = page.locator('.seq-flow').last();
  await expect(flow).toHaveCSS('animation-name', 'seq-up');
  await nextUntil(narration, /turns 1 into 2/);
  await expect(flow).toHaveCSS('animation-name', 'seq-down');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect(flow).toHaveCSS('animation-name', 'none');
});

test('a transducer is a table that fits a phone', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  const code = '(into [] (comp (map #(str "order " %)) (partition-all 2)) (range 40))';
  const { slider } = await stepTo(page, code, /starts a transducer/);
  await slider.press('End');
  const table = page.getByRole('table', { name: 'Stages of the transducer' });
  await expect(table.getByRole('rowheader')).toHaveText(['input', 'map', 'partition-all']);
  await expect(
    table.getByRole('img', { name: '"order 39": passed on and not kept' }),
  ).toBeVisible();
  expect(await page.locator('.tracer').evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
});
