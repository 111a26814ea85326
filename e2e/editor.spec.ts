import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { playground, test } from './example';

/** The playground with `code` in it, once the editor's helpers have arrived. */
async function editing(page, code) {
  const example = await playground(page, code);
  const keys = example.button('Keys and commands');
  await expect(keys).toBeVisible();
  return {
    ...example,
    keys,
    result: example.root.locator('.inline-result'),
    fault: example.root.locator('[data-fault]'),
    holds: (text) => expect.poll(example.code).toBe(text),
    async clear() {
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.press('Backspace');
    },
  };
}

async function pressAll(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function expectAccessible(page) {
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  const { violations } = await new AxeBuilder({ page }).withTags(tags).analyze();
  expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
}

test('colours, indents, formats and runs, and the rest waits for the focus', async ({ page }) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await page.goto('play/');
  await expect(page.locator('.cm-editor').first()).toBeVisible();
  expect(fetched.join()).not.toMatch(/assist-|read-fault-/);

  const { editor, holds, clear, write, output } = await editing(page, '["a\\\\" 2r101 größe :k]');
  expect(fetched.join()).toMatch(/assist-/);
  await expect(editor.locator('.token-string')).toHaveText('"a\\\\"');
  await expect(editor.locator('.token-constant')).toHaveText('2r101');
  await expect(editor.locator('.token-keyword')).toHaveText(':k');

  await clear();
  await page.keyboard.type('(let [a 1\nb 2]\n(+ a\nb))');
  await holds('(let [a 1\n      b 2]\n  (+ a\n     b))');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(output).toContainText('3');

  await write('(when 1\n"a\n     b"\n      2 )');
  await pressAll(page, 'ArrowLeft', 'ArrowLeft', 'ControlOrMeta+Shift+F', '5');
  await holds('(when 1\n  "a\n     b"\n  25)');
});

test('matching brackets stand out in light and dark', async ({ page }) => {
  const { editor } = await editing(page, '(str ")" \\))');
  const matched = editor.locator('.cm-matchingBracket');
  await expect(matched).toHaveText(['(', ')']);
  const luminance = (colour) => {
    const [r, g, b] = colour.match(/\d+/g).map((part) => ((part / 255 + 0.055) / 1.055) ** 2.4);
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  };
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    await expect(matched.first()).toHaveCSS('outline-style', 'solid');
    const colours = await matched
      .first()
      .evaluate((bracket) => [
        getComputedStyle(bracket).outlineColor,
        getComputedStyle(bracket.closest('.example')).backgroundColor,
      ]);
    const both = colours.map(luminance);
    expect(Math.max(...both) / Math.min(...both)).toBeGreaterThan(3);
  }
});

test('Backspace always deletes, a quote stays single, and Tab leaves', async ({ page }) => {
  const { editor, holds, button, write } = await editing(page, '(])');
  for (const left of ['(]', '(', '']) {
    await page.keyboard.press('Backspace');
    await holds(left);
  }
  await page.keyboard.type("'(");
  await holds("'()");
  await page.keyboard.press('Backspace');
  await holds("'");

  await write('[\\()');
  await pressAll(page, 'ArrowLeft', 'Backspace');
  await holds('[\\)');

  await write('()');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('redu');
  await expect(page.getByRole('listbox')).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(button('Run')).toBeFocused();
  await holds('(redu)');
  await editor.focus();
  await page.keyboard.press('Shift+Tab');
  await expect(editor).not.toBeFocused();
});

test('brackets that are typed with AltGr or Option arrive', async ({ page }) => {
  const { clear, holds } = await editing(page, 'x');
  await clear();
  const devTools = await page.context().newCDPSession(page);
  // As on German keyboards: Windows reports AltGr as Ctrl and Alt (3), and a Mac has Option (1).
  for (const [key, digit, modifiers] of [
    ['[', 8, 3],
    ['{', 7, 3],
    ['}', 0, 3],
    ['[', 5, 1],
    [']', 9, 3],
  ]) {
    const event = { key, code: `Digit${digit}`, windowsVirtualKeyCode: 48 + digit };
    await devTools.send('Input.dispatchKeyEvent', { ...event, type: 'rawKeyDown', modifiers });
    await devTools.send('Input.dispatchKeyEvent', { ...event, type: 'char', text: key });
  }
  await holds('[{}[]]');
});

