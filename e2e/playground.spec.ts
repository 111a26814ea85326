import { readFile } from 'node:fs/promises';
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { STARTING_POINTS } from '../src/ui/playground/starting-points';
import { playground, test } from './example';

function promptOn(page) {
  const root = page.getByRole('region', { name: 'Prompt' });
  const input = root.getByRole('textbox');
  const last = root.locator('.exchange').last();
  async function send(code) {
    await input.fill(code);
    await input.press('Enter');
  }
  async function say(code, answer) {
    await send(code);
    await expect(root.getByRole('button', { name: 'Evaluate' })).toBeVisible();
    await expect(last.locator('.value, .prompt-trouble').last()).toContainText(answer);
  }
  return { root, input, last, send, say };
}

async function violations(page) {
  const tags = ['wcag2a', 'wcag2aa', 'wcag21aa', 'wcag22aa'];
  return (await new AxeBuilder({ page }).withTags(tags).analyze()).violations;
}

test('a long program leaves its output and schedules in view, beside the tracer', async ({
  page,
}) => {
  const example = await playground(page, `@(future 1)\n${'(println 1)\n'.repeat(60)}`);
  await example.press('Step through');
  await example.slider.press('End');
  await expect(example.output).toContainText('nil');
  await page.evaluate(() => scrollTo(0, 0));
  await expect(example.output).toBeInViewport({ ratio: 1 });
  await expect(example.button('Another schedule')).toBeInViewport({ ratio: 1 });
  const editor = await example.root.locator('.cm-editor').boundingBox();
  expect(editor.height).toBeGreaterThan(340);
  expect((await example.slider.boundingBox()).x).toBeGreaterThan(editor.x + editor.width);
});

test('the prompt runs the program, goes on in its state, and follows the next run', async ({
  page,
}) => {
  const example = await playground(page, '(def p (promise)) (def f (future (inc @p))) :ran');
  const { root, last, say } = promptOn(page);
  await say('*1', ':ran');
  await expect(example.output).toContainText(':ran');
  await expect(root).toContainText('Not finished yet: future');
  await say('(deliver p 1) (def mine @f) mine', '2');
  await say('(/ 1 0)', 'Divide by zero');
  await say('[*1 *2 (ex-message *e)]', `[2 #'user/mine "Divide by zero"]`);
  await example.write('(def p :new)');
  await expect(root).toContainText('edited since it ran');
  await say('(inc mine)', '3');
  await example.press('Run');
  await say('p', ':new');
  await expect(last).toContainText('The program has run again');
  await expect(root).not.toContainText('edited since it ran');
  await say('mine', 'Unable to resolve symbol: mine');
  await expect(last.getByRole('note', { name: 'Explanation' })).toBeVisible();
});

test('the prompt outlives deadlocks, Stop and the step limit', async ({ page }) => {
  await playground(page, '(def n (atom 0)) @(promise)');
  const { root, last, send, say } = promptOn(page);
  await say('(swap! n inc)', '1');
  await expect(last).toContainText('The program ended in a deadlock');
  await say('(do (swap! n inc) @(promise))', /Deadlock.*are kept/);
  await say('(loop [] (recur))', /step limit.*are kept/);
  // The page presses Stop itself, since the step limit could come before a click from here.
  await root.evaluate((panel) => {
    new MutationObserver((_, observer) => {
      if (!panel.querySelector('.stream-out')) return;
      observer.disconnect();
      [...panel.querySelectorAll('button')].find((b) => b.textContent === 'Stop').click();
    }).observe(panel, { childList: true, subtree: true });
  });
  await send('(do (println "in") (last (map str (range))))');
  await expect(last).toContainText(/Stopped.*are kept/);
  await say('@n', '2');
  await say('(System/exit 0)', 'is gone');
  await say('@n', '0');
});

test('an input can span lines, and history outlasts the page', async ({ page }) => {
  await playground(page, '1');
  const { input, last, say, send } = promptOn(page);
  await say(':one', ':one');
  await send('(+ 1');
  await input.pressSequentially('2)');
  await input.press('Enter');
  await expect(last.locator('.value')).toHaveText('3');
  await input.fill('unsent');
  await page.reload();
  await input.press('ArrowUp');
  await expect(input).toHaveValue('(+ 1\n  2)');
  await input.press('ArrowUp');
  await input.press('ArrowUp');
  await expect(input).toHaveValue(':one');
  await input.press('ArrowDown');
  await input.press('ArrowDown');
  await expect(input).toHaveValue('unsent');
});

