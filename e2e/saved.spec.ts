import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import links from '../src/share/fixtures/links-v1.json' with { type: 'json' };
import storage from '../src/share/fixtures/storage-v1.json' with { type: 'json' };
import { exampleOn, playground, test } from './example';

const LESSON = 'lessons/chunking/';
const LINK = `play/${links[1].fragment}`;
const DRAFT_KEY = 'realized:/:work:play/#program#draft';

const button = (within, name) => within.getByRole('button', { name, exact: true });
const stored = (page) => page.evaluate(() => ({ ...localStorage }));

async function openWith(page, path, entries) {
  await page.goto(path);
  await page.evaluate((all) => Object.assign(localStorage, all), entries);
  await page.reload();
}

async function versionsOf(example) {
  await example.root.getByText(/^Other versions/).click();
  return example.root.locator('.versions');
}

async function yourWork(page) {
  await button(page, 'Your work').click();
  return page.getByRole('dialog', { name: 'Your work' });
}

async function exported(page) {
  const download = page.waitForEvent('download');
  await button(await yourWork(page), 'Export to a file').click();
  return readFileSync(await (await download).path());
}

test('an edit is marked, and outlasts a hang, a reload and a trip elsewhere', async ({ page }) => {
  await page.goto('play/');
  const example = exampleOn(page);
  await expect(example.editor).toBeVisible();
  await expect(example.root.getByText('Edited')).toBeHidden();
  await example.write('(loop [] (recur))');
  await page.getByRole('radio', { name: 'Script' }).check();
  await expect(example.root.getByText('Edited')).toBeVisible();
  expect((await stored(page))[DRAFT_KEY]).toContain('(recur)');

  await example.press('Run');
  await page.reload();
  await expect(example.editor).toHaveText('(loop [] (recur))');
  await page.goto(LESSON);
  await page.goto('play/');
  await expect(page.getByRole('radio', { name: 'Script' })).toBeChecked();
  await expect(example.root.getByText('Edited')).toBeVisible();
  await example.editor.press('ControlOrMeta+z');
  await expect(example.editor).toHaveText('(loop [] (recur))');
});

test('Reset can be undone at once, or after a reload', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 800 });
  const example = await playground(page, ':mine');
  await example.press('Reset');
  await expect(example.button('Share')).toBeInViewport({ ratio: 1 });
  await expect(example.root.getByText('Edited')).toBeHidden();
  await example.press('Undo');
  await expect(example.editor).toHaveText(':mine');
  expect(Object.keys(await stored(page))).toEqual([DRAFT_KEY]);

  await example.press('Reset');
  await page.reload();
  await expect(example.editor).toContainText('defn');
  await button(await versionsOf(example), 'Restore').click();
  await expect(example.editor).toHaveText(':mine');
});

test('two tabs keep their edits to different examples, and to the same one', async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await Promise.all([page.goto(LESSON), other.goto(LESSON)]);
  const [here, there] = [exampleOn(page, 'squares'), exampleOn(other, 'squares')];
  await here.write(':first');
  await exampleOn(other, 'stop-pricing').write(':elsewhere');
  await expect(there.editor).toHaveText(':first');

  await there.write(':second');
  await expect(here.root).toContainText('Another tab has changed');
  await expect(here.editor).toHaveText(':first');
  await other.close();
  await page.reload();
  await expect(here.editor).toHaveText(':second');
  await expect(await versionsOf(here)).toContainText(':first');
  await expect(exampleOn(page, 'stop-pricing').editor).toHaveText(':elsewhere');
});

test('a shared link, even when edited, leaves the draft alone', async ({ page }) => {
  const example = await playground(page, ':mine');
  await page.goto(LINK);
  await expect(example.editor).toContainText('größe');
  await expect(example.root).toContainText('Your own draft is untouched');
  await page.goBack();
  await expect(example.editor).toHaveText(':mine');
  await page.goForward();
  await expect(example.editor).toContainText('größe');

  await example.write(':theirs-changed');
  await page.reload();
  await expect(example.editor).toHaveText(':theirs-changed');
  await example.press('Return to my draft');
  await expect(example.editor).toHaveText(':mine');
  await page.reload();
  await expect(example.editor).toHaveText(':mine');
  await expect(await versionsOf(example)).toContainText(':theirs-changed');
  await page.goto(LINK);
  await expect(example.editor).toContainText('größe');
});

test('without a draft, shared code becomes one only when it is edited', async ({ page }) => {
  await page.goto(LINK);
  const example = exampleOn(page);
  await expect(example.root.getByText('From a link')).toBeVisible();
  expect(await stored(page)).toEqual({});
  await example.write(':adopted');
  await expect(page).toHaveURL(/play\/$/);
  await page.reload();
  await expect(example.editor).toHaveText(':adopted');
});

test('stored work of version 1 opens, also where the lesson has moved on', async ({ page }) => {
  await openWith(page, 'play/', storage);
  const program = exampleOn(page);
  await expect(program.editor).toContainText('größe λ 🙂');
  await program.editor.press('ControlOrMeta+End');
  await page.keyboard.type('1');
  expect(JSON.parse((await stored(page))[DRAFT_KEY])).toMatchObject({ schedule: 'r-7' });

  await page.goto(LESSON);
  await expect(exampleOn(page, 'squares').editor).toHaveText('(take 2 (range))');
  await expect(exampleOn(page, 'squares').root).toContainText('has changed this example');
  await expect(page.getByText('no longer on this page')).toBeVisible();
  await button(page, 'See saved work').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText(':example-gone');
  const wcag = ['wcag2a', 'wcag2aa', 'wcag21aa', 'wcag22aa'];
  const { violations } = await new AxeBuilder({ page }).include('dialog').withTags(wcag).analyze();
  expect(violations).toEqual([]);

  const orphan = dialog.getByRole('listitem').filter({ hasText: ':lesson-gone' });
  await expect(orphan).toContainText('no longer in the course');
  await button(orphan, 'Open in the playground').click();
  await expect(program.editor).toHaveText(':lesson-gone');
});

