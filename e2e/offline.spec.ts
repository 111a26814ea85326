import { expect } from '@playwright/test';
import { readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exampleOn } from './example';
import { test } from './hosted';

test.use({ serviceWorkers: 'allow' });
test.slow();

const NEXT = '0123456789abcdef';
const versionOf = (page) => page.locator('meta[name="site-version"]').getAttribute('content');
const comeBackTo = (page) => page.evaluate(() => dispatchEvent(new Event('online')));

async function visit(page, address) {
  await page.goto(address);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
}

/** Turns the site in `folder` into a new version, in which every script has another name. */
function publish(folder, version) {
  const scripts = readdirSync(join(folder, 'assets')).filter((name) => name.endsWith('.js'));
  const changed = new RegExp([version, ...scripts].join('|'), 'g');
  for (const name of readdirSync(folder, { recursive: true })) {
    if (!/\.(js|html)$/.test(name)) continue;
    const text = readFileSync(join(folder, name), 'utf8');
    writeFileSync(
      join(folder, name),
      text.replace(changed, (old) => (old === version ? NEXT : `next-${old}`)),
    );
  }
  for (const name of scripts) {
    renameSync(join(folder, 'assets', name), join(folder, 'assets', `next-${name}`));
  }
}

function keptScripts(page) {
  return page.evaluate(async () => {
    const kept = await (await caches.open((await caches.keys())[0])).keys();
    const scripts = kept.filter(({ url }) => url.endsWith('.js'));
    return [...new Set(scripts.map(({ url }) => (url.includes('/next-') ? 'new' : 'old')))].sort();
  });
}

test('after one visit the whole course works with no server', async ({ page, context, hosted }) => {
  await visit(page, `${hosted.root}play/`);
  await hosted.stop();
  await context.setOffline(true);

  const program = exampleOn(page);
  await program.write("(require '[clojure.core.async :as a]) (a/<!! (a/go (* 6 7)))");
  await program.press('Run');
  await expect(program.output).toContainText('42');

  const lessons = readdirSync('dist/lessons').map((id) => `../lessons/${id}/`);
  const allThere = (paths) => Promise.all(paths.map(async (path) => (await fetch(path)).ok));
  expect(await page.evaluate(allThere, lessons)).toEqual(lessons.map(() => true));

  await page.goto(`${hosted.root}lessons/future-runs-once?from=mail`);
  const example = exampleOn(page, 'read-twice');
  await example.press('Step through');
  await expect(example.narration).toBeVisible();
  await page.getByRole('button', { name: 'Search' }).click();
  await page.keyboard.type('lazy variable');
  await page
    .getByRole('option', { name: /lazy variable/ })
    .first()
    .click();
  await expect(page).toHaveURL(/delay-as-lazy-variable/);

  const lost = await context.newPage();
  await lost.goto(`${hosted.root}no/such/page/`);
  await expect(lost.getByRole('link', { name: 'Home' })).toHaveJSProperty('href', hosted.root);
});

test('a new version arrives whole, and an open page keeps its own files and its work', async ({
  page,
  context,
  hosted,
}) => {
  await visit(page, `${hosted.root}play/`);
  const old = await versionOf(page);
  const program = exampleOn(page);
  await program.write('(map inc [41])');

  // Half-way through the upload, one page is still the old one.
  const late = join(hosted.folder, 'index.html');
  const before = readFileSync(late);
  publish(hosted.folder, old);
  const after = readFileSync(late);
  writeFileSync(late, before);
  const state = await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    await new Promise((changed) => (installing.onstatechange = changed));
    return installing.state;
  });
  expect(state).toBe('redundant');

  writeFileSync(late, after);
  await comeBackTo(page);
  await expect(page.getByText('A new version')).toBeVisible({ timeout: 60_000 });
  const second = await context.newPage();
  await second.goto(`${hosted.root}lessons/chunking/`);
  await expect(exampleOn(second, 'squares').button('Run')).toBeEnabled();
  expect(await versionOf(second)).toBe(NEXT);

  await program.press('Step through');
  await expect(program.narration).toBeVisible();
  expect(await keptScripts(page)).toEqual(['new', 'old']);

  await second.close();
  await Promise.all([
    page.waitForEvent('load'),
    page.getByRole('button', { name: 'Reload' }).click(),
  ]);
  await expect.poll(program.code).toBe('(map inc [41])');
  expect(await versionOf(page)).toBe(NEXT);
  await expect.poll(() => keptScripts(page)).toEqual(['new']);
  await expect(page.getByText('A new version')).toBeHidden();
});

test('a site that has left its address stops answering for it', async ({ context, hosted }) => {
  const page = await context.newPage();
  await visit(page, `${hosted.root}play/`);
  rmSync(hosted.folder, { recursive: true });
  await comeBackTo(page);
  await expect
    .poll(() =>
      page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length),
    )
    .toBe(0);
  expect((await page.reload()).status()).toBe(404);
});
