import { expect } from '@playwright/test';
import { exampleOn, playground, test } from './example';

const RACE = `(let [hits (atom 0)
      visit #(reset! hits (inc @hits))
      visitors [(future (visit)) (future (visit))]]
  (run! deref visitors)
  @hits)`;

test('Another schedule comes to both results, and a link keeps the schedule', async ({ page }) => {
  const example = await playground(page, RACE);
  const seen = new Set();
  for (let seed = 1; seed <= 20 && seen.size < 2; seed++) {
    await example.press('Another schedule');
    await expect(example.root.getByText(`r-${seed}`)).toBeVisible();
    await expect(example.button('Stop')).toBeHidden();
    await expect(example.output).toHaveText(/^[12]\s*$/);
    seen.add((await example.output.textContent()).trim());
  }
  expect([...seen].sort()).toEqual(['1', '2']);

  const link = await example.share();
  await page.goto('');
  await page.goto(link);
  await expect(exampleOn(page).output).toHaveText([...seen][1]);
  await expect(page.getByText(/by the schedule r-\d+/)).toBeVisible();
});

test('Find all outcomes lists the lost update, and replays each outcome', async ({ page }) => {
  const example = await playground(page, RACE);
  await example.press('Find all outcomes');
  const outcomes = page.getByRole('region', { name: 'Outcomes' });
  await expect(outcomes).toContainText('Exactly 2 outcomes. The search is complete');
  for (const result of ['1', '2']) {
    await outcomes.getByRole('listitem').filter({ hasText: result }).getByRole('button').click();
    await expect(example.output).toHaveText(result);
    await expect(example.slider).toBeVisible();
  }
});

test('a search that is stopped says that it is not complete', async ({ page }) => {
  const example = await playground(page, RACE.replaceAll('(visit)', '(dotimes [_ 40] (visit))'));
  await example.press('Find all outcomes');
  const outcomes = page.getByRole('region', { name: 'Outcomes' });
  await expect(outcomes).toContainText(/Searching: \d+ outcomes so far/);
  await example.press('Stop');
  await expect(outcomes).toContainText('not complete, so there may be more. It was stopped.');
  await example.press('Run');
  await expect(example.output).toHaveText(/\d+/);
});

test('scheduling by hand loses an update, and Undo lets it be kept', async ({ page }) => {
  const example = await playground(page, RACE);
  await example.press('Schedule it yourself');
  const panel = page.getByRole('group', { name: 'Your schedule' });
  let picks = 0;
  const pick = async (name) => {
    await panel.getByRole('button', { name }).click();
    await expect(panel).toContainText(`${++picks} pick`);
  };
  await pick(/^future 1 read/);
  await pick(/^future 2 read/);
  await pick(/^future 1 .*reset!/);
  await expect(example.output).toHaveText('1');

  await example.press('Undo');
  await expect(panel).toContainText('2 picks');
  await example.press('Undo');
  await expect(panel).toContainText('1 pick');
  picks = 1;
  await pick(/^future 1 .*reset!/);
  await expect(example.output).toHaveText('2');
  await expect(panel).toContainText('The run is over');
});
