import { expect } from '@playwright/test';
import { exampleOn, playground, test } from './example';

async function expectStillWorks(example) {
  await example.write('(+ 40 2)');
  await example.press('Run');
  await expect(example.output).toHaveText('42');
}

test('a runaway pauses at the step limit, keeps going, stops, and runs again', async ({ page }) => {
  const example = await playground(page, '(last (range))');
  await example.press('Run');
  await expect(example.output).toContainText(/step limit.*30,000,000/);
  await example.press('Keep going');
  await expect(example.output).toContainText('60,000,000');
  await example.press('Keep going');
  await example.press('Stop');
  await expect(example.output).toContainText('Stopped');
  await expectStillWorks(example);
});

test('Stop ends a run that never yields', async ({ page }) => {
  const example = await playground(page, `(re-find #"(a+)+b\\1" "${'a'.repeat(60)}")`);
  await example.press('Run');
  await example.press('Stop');
  await expect(example.output).toContainText('Stopped');
  await expectStillWorks(example);
});

test('an endless result shows its first elements and an ellipsis', async ({ page }) => {
  const example = await playground(page, '(range)');
  await example.press('Run');
  await expect(example.output).toHaveText(/^\(0 1 2 3 .*\.\.\.\)\s*$/);
});

test('an error marks the form that caused it', async ({ page }) => {
  const example = await playground(page, '(defn share [n] (/ 10 n))\n(share 2)\n(share 0)');
  await example.press('Run');
  await expect(example.output).toContainText(/5.*line 1.*ArithmeticException: Divide by zero/s);
  await expect(example.root.locator('.mark-error')).toHaveText('(/ 10 n)');
});

test('a deadlock lists who waits for what', async ({ page }) => {
  const example = await playground(page, '(def p (promise))\n(def f (future @p))\n@f');
  await example.press('Run');
  await expect(example.output.getByRole('listitem')).toHaveText([
    /main waits for .* on line 3/,
    /future 1 waits for .* on line 2/,
  ]);
});

test('long output shows both ends, and the rest on request', async ({ page }) => {
  const example = await playground(page, '(dotimes [n 9000] (println n))');
  await example.press('Run');
  await expect(example.output).toContainText('8999');
  await expect(example.output).not.toContainText('4500');
  await example.press(/more characters/);
  await expect(example.output).toContainText('4500');
});

test('a script prints no values, and output stays text', async ({ page }) => {
  const example = await playground(page, '(map println [1]) (println "<b>hi</b>")');
  await page.getByRole('radio', { name: 'Script' }).check();
  await example.press('Run');
  await expect(example.output).toHaveText('<b>hi</b>');
});

test('typing: a quote stays single, Backspace deletes, and Tab leaves', async ({ page }) => {
  const example = await playground(page, ' ');
  await page.keyboard.press('Backspace');
  await page.keyboard.type("(map str\n'[a b])]");
  await page.keyboard.press('Backspace');
  expect(await example.code()).toBe("(map str\n     '[a b])");
  await page.keyboard.press('Tab');
  await expect(exampleOn(page).button('Run')).toBeFocused();
});
