import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { exampleOn, playground, test } from './example';

test.slow();

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** No axe violation in light or dark, and nothing that makes the page scroll sideways. */
async function expectUsable(page, within = 'html') {
  const faults = [];
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const axe = new AxeBuilder({ page }).include(within).setLegacyMode();
    axe.options({ resultTypes: ['violations'] });
    if (colorScheme === 'light') axe.withTags(WCAG);
    else axe.withRules(['color-contrast', 'link-in-text-block']);
    for (const { id, nodes } of (await axe.analyze()).violations) {
      faults.push(
        ...nodes.map((node) => `${colorScheme} ${id} ${node.target}: ${node.failureSummary}`),
      );
    }
  }
  expect.soft(faults).toEqual([]);
  const spill = () => document.documentElement.scrollWidth - document.documentElement.clientWidth;
  expect.soft(await page.evaluate(spill)).toBe(0);
}

const PHONE = { width: 360, height: 740 };

test('the home page, with its tracer and with search open', async ({ page }) => {
  await page.goto('');
  await expect(exampleOn(page).narration).toBeVisible();
  await expectUsable(page);
  await page.setViewportSize(PHONE);
  await page.getByRole('button', { name: 'Search' }).click();
  await page.keyboard.type('future');
  await expect(page.getByRole('listbox', { name: 'Results' })).toBeVisible();
  await expectUsable(page, 'dialog[open]');
});

test('a lesson on a phone, with a prediction made and an exercise failed', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await page.goto('lessons/unused-map-never-runs/');
  await page.getByRole('group', { name: 'Your prediction' }).getByRole('button').first().click();
  await page.getByRole('button', { name: 'Hint', exact: true }).click();
  await page.getByRole('button', { name: 'Check', exact: true }).click();
  await expect(page.getByRole('region', { name: 'Checks' })).toContainText('Not yet.');
  await page.getByText('On this page').click();
  await expectUsable(page);
});

test('a guide, and the not-found page', async ({ page, context }) => {
  await page.goto('about/');
  await expectUsable(page);
  const lost = await context.newPage();
  await lost.setViewportSize(PHONE);
  await lost.goto('no/such/page/');
  await expectUsable(lost);
});

const VIEWS = {
  'Sequences, Scopes, Worth noticing, Who asked for this?':
    '(def ^:dynamic *rate* 1)\n(first (binding [*rate* 2] (map #(* % *rate*) [10 20])))',
  'Threads, State': '(def n (atom 0))\n@(future (Thread/sleep 5) (swap! n inc))',
  Dispatch: '(defmulti area :shape)\n(defmethod area :dot [_] 0)\n(area {:shape :dot})',
  Macros: '(defmacro unless [c x] `(if ~c nil ~x))\n(unless false 1)',
};

for (const [index, [names, code]] of Object.entries(VIEWS).entries()) {
  test(`the playground with the tracer on ${names}`, async ({ page }) => {
    if (index % 2 === 1) await page.setViewportSize(PHONE);
    const example = await playground(page, code);
    await example.press('Step through');
    await expect(example.slider).toBeVisible();
    const last = Number(await example.slider.getAttribute('max'));
    const unseen = new Set(names.split(', '));
    for (let step = last; step > 0 && unseen.size > 0; step--) {
      await example.slider.fill(String(step));
      const shown = await page
        .locator('section[aria-label]')
        .evaluateAll((all) => all.map((view) => view.ariaLabel));
      if (shown.filter((name) => unseen.delete(name)).length > 0) await expectUsable(page);
    }
    expect([...unseen]).toEqual([]);
  });
}

test('a lesson can be worked through by keyboard alone', async ({ page }) => {
  async function tabTo(target) {
    for (let presses = 0; presses < 150; presses++) {
      await page.keyboard.press('Tab');
      if (await target.evaluate((element) => element === document.activeElement)) break;
    }
    await expect(target).toBeFocused();
    await expect(target).toBeInViewport();
    await expect(target).not.toHaveCSS('outline-style', 'none');
    await page.keyboard.press('Enter');
  }

  await page.goto('lessons/unused-map-never-runs/');
  const example = exampleOn(page, 'nothing-saved');
  await expect(example.button('Run')).toBeEnabled();
  await tabTo(page.getByRole('link', { name: 'Skip to the content' }));
  await tabTo(example.button('Run'));
  await expect(example.output).toContainText(':done');
  await tabTo(example.button('Step through'));
  await expect(example.slider).toHaveValue('1');
  await page.keyboard.press('ArrowRight');
  await expect(example.slider).toHaveValue('2');
  await page.keyboard.press('Escape');
  await tabTo(page.getByRole('button', { name: 'fetch done', exact: true }));
  await expect(page.getByText('Right.', { exact: true })).toBeVisible();
  await tabTo(page.getByRole('button', { name: 'Check', exact: true }));
  await expect(page.getByRole('region', { name: 'Checks' })).toContainText('Not yet.');
});
