import { expect } from '@playwright/test';
import { playground, test } from './example';

async function stepThrough(page, code) {
  const example = await playground(page, code);
  await example.press('Step through');
  await expect(example.slider).toHaveValue('1');
  return example;
}

/** Clicks the first character of `word` where it first stands in the text of `locator`. */
async function clickOn(page, locator, word) {
  const { x, y, height } = await locator.evaluate((root, wanted) => {
    const nodes = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    while (!nodes.nextNode().textContent.includes(wanted));
    const range = document.createRange();
    const start = nodes.currentNode.textContent.indexOf(wanted);
    range.setStart(nodes.currentNode, start);
    range.setEnd(nodes.currentNode, start + 1);
    return range.getBoundingClientRect().toJSON();
  }, word);
  await page.mouse.click(x + 2, y + height / 2);
}

test('a click on output or on a form goes to its step, which shows who asked', async ({ page }) => {
  const example = await stepThrough(page, '(dorun (map (fn [n] (print (* n 11) "")) [7 8 9]))');
  await example.slider.press('End');
  await clickOn(page, example.output, '88');
  await expect(example.narration).toContainText('prints 88');
  const chain = page.getByRole('region', { name: 'Who asked for this?' }).getByRole('listitem');
  await expect(chain).toHaveText([/^dorun/, /^map/, /n = 8$/, /^print/]);
  await expect(example.editor.locator('.mark-waiting')).toHaveText(['(dorun', '(map', '(fn']);

  await clickOn(page, example.editor, 'print');
  await expect(example.narration).toContainText('prints 99');
  await page.keyboard.press('Alt+Enter');
  await expect(example.narration).toContainText('prints 77');
  await page.keyboard.type('s');
  expect(await example.code()).toContain('(sprint');
  await clickOn(page, example.editor, 'dorun');
  await expect(example.narration).toContainText('prints 77');
});

test('macros and dispatch are shown as text, and fit a phone', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  const example = await stepThrough(
    page,
    `(defmulti show identity) (defmethod show "<i>x</i>" [s] (println s))
(defmacro twice [form] \`(let [value# ~form] [value# value#]))
(twice (show "<i>x</i>"))`,
  );
  await example.nextUntil(example.narration, /dispatch function/);
  const macros = page.getByRole('region', { name: 'Macros' });
  await expect(macros).toContainText('Expanded once');
  await expect(page.getByRole('list', { name: 'Methods' })).toHaveText('"<i>x</i>" equal runs');
  expect(await page.locator('.tracer').evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
  await macros.getByRole('button').click();
  await expect(example.narration).toContainText('twice expands into');
});

test('detail adds calls and core macros, and keeps the place', async ({ page }) => {
  const example = await stepThrough(page, '(defn shout [s] (when s (println s)) 7) (shout "hi")');
  await example.nextUntil(example.narration, /prints hi/);
  const before = await example.slider.inputValue();
  await page.getByLabel('Detail: every call').click();
  await expect(example.slider).toHaveValue(String(Number(before) + 2));
  await expect(example.narration).toContainText('prints hi');
  await example.step('Next');
  await expect(example.narration).toHaveText('(shout "hi") returns 7.');
});
