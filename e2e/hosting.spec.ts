import { expect } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { exampleOn } from './example';
import { test } from './hosted';

const PAGES = readdirSync('dist', { recursive: true })
  .filter((path) => path.endsWith('index.html'))
  .map((path) => path.replaceAll('\\', '/').replace('index.html', ''));

test('the site works under a base path', async ({ page, hosted }) => {
  await page.goto(`${hosted.root}lessons/chunking`);
  await page
    .getByRole('navigation', { name: 'Lessons', exact: true })
    .getByText('Futures and threads')
    .click();
  await page.getByRole('link', { name: 'When does a future run?' }).first().click();
  const example = exampleOn(page, 'read-twice');
  await example.press('Step through');
  await expect(example.narration).toBeVisible();
  expect(await example.share()).toContain(`${hosted.root}lessons/future-runs-once/#`);
});

test('a wrong address gives the not-found page of its own site', async ({ context, hosted }) => {
  const page = await context.newPage();
  const response = await page.goto(`${hosted.root}lessons/no/such/page`);
  expect(response.status()).toBe(404);
  await expect(page.getByRole('heading')).toHaveText('Page not found');
  await page.getByRole('link', { name: 'Playground' }).click();
  await expect(page).toHaveURL(`${hosted.root}play/`);
});

test('the not-found page finds the root where a host does not tell it', async ({
  context,
  hosted,
}) => {
  const page = await context.newPage();
  await page.route('**/gone/', (route) => route.fulfill({ status: 404, path: 'dist/404.html' }));
  await page.goto(`${hosted.root}lessons/gone/`);
  await expect(page.getByRole('link', { name: 'Home' })).toHaveJSProperty('href', hosted.root);
});

test('on paper a lesson has its answers, hints and solution, and no controls', async ({ page }) => {
  await page.goto('lessons/chunking/');
  await expect(exampleOn(page, 'squares').button('Run')).toBeEnabled();
  await expect(page.locator('.unpressed')).toHaveCount(0);
  await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
  for (const title of ['Answer', 'Hint 1', 'Solution']) {
    await expect(answer(page, title).locator('> :not(summary)').first()).toBeVisible();
  }
  await expect(page.getByRole('button', { name: /^(Run|Check|Search)$/ })).toHaveCount(0);
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});

function answer(page, title) {
  return page.locator('.unpressed', { has: page.getByText(title, { exact: true }) }).first();
}

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false });

  test('a lesson is readable, with coloured code and a section per question', async ({ page }) => {
    await page.goto('lessons/chunking/');
    await expect(page).toHaveTitle(/32 times/);
    await expect(page.locator('#side-effects-in-predicates')).toContainText('(defn reserve!');
    await expect(page.locator('#first-non-nil-result')).toContainText('some-fn');
    await expect(page.locator('#squares .token-special').first()).toHaveCSS(
      'color',
      'rgb(101, 71, 194)',
    );
  });

  test('answers, hints and solutions unfold', async ({ page }) => {
    await page.goto('lessons/chunking/');
    for (const title of ['Answer', 'Hint 1', 'Solution']) {
      const body = answer(page, title).locator('> :not(summary)').first();
      await expect(body).toBeHidden();
      await answer(page, title).locator('summary').click();
      await expect(body).toBeVisible();
    }
    await expect(page.getByRole('button', { name: 'Run' })).toHaveCount(0);
  });
});

test('every page is linked to, every link leads somewhere, and no script is inline', () => {
  const root = 'http://site/';
  const pages = new Map(
    PAGES.map((path) => [root + path, readFileSync(`dist/${path}index.html`, 'utf8')]),
  );
  const linked = new Set();
  for (const [address, html] of pages) {
    expect(html).not.toMatch(/<script(?![^>]*( src=|type="application\/json"))/);
    for (const [, href] of html.matchAll(/<a [^>]*href="(?!https?:)([^"]*)"/g)) {
      const [target, id] = new URL(href, address).href.split('#');
      linked.add(target);
      const found = pages.get(target)?.includes(id ? `id="${id}"` : '');
      if (!found) throw new Error(`${address} has a broken link to ${href}`);
    }
  }
  expect([...linked].sort()).toEqual([...pages.keys()].sort());
});

test('no page or style loads anything from another host', () => {
  const styles = readdirSync('dist/assets').filter((name) => name.endsWith('.css'));
  const files = [
    '404.html',
    ...PAGES.map((path) => `${path}index.html`),
    ...styles.map((name) => `assets/${name}`),
  ];
  const foreign = /(<(?!a )\w+ [^>]*(src|href)="|url\(["']?|@import\s*["'])(https?:)?\/\//;
  expect(files.filter((file) => foreign.test(readFileSync(`dist/${file}`, 'utf8')))).toEqual([]);
});
