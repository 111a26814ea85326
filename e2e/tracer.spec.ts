import { expect } from '@playwright/test';
import { playground, test } from './example';

async function stepThrough(page, code) {
  const example = await playground(page, code);
  await example.press('Step through');
  await expect(example.slider).toHaveValue('1');
  return example;
}

test('arrow keys step, except while the editor has them', async ({ page }) => {
  const example = await stepThrough(page, '(first (map inc [1 2]))');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowLeft');
  await expect(example.slider).toHaveValue('2');
  await example.slider.press('ArrowRight');
  await expect(example.slider).toHaveValue('3');
  await example.editor.press('ArrowLeft');
  await example.step('Next');
  await expect(example.slider).toHaveValue('4');
  await example.step('Start');
  await expect(example.button('Back', page)).toBeDisabled();
});

test('Play goes to the end and stops, and stepping by hand pauses it', async ({ page }) => {
  const example = await stepThrough(page, '(println "hello")');
  await example.step('Play');
  await expect(example.narration).toHaveAttribute('aria-live', 'off');
  await expect(page.getByText('Step 3 of 3')).toBeVisible();
  await expect(example.narration).toHaveAttribute('aria-live', 'polite');
  await example.step('Play');
  await expect(example.button('Pause', page)).toBeVisible();
  await example.step('Start');
  await expect(example.button('Play', page)).toBeVisible();
});

test('each view appears when the run has something for it', async ({ page }) => {
  const example = await stepThrough(page, `(mapv deref (map #(future %) '("<b>x</b>")))`);
  const views = page.getByRole('region', { name: /^(Sequences|Threads|Futures, delays)/ });
  await expect(views).toHaveCount(0);
  await example.nextUntil(example.narration, /returns a lazy sequence/);
  await expect(views).toHaveCount(1);
  await expect(page.getByRole('img', { name: 'the rest is not realized' })).toBeVisible();
  await example.slider.press('End');
  await expect(views).toHaveCount(3);
  await expect(views.nth(1)).toContainText('simulated clock');
  await expect(views.nth(2)).toContainText('"<b>x</b>"');
});

test('a trace that was cut short says so, and fits a small phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const example = await stepThrough(page, '(count (filter odd? (map #(* % % %) (range 1e5))))');
  await expect(page.getByText('Recording stopped after 50,000 steps')).toBeVisible();
  for (const step of ['20', '60', '31337', '50000']) {
    await example.slider.fill(step);
    await expect(page.getByText(`Step ${Number(step).toLocaleString('en-US')} of`)).toBeVisible();
    const overflow = await page
      .locator('.tracer')
      .evaluate((it) => it.scrollWidth - it.clientWidth);
    expect(overflow).toBe(0);
  }
});
