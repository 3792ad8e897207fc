import { bodyOf } from '../support/client.js';
import { entries, owed, record } from '../support/railway.js';
import { act, button, card, downloaded, link, tabTo } from './support/desk.js';
import { expect, expectAccessible, markup, signIn, test } from './support/fixtures.js';

test('a dispatcher takes an alarm from its arrival to the ready report', async ({ page, server }) => {
  const [dispatcher, colleague] = [await server.as('dispatcher'), await server.newAccount(['dispatcher'])];
  await signIn(page, dispatcher);
  await expect(page.getByText('Live', { exact: true })).toBeVisible();

  // HB 4: a bearing at 80 °C is orange, at 100 °C red. HB 3: an odd train stops at Gárdony.
  await record(colleague, entries.alarm('45220', 104));
  const { id } = await record(colleague, entries.alarm('45221', 85));
  await expect(page.getByRole('heading', { name: /^Train 4522/ })).toHaveText(['Train 45220', 'Train 45221']);
  await expect(card(page, 'Train 45220')).toContainText(/Red \(hot\)\s*Stop by the shortest way/);
  await expect(page).toHaveTitle(/^Alarms \(\d+\)/);
  const alarm = card(page, 'Train 45221');
  await expect(alarm).toContainText(/Orange \(warm\)\s*Stop at Gárdony.*Kápolnásnyék/);
  await expect(button(alarm, 'Record: Report the train ready')).toBeHidden();
  await expectAccessible(page);

  await tabTo(button(alarm, 'Done: Stop the train'));
  for (const key of ['Enter', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(alarm.locator('.badge', { hasText: 'Done' })).toHaveCount(2);
  await button(alarm, 'Done: Have the wagon inspected').dblclick();
  await button(alarm, 'Done: Have the area chief controller notify the path owner').click();
  await expect(alarm.locator('.badge', { hasText: 'Done' })).toHaveCount(4);
  await act(button(alarm, 'With a note: Notify the line controller'), {
    'Who you spoke to': markup,
    Note: markup,
  });

  await button(alarm, 'Record: Record the inspection’s findings').click();
  await page.getByLabel('What was found').fill(markup);
  await page.getByLabel('The train’s top speed').fill('60');
  await button(page, 'Save').click();
  await expect(page.getByRole('group', { name: 'The vehicle that caused' })).toHaveAccessibleDescription(
    /Missing/,
  );
  await expectAccessible(page);
  await page.getByLabel('Fit to run', { exact: true }).check();
  await button(page, 'Save').click();
  await expect(alarm).toContainText(`${markup}This train: at most 60 km/h`);
  await act(button(alarm, 'Record: Report the train ready'));
  await expect(alarm).toBeHidden();

  const done = bodyOf(await dispatcher.get(`/occurrences/${id}`), 200);
  expect([owed(done), done.revision, done.trainLimits.maxSpeedKmh]).toEqual([[], 7, 60]);
  expect(done.obligations).toContainEqual(expect.objectContaining({ notified: markup, note: markup }));

  await page.goto(`/depot/occurrences/${id}`);
  await expect(page).toHaveURL(`/dispatch/occurrences/${id}`);
  expect(String(await downloaded(button(page, 'Alarm sheet')))).toMatch(/^%PDF/);
  await expect(card(page, 'Attachments')).toBeHidden();
});

test('a dispatcher records an alarm, and only the kinds of their role', async ({ page, server }) => {
  await signIn(page, await server.as('dispatcher'), '/dispatch/occurrences/new');
  await expect(page.locator('.page').getByRole('link')).toHaveText([
    'Hot-box alarm',
    'Lineside fault',
    'Incident',
  ]);
  await link(page, 'Hot-box alarm').click();
  await page.getByLabel('Train number').fill('47002');
  await page.getByLabel('Detector', { exact: true }).selectOption('odinnyes-szekesfehervar');
  await page.getByRole('textbox', { name: 'The axle’s place' }).fill('12');
  await page.getByLabel(/^Brake/).fill('340');
  await page.getByLabel('Description').fill(markup);
  await button(page, 'Record').click();
  await expect(page.locator('.alarm')).toContainText('Stop at Székesfehérvár');
  await expect(page.getByText(markup)).toBeVisible();
  await expectAccessible(page);
});
