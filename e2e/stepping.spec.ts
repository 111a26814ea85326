import { expect } from '@playwright/test';
import { exampleOn, playground, test } from './example';

test('step forward and back through a lazy pipeline', async ({ page }) => {
  const example = await playground(
    page,
    '(def tens (map (fn [n] (println "saw" n) (* 10 n)) (list 1 2 3)))\n(second tens)',
  );
  await example.press('Step through');
  await example.nextUntil(example.output, /saw 1/);
  await expect(example.output).not.toContainText('saw 2');
  await expect(example.root.locator('.mark-running')).toHaveText('(println "saw" n)');
  await expect(example.root.locator('.mark-asker')).toHaveText('(second tens)');

  const sentence = await example.narration.textContent();
  await example.step('Back');
  await expect(example.output).not.toContainText('saw 1');
  await expect(example.narration).not.toHaveText(sentence);
  await example.step('Next');
  await expect(example.narration).toHaveText(sentence);

  await example.slider.press('End');
  await expect(example.output).toHaveText("#'user/tens saw 1 saw 2 20");
});

test('step forward and back through a delay', async ({ page }) => {
  await page.goto('lessons/delay-as-lazy-variable/');
  const example = exampleOn(page, 'delayed-def');
  await example.press('Step through');
  await example.nextUntil(example.output, /app loaded/);
  await expect(page.getByRole('complementary', { name: 'Tracer' })).toContainText(/not run/i);
  await example.nextUntil(example.output, /connecting/);
  await example.step('Back');
  await expect(example.output).not.toContainText('connecting');
  await example.slider.press('End');
  await expect(example.output).toHaveText("#'user/db app loaded nil connecting... 42 7");
});

test('step forward and back through a blocked future', async ({ page }) => {
  await page.goto('lessons/future-runs-once/');
  const example = exampleOn(page, 'read-twice');
  await example.press('Step through');
  await example.nextUntil(example.narration, /main.*(waits|blocks)/);
  await expect(example.root.locator('.mark-running')).toHaveText('@shipping');
  await expect(example.output).toHaveText('main carries on');
  await example.nextUntil(example.output, /first read: 12/);
  await example.step('Back');
  await expect(example.output).toHaveText('main carries on carrier answered');
});

test('an edit marks the trace stale and takes the highlight away', async ({ page }) => {
  const example = await playground(page, '(first (map inc [1 2]))');
  await example.press('Step through');
  await expect(example.root.locator('.mark-running')).toBeVisible();
  await example.write('(inc 1)');
  await expect(page.getByText('The code has changed')).toBeVisible();
  await example.step('Next');
  await expect(example.root.locator('.mark-running')).toHaveCount(0);
});

test('an error appears at its own step, not before', async ({ page }) => {
  const example = await playground(page, '(println "ok")\n(inc (/ 1 0))');
  await example.press('Step through');
  await example.nextUntil(example.output, /ok/);
  await expect(example.output).not.toContainText('Divide by zero');
  await example.nextUntil(example.output, /Divide by zero/);
  await expect(example.root.locator('.mark-error')).toHaveText('(/ 1 0)');
});

test('Step through hands the keyboard to the tracer, and Escape hands it back', async ({
  page,
}) => {
  const example = await playground(page, '(mapv inc (range 50))');
  await example.button('Step through').press('Enter');
  await expect(example.button('Next', page)).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(example.slider).not.toHaveValue(await example.slider.getAttribute('min'));
  await example.slider.press('End');
  await expect(example.output).toContainText('48 49 50]');
  await page.keyboard.press('Escape');
  await expect(example.button('Step through')).toBeFocused();
});
