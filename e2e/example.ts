import { test as base, expect } from '@playwright/test';

/** Any test fails if its page throws, logs an error or asks another host for anything. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.context().on('request', (request) => {
      const { protocol, hostname } = new URL(request.url());
      if (protocol !== 'blob:' && hostname !== '127.0.0.1') faults.push(request.url());
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** An example and the page's tracer, found by their accessible names. */
export function exampleOn(page, id = 'program') {
  const root = page.locator(`#${id}`);
  const button = (name, within = root) => within.getByRole('button', { name, exact: true });
  const editor = root.getByRole('textbox').first();
  const slider = page.getByRole('slider', { name: 'Step' });
  const narration = page.getByRole('region', { name: 'Narration' });

  return {
    root,
    editor,
    slider,
    narration,
    button,
    output: root.getByRole('region', { name: 'Output' }),
    press: (name) => button(name).click(),
    step: (name) => button(name, page).click(),
    code: async () => (await editor.locator('.cm-line').allTextContents()).join('\n'),

    async write(code) {
      await editor.click();
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.insertText(code);
    },

    /** Presses Next until `locator` holds `text`. */
    async nextUntil(locator, text) {
      await expect(slider).toBeVisible();
      const last = await slider.getAttribute('max');
      while (!text.test(await locator.textContent()) && (await slider.inputValue()) !== last) {
        await button('Next', page).click();
      }
      await expect(locator).toContainText(text);
    },

    async share() {
      await button('Share').click();
      const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
      await page.keyboard.press('Escape');
      return link;
    },
  };
}

export async function playground(page, code) {
  await page.goto('play/');
  const example = exampleOn(page);
  await example.write(code);
  return example;
}
