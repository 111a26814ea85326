import { expect } from '@playwright/test';
import { exampleOn, playground, test } from './example';

const field = (page) => page.getByRole('combobox', { name: 'Question or function' });
const results = (page) => page.getByRole('listbox', { name: 'Results' }).getByRole('option');

test('/ opens search, which fetches its index then, and forgives a typo', async ({ page }) => {
  const fetched = [];
  page.on('request', (request) => /search-\w+\.json/.test(request.url()) && fetched.push(request));
  await page.goto('lessons/chunking/');
  await expect(page.getByRole('button', { name: 'Search' })).toBeEnabled();
  expect(fetched).toHaveLength(0);

  await page.keyboard.press('/');
  await field(page).fill('map not printing');
  await expect(results(page).first()).toContainText('Why does my map never run?');
  await field(page).fill('lazy varaible');
  await expect(results(page).first()).toContainText('Is there a lazy variable');
  expect(fetched).toHaveLength(1);
  await page.keyboard.press('ArrowDown');
  await expect(results(page).nth(1)).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/lessons\/delay-as-lazy-variable\//);
});

test('a result leads to its section, also on the same page', async ({ page }) => {
  await page.goto('lessons/delay-as-lazy-variable/');
  await page.getByRole('button', { name: 'Search' }).click();
  await field(page).fill('looking at a delay');
  await results(page).first().click();
  await expect(field(page)).toBeHidden();
  await expect(page.locator('#printing-a-delay h2')).toBeInViewport();
});

test('in an editor / is typed, Mod-K searches, and Escape comes back', async ({ page }) => {
  await playground(page, '(');
  const example = exampleOn(page);
  await page.keyboard.press('/');
  expect(await example.code()).toContain('(/');
  await page.keyboard.press('ControlOrMeta+k');
  await field(page).fill('zzzqqq');
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('Nothing found');
  await page.keyboard.press('Escape');
  await expect(example.editor).toBeFocused();
});

test('an index that fails to load is reported, and tried again', async ({ page }) => {
  await page.route('**/search-*.json', (route) => route.fulfill({ body: 'oops' }), { times: 1 });
  await page.goto('play/');
  await page.getByRole('button', { name: 'Search' }).click();
  await expect(page.getByRole('dialog')).toContainText('could not be loaded');
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Search' }).click();
  await field(page).fill('chunk');
  await expect(results(page).first()).toContainText('32 times');
});
