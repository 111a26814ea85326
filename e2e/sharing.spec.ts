import { expect } from '@playwright/test';
import fixtures from '../src/share/fixtures/links-v1.json' with { type: 'json' };
import { exampleOn, test } from './example';

const [fromLesson, script] = fixtures;

test('a link opens the same code and step in a fresh browser', async ({ page, browser }) => {
  await page.goto('lessons/lazy-seq-versus-cons/');
  const example = exampleOn(page, 'lazy-cells');
  await example.write("(second (map measure '(:cellar :hall)))");
  await example.press('Step through');
  await example.nextUntil(example.output, /measuring :cellar/);

  const fresh = await browser.newPage();
  await fresh.goto(await example.share());
  const opened = exampleOn(fresh, 'lazy-cells');
  await expect(opened.narration).toHaveText(await example.narration.textContent());
  await expect(opened.slider).toHaveValue(await example.slider.inputValue());
  await expect(opened.output).toHaveText('measuring :cellar');
  await expect(opened.editor).toBeInViewport();
  expect(await opened.code()).toBe(await example.code());
  await fresh.close();
});

test('committed links of version 1 still open', async ({ page }) => {
  await page.goto(`lessons/delay-as-lazy-variable/${fromLesson.fragment}`);
  const example = exampleOn(page, 'delayed-def');
  await expect(page.getByText(/^Step 5 of/)).toBeVisible();
  await example.nextUntil(example.output, /connecting\.\.\.\s+7/);

  await page.goto(`play/${script.fragment}`);
  await expect(exampleOn(page).output).toHaveText('größe λ 🙂 1/3');
  await expect(page.getByRole('radio', { name: 'Script' })).toBeChecked();
});

test('a damaged link gives an alert, and a whole one pasted over it opens', async ({ page }) => {
  await page.goto(`play/${script.fragment.slice(0, -9)}`);
  await expect(page.getByRole('alert')).toContainText('damaged');
  await page.goto(`play/${script.fragment}`);
  await expect(exampleOn(page).editor).toContainText('größe');
  await expect(page.getByRole('alert')).toBeHidden();
});

test('the code of a link whose example is gone can still be opened', async ({ page }) => {
  await page.goto(`lessons/chunking/${fromLesson.fragment}`);
  await page.getByRole('alert').getByRole('link').click();
  await expect(exampleOn(page).editor).toContainText('(:users @db)');
});
