import { expect } from '@playwright/test';
import { exampleOn, test } from './example';

test('open a lesson, edit an example, run it, reset it and undo that', async ({ page }) => {
  await page.goto('');
  await page.getByRole('link', { name: /run 32 times/ }).click();
  const example = exampleOn(page, 'squares');
  await example.press('Run');
  await expect(example.output).toContainText('29 30 31');
  await expect(example.output.locator('.value')).toHaveText(["#'user/squares", '1']);

  await example.write((await example.code()).replace('100', '4 7'));
  await expect(example.output).toContainText('before your edit');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(example.output).toHaveText("#'user/squares 4 5 6 25");

  await example.press('Reset');
  await expect(example.editor).toContainText('(range 100)');
  await expect(example.output).toBeEmpty();
  await example.editor.press('ControlOrMeta+z');
  await expect(example.editor).toContainText('(range 4 7)');
});

test('every run starts fresh, with the set-up that the learner can open', async ({ page }) => {
  await page.goto('lessons/lazy-seq-versus-cons/');
  const [first, second] = [exampleOn(page, 'eager-cells'), exampleOn(page, 'lazy-cells')];
  await first.press('Run');
  await expect(first.output).toContainText('measuring :attic');
  await second.write('(measure :cellar) readings');
  await second.press('Run');
  await expect(second.output).toContainText('11');
  await expect(second.output).toContainText('Unable to resolve symbol: readings');

  await second.root.getByText('Set-up').click();
  await expect(second.root.getByText('(defn measure')).toBeVisible();
});

test('a prediction keeps its run and its reason until the learner commits', async ({ page }) => {
  await page.goto('lessons/chunking/');
  const example = exampleOn(page, 'endless-range');
  const reason = page.getByText('Chunks come from the source');
  const wrong = page.getByRole('button', { name: 'It never ends' });
  await expect(wrong).toBeEnabled();
  await expect(example.button('Run')).toBeHidden();
  await expect(reason).toBeHidden();

  await wrong.click();
  await expect(page.getByText('Not this time.')).toBeVisible();
  await expect(reason).toBeVisible();
  await expect(example.output).toHaveText("#'user/squares 0 1 1");
});

test('prose opens the step that it speaks of', async ({ page }) => {
  await page.goto('lessons/chunking/');
  const example = exampleOn(page, 'squares');
  await expect(example.editor).toBeVisible();
  await page.getByRole('link', { name: 'exists after the second call' }).click();
  await expect(example.output).toHaveText("#'user/squares 0 1");
});

test('on a phone the tracer sits under its example, and holds still', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto('lessons/future-runs-once/');
  const example = exampleOn(page, 'read-twice');
  await example.press('Step through');
  const top = () => example.button('Next').evaluate((at) => at.getBoundingClientRect().y + scrollY);
  const before = await top();
  await example.nextUntil(example.output, /second read/);
  expect(await top()).toBeCloseTo(before, 0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
