import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync } from 'node:fs';
import { exampleOn, test } from './example';

const PAGES = ['', 'play/', ...readdirSync('dist/lessons').map((id) => `lessons/${id}/`)];

test('the site works under a base path', async ({ page }, { outputDir }) => {
  cpSync('dist', `${outputDir}/my/course`, { recursive: true });
  const server = spawn('node', ['dist-cli/realized.js', 'serve', '--port', '0', outputDir]);
  try {
    const [address] = /http\S+/.exec(String(await once(server.stdout, 'data')));
    await page.goto(`${address}my/course/lessons/chunking`);
    await page.getByRole('link', { name: 'When does a future run?' }).click();
    const example = exampleOn(page, 'read-twice');
    await example.press('Step through');
    await expect(example.narration).toBeVisible();
    expect(await example.share()).toContain(`${address}my/course/lessons/future-runs-once/#`);
  } finally {
    await page.close();
    server.kill();
  }
});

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

  test('every link leads to a page, and no script is inline', async ({ page, request }) => {
    const addresses = new Set();
    for (const path of PAGES) {
      await page.goto(path);
      await expect(page.locator('script:not([src], [type="application/json"])')).toHaveCount(0);
      const links = await page.locator('a').evaluateAll((all) => all.map(({ href }) => href));
      for (const link of links) addresses.add(link.split('#')[0]);
    }
    expect(addresses.size).toBe(PAGES.length);
    for (const address of addresses) await expect(await request.get(address)).toBeOK();
  });
});
