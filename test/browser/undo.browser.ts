import { bodyOf } from '../support/client.js';
import {
  entries,
  minutesFromNow,
  newVehicleNumber,
  record,
  repairAndRelease,
  statusOf,
} from '../support/railway.js';
import { noObstacle, statusPanel, test } from './support/cab.js';
import { act, button, card, daysAhead, link } from './support/desk.js';
import { expect, signIn } from './support/fixtures.js';

test('the depot undoes its mistakes on an entry and in the register', async ({
  page,
  server,
  driver,
  vehicle,
}) => {
  const depot = await server.as('depot');
  const { id, reference } = await record(driver, entries.flat(vehicle.number, 80));
  await repairAndRelease(depot, id);
  await signIn(page, depot, `/depot/occurrences/${id}`);
  const why = { Reason: 'A mistake.' };

  await act(button(page, 'Reopen the entry'), why);
  await expect(page.locator('.limits')).toContainText('At most 40 km/h');
  await expect(card(page, 'History').locator('s')).toHaveText([/Repair/, /Release/]);

  const permit = { to: 'Ferencváros', maxSpeedKmh: 10, until: daysAhead(2), reason: 'To the lathe.' };
  const tightening = { limits: { maxSpeedKmh: 10 }, reason: 'Deep.' };
  bodyOf(await depot.post(`/occurrences/${id}/limits`, tightening), 200);
  bodyOf(await depot.post(`/occurrences/${id}/move-permit`, permit), 200);
  await expect(page.getByText('The permit stands.')).toBeVisible();
  await act(button(page, 'Revoke the permit'), why);
  await expect(page.getByText('The permit stands.')).toBeHidden();
  await act(button(page, 'Take back a limit'), why);
  await expect(page.locator('.limits')).toContainText('At most 40 km/h');

  await link(page, vehicle.short).first().click();
  await expect(link(card(page, 'What blocks release'), `Wheel flat · ${reference}`)).toBeVisible();
  await button(page, 'Record an inspection').click();
  await page.getByRole('dialog').locator('input').fill('2207-03-14');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('years');
  await button(page, 'Save').click();
  await act(button(page, /^Withdraw: Valid until 2207/), why);
  expect((await statusOf(depot, vehicle.number)).inspectionValidUntil).toBeNull();

  const renumbered = newVehicleNumber();
  await act(button(page, 'Renumber'), { 'New number': renumbered });
  await expect(page).toHaveURL(new RegExp(renumbered));
  await expect(card(page, 'Open entries')).toContainText(reference);

  const fire = await record(driver, entries.fire(renumbered));
  const unfit = { limits: { bans: ['shunting'] }, reason: 'Burnt.' };
  bodyOf(await depot.post(`/occurrences/${fire.id}/limits`, unfit), 200);
  await page.goto(`/depot/occurrences/${fire.id}`);
  await act(button(page, 'Agree to withdraw'), why);
  await expect(page.getByText(/The entry still stands. Its withdrawal awaits: investigator/i)).toBeVisible();
  await expect(page.getByText('The entry is withdrawn')).toBeHidden();
  await expect(button(page, /withdraw/i)).toBeHidden();
});

test('a driver on an abandoned shift undoes a tick, sent or not, and the train is held again', async ({
  page,
  signal,
  driver,
  vehicle,
}) => {
  const [train, occurredAt] = ['4302', minutesFromNow(-25 * 60)];
  const shift = bodyOf(await driver.post('/shifts', { occurredAt }), 201);
  bodyOf(await driver.post(`/shifts/${shift.id}/takeovers`, { vehicle: vehicle.number, train }), 201);
  await record(driver, {
    ...{ kind: 'emergency-brake', vehicle: vehicle.number, train, description: 'Gyenge fékhatás.' },
    facts: { type: 'driver', brakeEffectAdequate: false },
  });
  const verdictInLog = async () => bodyOf(await driver.get(`/trains/${train}/clearance`), 200).verdict;
  await signIn(page, driver, `${signal.url}/cab`);
  await expect(page.getByText('You have not signed off in 24 hours')).toBeVisible();
  await expect(statusPanel(page)).toContainText(/^Stop/);

  const tick = page.getByRole('checkbox', { name: 'Full (T) brake test' });
  await tick.tap();
  await expect(statusPanel(page)).toContainText(noObstacle);
  await link(page, 'Undo a tick').last().tap();
  await act(button(page, 'Undo: Full (T) brake test'), { Reason: 'Rossz sorra nyomtam.' });
  await expect(statusPanel(page)).toContainText(/^Stop/);

  // The tick arrives, but the phone never learns that it has.
  await signal.become('one-way');
  await tick.tap();
  await expect.poll(verdictInLog).toBe('clear');
  await button(page, 'Take back: Full (T) brake test').tap();
  await expect(statusPanel(page)).toContainText(/^Stop/);
  await signal.become('good');
  await expect.poll(verdictInLog).toBe('stop');
  await expect(page.getByText(/Refused|Waiting to be sent/)).toHaveCount(0);

  await link(page, 'Fire').tap();
  await page.getByText('Time and other details').tap();
  await page.getByLabel('When it happened').fill(`${daysAhead(-365)}T10:00`);
  await expect(page.getByRole('alert').filter({ hasText: /36\d days/ })).toBeVisible();
});
