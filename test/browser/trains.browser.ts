import type { Page } from '@playwright/test';
import { bodyOf, type Client } from '../support/client.js';
import { entries, minutesFromNow, record } from '../support/railway.js';
import { button, link, noObstacle, onDuty, statusPanel, test } from './support/cab.js';
import { expect, expectAccessible, newVehicle, signIn } from './support/fixtures.js';

const soon = { timeout: 5000 };

const poorBraking = (vehicle: string, train: string) => ({
  ...{ kind: 'emergency-brake', vehicle, train, description: 'Gyenge fékhatás.' },
  facts: { type: 'driver', brakeEffectAdequate: false },
});

/** Another driver's shift, in which they have taken this over. */
async function workedBy(driver: Client, takeover: object) {
  const { id } = bodyOf(await driver.post('/shifts'), 201);
  bodyOf(await driver.post(`/shifts/${id}/takeovers`, takeover), 201);
  return async (vehicle: string, outcome: string) =>
    bodyOf(await driver.post(`/shifts/${id}/handbacks`, { vehicle, outcome }), 201);
}

async function shiftOf(driver: Client) {
  const [{ id }] = bodyOf(await driver.get('/shifts?driver=me'), 200).items;
  return bodyOf(await driver.get(`/shifts/${id}`), 200);
}

async function countTaps(page: Page) {
  await page.evaluate(`taps = 0; onpointerdown = () => void taps++`);
  return () => page.evaluate('taps');
}

test('a push-pull’s flat binds the driving trailer; the consist is confirmed in a tap, handed back in two, and undone', async ({
  page,
  server,
  driver,
  vehicle: loco,
}) => {
  const [trailer, before] = [await newVehicle(server), await server.newAccount(['driver'])];
  const handBack = await workedBy(before, { vehicle: loco.number, train: '4101', with: [trailer.number] });
  await record(before, entries.flat(loco.number, 120, { train: '4101' }));
  await handBack(loco.number, 'relieved');

  await signIn(page, driver, '/cab/takeover');
  await page.getByLabel('Vehicle number').fill(trailer.short);
  await page.getByLabel('Train number').fill('4101');
  const coupled = page.getByRole('checkbox', { name: loco.short });
  await coupled.uncheck();
  await expect(statusPanel(page)).not.toContainText('Wheel flat');
  await coupled.check();
  await expect(statusPanel(page)).toContainText(/At most 20 km\/h.*As of/);
  await expect(page.getByText('The same run, or a new one?')).toHaveCount(0);
  await expectAccessible(page);
  let taps = await countTaps(page);
  await button(page, 'Start a shift and take over').tap();
  await expect(link(page, 'Hand back')).toBeVisible();
  await expect(statusPanel(page)).toContainText(
    new RegExp(`At most 20 km/h.*${loco.short}: Wheel flat.*E\\.1.*As of`),
  );
  expect(await taps()).toBe(1);
  expect((await shiftOf(driver)).takeovers).toMatchObject([{ with: [loco.number], shown: null }]);

  taps = await countTaps(page);
  await link(page, 'Hand back').tap();
  await button(page, `Stabled: ${loco.short}`).tap();
  await expect(statusPanel(page)).toContainText(noObstacle);
  expect(await taps()).toBe(2);

  await link(page, 'Undo a takeover or hand-back').tap();
  await page.getByLabel('Reason').fill('Mégsem akasztották le.');
  await button(page, 'Undo it').tap();
  await expect(statusPanel(page)).toContainText('At most 20 km/h');
});

test('a relief is stopped by the T test that is owed, and ticks it with no signal though another has too', async ({
  page,
  server,
  signal,
  driver,
  vehicle,
}) => {
  const before = await server.newAccount(['driver']);
  const handBack = await workedBy(before, { vehicle: vehicle.number, train: '4102' });
  const { id } = await record(before, poorBraking(vehicle.number, '4102'));
  await handBack(vehicle.number, 'relieved');
  await onDuty(page, driver, vehicle.number, signal.url, '4102');
  await expect(statusPanel(page)).toContainText(/^Stop.*Ended by: Full \(T\) brake test/);
  await expectAccessible(page);

  // A tick that is refused is owed again.
  const tick = page.getByRole('checkbox', { name: 'Full (T) brake test' });
  const refusal = {
    status: 403,
    contentType: 'application/problem+json',
    json: { code: 'forbidden', detail: 'No.' },
  };
  await page.route('**/completion', (route) => route.fulfill(refusal), { times: 1 });
  await tick.tap();
  await expect(page.getByText('Refused: 1.')).toBeVisible();
  await expect(tick).not.toBeChecked();
  await expect(statusPanel(page)).toContainText(/^Stop/);

  await signal.become('none');
  await tick.tap();
  await expect(statusPanel(page)).toContainText(/^Not confirmed/);
  bodyOf(await before.post(`/occurrences/${id}/obligations/brake-test-t/completion`, {}), 200);
  await signal.become('good');
  await expect(statusPanel(page)).toContainText(noObstacle);
  await expect(page.getByText(/Refused|Waiting to be sent/)).toHaveCount(0);

  await page.getByRole('checkbox', { name: /\(V\)|V brake/ }).tap();
  await expect
    .poll(async () => bodyOf(await driver.get('/trains/4102/clearance'), 200).afterDeparture)
    .toEqual([]);
});

