import { bodyOf } from '../support/client.js';
import { entries, minutesFromNow, record } from '../support/railway.js';
import { act, button, card, link } from './support/desk.js';
import { expect, expectAccessible, markup, newVehicle, signIn, test } from './support/fixtures.js';

test('the desks follow a train from its takeover to the end of its run', async ({ page, server }) => {
  const [desk, driver] = [
    await server.newAccount(['dispatcher', 'investigator']),
    await server.newAccount(['driver']),
  ];
  const [trailer, locomotive] = [await newVehicle(server), await newVehicle(server)];
  await signIn(page, desk, '/dispatch/trains?q=IC-5862');
  await expect(page.getByText('Live', { exact: true })).toBeVisible();

  const shift = bodyOf(await driver.post('/shifts', { occurredAt: minutesFromNow(-60) }), 201);
  const takeover = {
    ...{ vehicle: trailer.number, with: [locomotive.number], train: 'IC 5862' },
    ...{ occurredAt: minutesFromNow(-30), shown: { verdict: 'unknown', ageSeconds: 600 } },
  };
  bodyOf(await driver.post(`/shifts/${shift.id}/takeovers`, takeover), 201);
  const row = page.getByRole('row', { name: /5862/ });
  await expect(row).toContainText('The log knows of no obstacle');
  await expect(link(row, locomotive.short)).toBeVisible();

  await page.context().setOffline(true);
  await expect(row).toContainText('Unconfirmed');
  await expect(page.getByText('The log knows of no obstacle')).toHaveCount(0);
  await page.context().setOffline(false);

  const alarm = await record(desk, entries.alarm('5862', 104, { occurredAt: minutesFromNow(-20) }));
  await expect(row).toContainText(/Stop.*Ends by: Report the train ready/);
  await expectAccessible(page);
  const owed = `/occurrences/${alarm.id}/obligations`;
  const findings = { note: 'Warm.', fitToRun: true, trainLimits: { maxSpeedKmh: 60 } };
  await button(row, /^End the run/).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('ending it lifts none');

  // A limit that arises behind the dialog does not end unread.
  bodyOf(await desk.post(`${owed}/record-findings/completion`, findings), 200);
  bodyOf(await desk.post(`${owed}/ready-report/completion`, {}), 200);
  await dialog.getByLabel('Reason').fill(markup);
  await button(dialog, 'End the run').click();
  await expect(dialog).toContainText(/Not saved.*These end with the run.*60 km\/h/);
  await button(dialog, 'End the run').click();
  await expect(dialog).toBeHidden();
  await expect(row).not.toContainText('60 km/h');

  await link(row, /5862/).click();
  await act(button(page, /^Withdraw: Run-end/), { Reason: 'It is still running.' });
  await expect(page.locator('.limits')).toContainText(/Limited.*60 km\/h.*HB 6\.1, 6\.3/);
  await expectAccessible(page);

  // The alarm was recorded twenty minutes late.
  await page.goto(`/investigate/timeline?train=5862&at=${minutesFromNow(-10)}`);
  const then = page.getByRole('region', { name: 'The status then' }).locator('.limits-verdict');
  await expect(then).toHaveText('Stop');
  await page.getByLabel('As it was known').check();
  await expect(then).toHaveText('Not known');

  const handback = { vehicle: trailer.number, outcome: 'arrived', note: markup };
  bodyOf(await driver.post(`/shifts/${shift.id}/handbacks`, handback), 201);
  await page.goto('/dispatch/trains/5862');
  await act(button(page, /^Withdraw: Hand-back/), { Reason: markup });
  bodyOf(await driver.post(`/shifts/${shift.id}/handbacks`, { ...handback, outcome: 'relieved' }), 201);
  await page.goto(`/investigate/shifts/${shift.id}`);
  await expect(card(page, 'Takeovers')).toContainText(
    /the phone showed:\s*Not known.*10 min old.*no obstacle/,
  );
  await expect(card(page, 'Hand-backs')).toContainText(`Relieved: the train goes on${markup}`);
  await expect(card(page, 'Withdrawn acts')).toContainText(markup);
});

test('an alarm stays before the dispatcher until the unfit vehicle is detached', async ({ page, server }) => {
  const dispatcher = await server.as('dispatcher');
  const { id } = await record(dispatcher, entries.alarm('45870', 104));
  const settle = async () => {
    const { obligations } = bodyOf(await dispatcher.get(`/occurrences/${id}`), 200);
    for (const { code, owner, state } of obligations) {
      if (owner !== 'dispatcher' || state === 'done' || /^(record-findings|ready-report)$/.test(code))
        continue;
      bodyOf(await dispatcher.post(`/occurrences/${id}/obligations/${code}/completion`, {}), 200);
    }
  };
  await signIn(page, dispatcher);
  const [alarm, dialog] = [card(page, 'Train 45870'), page.getByRole('dialog')];

  await button(alarm, 'Record: Record the inspection’s findings').click();
  await dialog.getByLabel('What was found').fill('The bearing has failed.');
  await dialog.getByLabel('Not fit to run').check();
  await dialog.getByLabel('The train’s top speed').fill('40');
  await button(dialog, 'Save').click();
  await expect(dialog).toBeHidden();
  await button(alarm, 'Record: Report the train ready').click();
  await expect(dialog).toContainText('The train stays held');
  await button(dialog, 'Mark as done').click();
  await expect(dialog).toBeHidden();
  await settle();

  await page.reload();
  await expect(alarm).toContainText(/The train stays held.*as further findings/);
  await button(alarm, 'Further findings').click();
  await dialog.getByLabel('What was found').fill('Left in the siding.');
  await dialog.getByLabel('has been detached').check();
  await expectAccessible(page);
  await button(dialog, 'Save').click();
  await expect(dialog).toBeHidden();
  await expect(alarm).toBeHidden();
  const { to, maxSpeedKmh } = bodyOf(await dispatcher.get('/trains/45870/clearance'), 200);
  expect([to, maxSpeedKmh]).toEqual(['anywhere', 40]);
});