test('the form at the cursor is evaluated after the forms before it', async ({ page }) => {
  const { result, write, holds } = await editing(page, '(def n 20)\n(inc (* n 2))');
  await pressAll(page, 'ArrowLeft', 'ControlOrMeta+Shift+Enter');
  await expect(result).toHaveText('40');
  await page.keyboard.press('Alt+Shift+Enter');
  await expect(result).toHaveText('41');
  await page.keyboard.press('Backspace');
  await holds('(def n 20)\n(inc (* n 2)');
  await expect(result).toBeHidden();

  await write('(loop [] (recur))');
  await pressAll(page, 'ControlOrMeta+Shift+Enter', 'Escape');
  await expect(result).toBeHidden();
  await write('(/ 1 0)');
  await page.keyboard.press('ControlOrMeta+Shift+Enter');
  await expect(result).toContainText('Divide by zero');
});

test('names are completed only when chosen, and have docs', async ({ page }) => {
  const defined = '(defn mapper "Draws <b>maps</b>." [land] land)\n';
  const { editor, holds, code } = await editing(page, defined);
  const options = page.getByRole('listbox').getByRole('option');
  await page.keyboard.type('(map');
  await expect(options.first()).toContainText('mapper');
  await expect(options.nth(2)).toContainText('map?');
  await page.keyboard.type('\nmapc');
  await holds(`${defined}(map\n mapc)`);
  await expect(options).toHaveCount(1);
  await page.keyboard.press('ArrowDown');
  await expect(page.locator('.doc-card')).toContainText('clojure.core/mapcat');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  expect(await code()).toBe(`${defined}(map\n mapcat)`);

  const tooltip = page.getByRole('tooltip');
  await page.keyboard.press('ControlOrMeta+i');
  await expect(tooltip).toContainText('(mapcat f');
  await page.keyboard.press('Escape');
  await expect(tooltip).toBeHidden();
  await editor
    .locator('.cm-line')
    .first()
    .hover({ position: { x: 75, y: 10 } });
  await expect(tooltip).toContainText('(mapper land)Draws <b>maps</b>.');
});

test('a reader error waits until its form is left', async ({ page }) => {
  await page.clock.install();
  const { fault } = await editing(page, '(inc 1))');
  await expect(fault).toHaveAttribute('data-fault', /Unmatched delimiter: \)/);
  await page.keyboard.press('Backspace');
  await page.keyboard.type('\n{:a');
  await page.clock.runFor(5000);
  expect(await fault.count()).toBe(0);
  await page.keyboard.press('ControlOrMeta+Home');
  await expect(fault).toHaveAttribute('data-fault', /even number of forms/);
  await expect(fault).toHaveText('{:a}');
});

test('slurp, barf and expand-selection are off until chosen, and then stay on', async ({
  page,
}) => {
  const { holds } = await editing(page, '(a) b');
  const inside = ['Home', 'ArrowRight'];
  await pressAll(page, ...inside, 'Alt+Shift+ArrowRight', 'F1');
  await holds('(a) b');
  await page.getByRole('checkbox', { name: 'Structural editing' }).check();
  await expectAccessible(page);

  await editing(page, '(a) b');
  await pressAll(page, ...inside, 'Alt+Shift+ArrowRight');
  await holds('(a b)');
  await page.keyboard.press('Alt+Shift+ArrowLeft');
  await holds('(a) b');
  await pressAll(page, 'Alt+Shift+ArrowUp', 'Alt+Shift+ArrowUp', 'c');
  await holds('c b');
});

test('text that Reset replaced comes back with Mod-Z', async ({ page }) => {
  const { editor, holds, press } = await editing(page, '(mine)');
  await press('Reset');
  await expect(editor).not.toContainText('mine');
  await editor.press('ControlOrMeta+z');
  await holds('(mine)');
});

test.describe('on a phone', () => {
  test.use({
    viewport: { width: 360, height: 740 },
    hasTouch: true,
    isMobile: true,
    colorScheme: 'dark',
    userAgent:
      'Mozilla/5.0 (Linux; Android 14) AppleWebKit/537.36 Chrome/130.0.0.0 Mobile Safari/537.36',
  });

  test('a row of keys types brackets and reaches the commands', async ({ page }) => {
    const { editor, button, keys, holds, result } = await editing(page, '  ');
    await button('Type [').tap();
    await expect(editor).toBeFocused();
    await page.keyboard.insertText('12');
    await button('Type ]').tap();
    await holds('  [12]');
    await keys.tap();
    await page.getByRole('button', { name: 'Format' }).tap();
    await holds('[12]');
    await button('Evaluate form').tap();
    await expect(result).toHaveText('[12]');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await expectAccessible(page);

    // An on-screen keyboard names no key: it only asks for a deletion.
    await editor.evaluate((content) =>
      content.dispatchEvent(
        new InputEvent('beforeinput', { inputType: 'deleteContentBackward', bubbles: true }),
      ),
    );
    await holds('[12');
  });
});