test('a red alarm on IC 862 holds the train however the driver spells it', async ({
  page,
  server,
  driver,
  vehicle,
}) => {
  await record(await server.as('dispatcher'), entries.alarm('IC 862', 110));
  await signIn(page, driver, '/cab/takeover');
  await page.getByLabel('Vehicle number').fill(vehicle.short);
  for (const train of ['IC-862', '862.', '862 IC']) {
    await page.getByLabel('Train number').fill('862-1');
    await expect(statusPanel(page)).toContainText(noObstacle);
    await page.getByLabel('Train number').fill(train);
    await expect(statusPanel(page)).toContainText(/^Stop.*Hot-box alarm.*Ended by: Report the train ready/);
  }
});

test('a red alarm on the driver’s own train stops the cab within 5 s, on any screen, and vibrates', async ({
  page,
  server,
  driver,
  vehicle,
}) => {
  await page.addInitScript(`buzzes = 0; navigator.vibrate = () => ++buzzes > 0`);
  await onDuty(page, driver, vehicle.number, '', '4104');
  await link(page, 'Defect').tap();
  await record(await server.as('dispatcher'), entries.alarm('4104', 110));
  await expect(page.locator('[aria-live=assertive]')).toContainText('Stop · Must not move', soon);
  expect(await page.evaluate('buzzes')).toBe(1);
  await link(page, 'Show').tap();
  await expect(statusPanel(page)).toContainText(/^Stop.*HB/);
  await expect(statusPanel(page)).toHaveClass(/tone-danger/);
});

test('a train stopped for an orange alarm stands until it is ready, also where no stream gets through', async ({
  page,
  server,
  driver,
  vehicle,
}) => {
  const dispatcher = await server.as('dispatcher');
  const { id } = await record(dispatcher, entries.alarm('4105', 85));
  await page.route('**/changes/live*', (route) => route.abort());
  await onDuty(page, driver, vehicle.number, '', '4105');
  await expect(statusPanel(page)).toContainText(/^Limited.*To the next station/);
  bodyOf(await dispatcher.post(`/occurrences/${id}/obligations/stop-train/completion`, {}), 200);
  await expect(statusPanel(page)).toContainText(/^Stop.*Ended by: Report the train ready/, { timeout: 8000 });
});

test('a takeover and a hand-back with no signal keep their times, and what was shown', async ({
  page,
  server,
  signal,
  driver,
  vehicle,
}) => {
  const before = await server.newAccount(['driver']);
  const handBack = await workedBy(before, { vehicle: vehicle.number, train: '4106' });
  await record(before, poorBraking(vehicle.number, '4106'));
  await handBack(vehicle.number, 'relieved');
  const whole = page.waitForResponse(/train-copy\?whole/);
  await signIn(page, driver, `${signal.url}/cab/takeover`);
  await (await whole).finished();
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await signal.become('none');

  const began = new Date().toISOString();
  await page.getByLabel('Vehicle number').fill(vehicle.short);
  await page.getByLabel('Train number').fill('4106');
  await expect(statusPanel(page)).toContainText(/^Stop.*Last read from the log/);
  await button(page, 'Start a shift and take over').tap();
  await expect(page.getByText('Waiting to be sent: 2.')).toBeVisible();
  await expect(link(page, 'Hand back')).toBeVisible();
  await page.reload();
  await expect(statusPanel(page)).toContainText(/^Stop/);
  await link(page, 'Hand back').tap();
  await page.getByText('Place, odometer, note').tap();
  await page.getByLabel('Odometer').fill('1234,5');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Arrived' }).tap();
  await expect(link(page, 'Take over a vehicle')).toBeVisible();
  const ended = new Date().toISOString();

  signal.posted.length = 0;
  await signal.become('good');
  await expect.poll(() => signal.posted).toEqual(['201 shifts', '201 takeovers', '201 handbacks']);
  const {
    takeovers: [taken],
    handbacks: [handed],
  } = await shiftOf(driver);
  expect(taken.shown).toEqual({
    verdict: 'stop',
    maxSpeedKmh: null,
    to: 'anywhere',
    ageSeconds: expect.any(Number),
  });
  expect(handed).toMatchObject({ outcome: 'arrived', odometerKm: 1234.5, warnings: [] });
  const times = [began, taken.occurredAt, handed.occurredAt, ended, taken.recordedAt];
  expect(times.toSorted()).toEqual(times);
});

