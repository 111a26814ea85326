import { expect } from '@playwright/test';
import { playground, test } from './example';

test('an escape is named on the first step, and its button leads to the picture of it', async ({
  page,
}) => {
  const example = await playground(
    page,
    '(def ^:dynamic *rate* 1)\n(binding [*rate* 2] (map #(* % *rate*) [10 20]))',
  );
  await example.press('Step through');
  const findings = page.getByRole('region', { name: 'Worth noticing' });
  const scopes = page.getByRole('region', { name: 'Scopes' });
  await expect(findings).toContainText('it saw *rate* as 1, not 2');
  await expect(findings).toBeInViewport();
  await expect(scopes).toHaveCount(0);

  await findings.getByRole('button', { name: /^Go to step/ }).click();
  await expect(example.narration).toContainText('after the binding on line 2 has ended');
  await expect(scopes).toContainText('ran too late');
  await scopes.getByRole('button', { name: 'After it ended' }).click();
  await expect(example.narration).toContainText('The binding on line 2 ends');
  await expect(scopes).toContainText('has not run');
});

test('a finding links to its lesson, and goes once it is cured', async ({ page }) => {
  const example = await playground(page, '(first (map println (range 40)))');
  await example.press('Step through');
  const findings = page.getByRole('region', { name: 'Worth noticing' });
  const link = findings.getByRole('link', { name: 'Read the lesson' });
  await expect(link).toHaveAttribute('href', '../lessons/chunking/');

  await example.write('(run! println (range 1))');
  await example.press('Step through');
  await expect(example.narration).toContainText('run!');
  await expect(findings).toHaveCount(0);
});