test('"more" realizes one page, in the output and at the prompt', async ({ page }) => {
  const code = '(set! *print-length* 3) {:a (map #(doto % print) (iterate inc 0)) :b (range 5)}';
  const example = await playground(page, code);
  await example.press('Run');
  const more = (within) => within.getByRole('button', { name: 'more', exact: true });
  await more(example.output).first().click();
  await expect(example.output).toContainText('{:a (0 1 2 3 4 5 ...), :b (0 1 2 ...)}');
  await expect(example.output.locator('.paging samp')).toHaveText('567');
  await more(example.output).last().click();
  await expect(example.output).toContainText(':b (0 1 2 3 4)}');

  const { last, say } = promptOn(page);
  await say('(drop 3 (:a *1))', '(3 4 5 ...)');
  await expect(last.locator('.stream-out')).toHaveCount(0);
  await more(last).press('Enter');
  await expect(last.locator('.paging samp')).toHaveText('8910');
  await expect(more(last)).toBeFocused();
  expect(await violations(page)).toEqual([]);
});

const VIEWS = {
  sequences: /^Sequences/,
  threads: /^Threads/,
  state: /^(State|Futures, delays)/,
  callers: /^Who asked/,
  scopes: /^Scopes/,
  macros: /^Macros/,
  dispatch: /^Dispatch/,
  findings: /^Worth noticing/,
};

test('each starting point shows its view, and the old program comes back', async ({ page }) => {
  test.slow();
  const example = await playground(page, ':mine');
  expect(new Set(STARTING_POINTS.map(({ view }) => view))).toEqual(new Set(Object.keys(VIEWS)));
  for (const { title, view } of STARTING_POINTS) {
    await page.getByRole('button', { name: 'Gallery' }).click();
    await page.getByRole('dialog').getByRole('button', { name: title }).click();
    await expect(example.slider).toBeVisible();
    await example.slider.press('End');
    await expect(example.output.locator('.value').last()).toBeVisible();
    await expect(example.output.locator('.ending')).toHaveCount(0);
    const shown = page.getByRole('region', { name: VIEWS[view] });
    while (
      (await shown.count()) === 0 &&
      +(await example.slider.inputValue()) > +(await example.slider.getAttribute('min'))
    )
      await example.slider.press('ArrowLeft');
    expect.soft(await shown.count(), title).toBeGreaterThan(0);
  }
  await example.root.getByRole('button', { name: /^Undo/ }).click();
  await expect(example.editor).toHaveText(':mine');
});

test('files open as people save them, download, and are refused with a reason', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const example = await playground(page, ':mine');
  async function open(name, buffer) {
    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('button', { name: 'Open a file' }).click();
    await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer });
  }
  for (const [buffer, reason] of [
    [Buffer.from('1\n"caf\xe9"', 'latin1'), 'Line 2: This line is not UTF-8'],
    [Buffer.from([0x50, 0x4b, 3, 4, 0, 0]), 'Choose a Clojure source file'],
    [Buffer.from(''), 'It is empty'],
    [Buffer.alloc(1_000_001, 32), 'larger than 1 MB'],
  ]) {
    await open('bad.clj', buffer);
    await expect(page.getByRole('alert').filter({ hasText: 'bad.clj' })).toContainText(reason);
  }
  await expect(example.editor).toHaveText(':mine');

  await open('menu.clj', Buffer.from('\ufeff(str "café")\r\n:ok', 'utf16le'));
  await expect.poll(example.code).toBe('(str "café")\n:ok');
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download' }).click();
  expect((await download).suggestedFilename()).toBe('menu.clj');
  expect(await readFile(await (await download).path(), 'utf8')).toBe('(str "café")\n:ok');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await page.getByRole('button', { name: 'Gallery' }).click();
  expect(await violations(page)).toEqual([]);
});