test('a new number asks whether the run goes on, and a vehicle can be added', async ({
  page,
  server,
  driver,
  vehicle,
}) => {
  const other = await newVehicle(server);
  await onDuty(page, driver, vehicle.number, '', '4107');
  await record(driver, { ...poorBraking(vehicle.number, '4107'), vehicle: other.number });
  await expect(statusPanel(page)).toContainText(/^Stop/);
  await expect(page.getByRole('checkbox', { name: 'Full (T) brake test' })).toHaveCount(1);
  await link(page, 'Change the consist').tap();
  await page.getByLabel('Train number').fill('4108');
  await page.getByRole('checkbox', { name: other.short }).uncheck();
  await button(page, 'Take over').tap();
  await expect(page.getByText('Choose one')).toBeVisible();
  await page.getByRole('radio', { name: 'A new run' }).tap();
  const third = await newVehicle(server);
  await button(page, 'Add a vehicle').tap();
  await page.keyboard.insertText(third.short);
  await button(page, 'Add').tap();
  await expect(statusPanel(page)).toContainText(new RegExp(`${noObstacle.source}.*${third.short}`));
  await button(page, 'Take over').tap();
  await expect
    .poll(async () => (await shiftOf(driver)).takeovers[1])
    .toMatchObject({ newRun: true, with: [third.number] });
});

test('what release 0.1.0 left on the phone still holds the train, and its takeover is sent with its time', async ({
  page,
  server,
  signal,
  driver,
  vehicle,
}) => {
  const alarm = await record(await server.as('dispatcher'), entries.alarm('4109', 110));
  const next = await newVehicle(server);
  const whole = page.waitForResponse(/train-copy\?whole/);
  await onDuty(page, driver, vehicle.number, signal.url, '4109');
  await (await whole).finished();
  const { handbacks, withdrawnActs, ...shift } = await shiftOf(driver);
  await signal.become('none');
  await expect(page.getByText('No connection.')).toBeVisible();
  const snapshot = { accountId: driver.id, shift, owed: [], otherEntries: [], trainEntries: [alarm] };
  await page.evaluate(`new Promise((done) => indexedDB.open('footplate').onsuccess = ({ target }) => {
    const change = target.result.transaction(['snapshots', 'fleet'], 'readwrite');
    change.objectStore('snapshots').put(${JSON.stringify(snapshot)});
    change.objectStore('fleet').delete('trains');
    change.oncomplete = () => done();
  })`);
  await page.reload();
  await expect(statusPanel(page)).toContainText(new RegExp(`^Stop.*${alarm.title}.*Report the train ready`));

  const at = minutesFromNow(0);
  const kept = { [driver.id]: { shiftId: shift.id, vehicle: next.short, train: '4109', at } };
  await page.evaluate((json) => localStorage.setItem('footplate.takeovers', json), JSON.stringify(kept));
  await page.reload();
  await expect(page.getByRole('heading', { level: 1 })).toContainText(next.short);
  await signal.become('good');
  await expect
    .poll(async () => (await shiftOf(driver)).takeovers.slice(1))
    .toMatchObject([{ number: next.number, occurredAt: at }]);
});

test('the cab asks before a tick frees another train, and before a vehicle is stabled out of an alarm', async ({
  page,
  server,
  driver,
  vehicle,
}) => {
  const [earlier, dispatcher] = [await newVehicle(server), await server.as('dispatcher')];
  const verdictOf = async (train: string) =>
    bodyOf(await dispatcher.get(`/trains/${train}/clearance`), 200).verdict;
  await record(driver, poorBraking(earlier.number, '4190'));
  await onDuty(page, driver, vehicle.number, '', '4192');
  const owed = page.getByRole('checkbox', { name: /\(T\) brake test.*Not your present train.*train 4190/ });
  await owed.tap();
  await expect(page.getByRole('dialog')).toContainText('frees that train');
  expect(await verdictOf('4190')).toBe('stop');
  await button(page, 'It has been done').tap();
  await expect.poll(() => verdictOf('4190')).toBe('clear');

  await record(dispatcher, entries.alarm('4192', 85));
  await expect(statusPanel(page)).toContainText('Stop there for an inspection');
  await link(page, 'Hand back').tap();
  await expect(page.getByText('A hand-back counts as having reached it')).toBeVisible();
  await expect(button(page, `Stabled: ${vehicle.short}`)).toBeDisabled();
  await expectAccessible(page);
  await page.getByLabel('Traffic control knows').check();
  await button(page, `Stabled: ${vehicle.short}`).tap();
  await expect.poll(async () => (await shiftOf(driver)).handbacks).toMatchObject([{ outcome: 'stabled' }]);
});
