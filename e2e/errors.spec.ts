import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { playground, test } from './example';

const MEND = 'Mend the pasted code';

test("an error keeps the JVM's message, marks the form and explains it", async ({ page }) => {
  const example = await playground(page, '(def total 1)\n(inc totl)');
  await example.press('Run');
  await expect(example.output.locator('samp').last()).toHaveText(
    'RuntimeException: Unable to resolve symbol: totl in this context',
  );
  await expect(example.editor.locator('.mark-error')).toHaveText('totl');
  const explanation = example.output.getByRole('note', { name: 'Explanation' });
  await expect(explanation).toContainText('Did you mean total?');
  await expect(example.button(MEND)).toHaveCount(0);

  await example.write('(map [1 2] inc)');
  await example.press('Run');
  await expect(explanation).toContainText('Try: write (map inc [1 2]).');
});

test('pasted code is mended in one click, on a phone too', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const pasted = '```clojure\nuser=> (str\u00a0“a” "‘b’")\n```';
  const example = await playground(page, pasted);
  await example.press('Run');
  await expect(example.output).toContainText(/curly quotes.*non-breaking.*prompt.*Markdown fence/);
  const axe = await new AxeBuilder({ page }).include('.failure').analyze();
  expect(axe.violations).toEqual([]);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);

  await example.press(MEND);
  await expect(example.output).toContainText('"a‘b’"');
  expect(await example.code()).toBe('(str "a" "‘b’")\n');
  await expect(example.editor).toBeFocused();
});

test('the mend is withdrawn once the code has been edited', async ({ page }) => {
  const example = await playground(page, '(str “a”)');
  await example.press('Run');
  await expect(example.button(MEND)).toBeVisible();
  await example.write('(str “a”) 1');
  await expect(example.button(MEND)).toHaveCount(0);
});