test('progress is kept, shown in words, and carried over in a file', async ({
  page,
  browser,
  baseURL,
}) => {
  await page.goto(LESSON);
  const link = page
    .getByRole('navigation', { name: 'Lessons', exact: true })
    .locator('[aria-current]');
  const choice = page.getByRole('group', { name: 'Your prediction' }).getByRole('button').first();
  await choice.click();
  await expect(link.getByRole('img')).toHaveAccessibleName(/^1 of \d tasks done/);
  await page.reload();
  await expect(choice).toHaveAttribute('aria-pressed', 'true');
  await button(page, 'Ask me again').click();
  await expect(choice).toHaveAttribute('aria-pressed', 'false');

  for (const group of await page.getByRole('group', { name: 'Your prediction' }).all()) {
    await group.getByRole('button').first().click();
  }
  for (const card of await page.locator('.exercise').all()) {
    await expect(page.getByRole('checkbox', { name: 'Lesson done' })).not.toBeChecked();
    const id = await card.locator('.example').getAttribute('id');
    const { lesson } = JSON.parse(await page.locator('#page_data').textContent());
    await exampleOn(page, id).write(lesson.exercises.find((one) => one.example === id).solution);
    await button(card, 'Check').click();
    await expect(card).toContainText('✓ Done');
  }
  await expect(link.getByRole('img', { name: 'Done', exact: true })).toHaveText('✓');
  await exampleOn(page, 'squares').write(':from-file');
  const buffer = await exported(page);

  const fresh = await browser.newPage({ baseURL });
  await fresh.goto(LESSON);
  const squares = exampleOn(fresh, 'squares');
  await squares.write(':already-here');
  const dialog = await yourWork(fresh);
  const pick = (buffer) =>
    dialog
      .locator('[type=file]')
      .setInputFiles({ name: 'work.json', mimeType: 'application/json', buffer });
  await pick(buffer.subarray(0, 90));
  await expect(dialog.getByRole('alert')).toContainText('cut short');
  await pick(buffer);
  await expect(dialog.getByRole('status')).toContainText('1 other version');
  await button(dialog, 'Close').click();
  await expect(fresh.locator('.choices [aria-pressed=true]').first()).toBeVisible();
  await expect(squares.editor).toHaveText(':already-here');
  await expect(await versionsOf(squares)).toContainText(':from-file');
  await fresh.goto('');
  await expect(fresh.locator(`#lessons [href="${LESSON}"]`).getByRole('img')).toHaveAccessibleName(
    'Done',
  );
  await fresh.close();
});

test('with storage blocked the site works, says so, and can export', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    }),
  );
  const example = await playground(page, '(+ 20 22)');
  await expect(page.getByRole('alert')).toContainText('blocks storage');
  await example.press('Run');
  await expect(example.output).toHaveText('42');
  expect(String(await exported(page))).toContain('(+ 20 22)');
});

test('with storage full the site says so, and saves once there is room', async ({ page }) => {
  const example = await playground(page, ':fits');
  await page.evaluate(() => {
    for (let size = 2 ** 22, n = 0; size >= 1; n++) {
      try {
        localStorage.setItem(`filler${n}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  const long = `:${'long'.repeat(20)}`;
  await example.write(long);
  await expect(page.getByRole('alert')).toContainText('full');
  await expect(example.root).toContainText('Edited, not saved');
  expect(await page.evaluate((key) => localStorage[key], DRAFT_KEY)).toContain(':fits');

  await page.evaluate(() => localStorage.removeItem('filler0'));
  await page.keyboard.type('er');
  await expect(page.getByRole('alert')).toBeHidden();
  await page.reload();
  await expect(example.editor).toHaveText(`${long}er`);
});

test("damaged work is set aside, and a newer version's is left as it is", async ({ page }) => {
  const cut = '{"version":1,"code":"(precious';
  await openWith(page, 'play/', { [DRAFT_KEY]: cut });
  await expect(page.getByRole('alert')).toContainText('set aside');
  await exampleOn(page).write(':new');
  await page.reload();
  await expect(await yourWork(page)).toContainText(cut);

  const newer = '{"version":2,"text":"later"}';
  await openWith(page, 'play/', { [DRAFT_KEY]: newer });
  await exampleOn(page).write(':old-site');
  await expect(page.getByRole('alert')).toContainText('not saved, because a newer version');
  expect((await stored(page))[DRAFT_KEY]).toBe(newer);
});

test('two sites on one host keep their work apart', async ({ page }, { outputDir }) => {
  for (const base of ['a', 'a/b']) cpSync('dist', `${outputDir}/${base}`, { recursive: true });
  const server = spawn('node', ['dist-cli/realized.js', 'serve', '--port', '0', outputDir]);
  try {
    const [address] = /http\S+/.exec(String(await once(server.stdout, 'data')));
    const example = exampleOn(page);
    await page.goto(`${address}a/play/`);
    await example.write(':outer');
    await page.goto(`${address}a/b/play/`);
    await expect(example.editor).toContainText('defn');
    await example.write(':inner');
    await page.goto(`${address}a/play/`);
    await expect(example.editor).toHaveText(':outer');
  } finally {
    await page.close();
    server.kill();
  }
});
