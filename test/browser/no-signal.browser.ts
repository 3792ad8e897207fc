import { createHash } from 'node:crypto';
import { bodyOf } from '../support/client.js';
import { query } from '../support/database.js';
import { entries, record } from '../support/railway.js';
import {
  addPhoto,
  button,
  entriesOn,
  link,
  onDuty,
  photo,
  recordFlat,
  statusPanel,
  test,
} from './support/cab.js';
import { expect, expectAccessible, fillSignIn, signIn } from './support/fixtures.js';

test('with no signal it opens, assesses and queues; after a reload each item is sent once, with its true time', async ({
  page,
  signal,
  driver,
  vehicle,
}) => {
  await onDuty(page, driver, vehicle.number, signal.url);
  await signal.become('none');
  await page.reload();
  await expect(statusPanel(page)).toContainText(/^Not confirmed.*Last read from the log 0 min ago/);

  const began = new Date().toISOString();
  await recordFlat(page, '70', 'Kopog a második kerékpár.');
  await page.getByRole('checkbox', { name: 'Notify traffic control' }).tap();
  const picture = await photo();
  await addPhoto(page, 'kerék.jpg', picture);
  await expect(page.getByText('kerék.jpg')).toBeVisible();
  await page.getByRole('link', { name: 'File a written report' }).tap();
  await button(page, 'File the report').tap();
  await expect(page.getByText('Waiting to be sent: 4.')).toBeVisible();
  const ended = new Date().toISOString();

  await page.goto(`${signal.url}/cab`);
  await expect(statusPanel(page)).toContainText(/^Limited.*At most 40 km\/h.*Counts 1 unsent entry/);
  await expect(page.getByRole('checkbox', { name: 'Notify fleet control' })).toBeVisible();
  await expect(page.getByRole('checkbox', { name: 'Notify traffic control' })).toHaveCount(0);
  await expectAccessible(page);
  await link(page, 'Show').tap();
  await expectAccessible(page);
  expect(await entriesOn(driver, vehicle.number)).toEqual([]);

  signal.posted.length = 0;
  await signal.become('good');
  await expect(page.getByText('Everything is in the log.')).toBeVisible();
  expect(signal.posted.sort()).toEqual([
    '200 attachments',
    '200 completion',
    '200 written-report',
    '201 occurrences',
  ]);
  const [entry] = await entriesOn(driver, vehicle.number);
  const { settledAt } = entry.obligations.find(({ code }) => code === 'notify-traffic-control');
  const times = [
    began,
    entry.occurredAt,
    settledAt,
    entry.attachments[0].at,
    entry.report.at,
    ended,
    entry.recordedAt,
  ];
  expect(times.toSorted()).toEqual(times);
  expect(entry.report.attachments).toMatchObject([
    { sha256: createHash('sha256').update(picture).digest('hex') },
  ]);
  await link(page, 'Back').tap();
  await expect(statusPanel(page)).toContainText(/^Limited.*As of/);
});

test('neither a hotspot’s page nor a lost answer counts as acknowledged, and nothing is recorded twice', async ({
  page,
  signal,
  driver,
  vehicle,
}) => {
  await onDuty(page, driver, vehicle.number, signal.url);
  signal.strength = 'hotspot';
  await recordFlat(page, '70', 'Kopog.');
  await expect(page.getByText('No connection. Waiting to be sent: 1.')).toBeVisible();

  await signal.become('one-way');
  await expect.poll(() => entriesOn(driver, vehicle.number)).toHaveLength(1);
  await page.reload();
  await expect(page.getByText('Waiting to be sent: 1.')).toBeVisible();

  // Nothing tells the app this time.
  signal.strength = 'good';
  await expect(page.getByText('In the log', { exact: true })).toBeVisible({ timeout: 25_000 });
  expect(await entriesOn(driver, vehicle.number)).toMatchObject([{ revision: 0 }]);
});

test('the queue and a half-typed entry outlive an expired token and a wrong clock', async ({
  page,
  server,
  driver,
  vehicle,
}) => {
  await page.clock.install({ time: Date.now() + 3 * 3_600_000 });
  await onDuty(page, driver, vehicle.number);
  await query(server.env.DATABASE_URL!, 'UPDATE sessions SET expires_at = now() WHERE account_id = $1', [
    driver.id,
  ]);
  await recordFlat(page, '70', 'Lejárt tokennel.');
  await expect(page.getByText('Your session has expired.')).toBeVisible();
  await page.goto('/cab/record/fire');
  await page.getByLabel('Description').fill('Félig beírva');
  await expect(page.getByText('Waiting to be sent: 1.')).toBeVisible();

  await button(page, 'Sign in').tap();
  await expectAccessible(page);
  await fillSignIn(page, driver);
  await expect(page.getByLabel('Description')).toHaveValue('Félig beírva');
  const depot = await server.as('depot');
  await expect.poll(() => entriesOn(depot, vehicle.number)).toMatchObject([{ recordedBy: driver.id }]);
  const [{ occurredAt }] = await entriesOn(depot, vehicle.number);
  expect(Math.abs(Date.now() - Date.parse(occurredAt))).toBeLessThan(120_000);
});

test('another driver on the same phone sees the unsent limits, and never sends them', async ({
  page,
  server,
  signal,
  driver,
  vehicle,
}) => {
  const [relief, depot] = [await server.newAccount(['driver'], 'Próba Pál'), await server.as('depot')];
  const signOut = async () => {
    await page.getByRole('link', { name: 'Account' }).tap();
    await expect(page.getByText(/Waiting to be sent: 1|Unsent items wait/)).toBeVisible();
    await button(page, 'Sign out').tap();
  };
  await onDuty(page, driver, vehicle.number, signal.url);
  await signal.become('none');
  await recordFlat(page, '70', 'Márta írta.');
  await signOut();

  await signal.become('good');
  await fillSignIn(page, relief);
  await expect(page.getByText('Unsent items wait here for Minta Márta to sign in.')).toBeVisible();
  await expect(page.getByText('You owe nothing.')).toBeVisible();
  await page.goto(`${signal.url}/cab/takeover?vehicle=${vehicle.number}`);
  await button(page, 'Start a shift and take over').tap();
  await expect(link(page, 'Sign off')).toBeVisible();
  await expect(statusPanel(page)).toContainText(/^Limited.*At most 40 km\/h.*Counts 1 unsent entry/);
  expect(await entriesOn(depot, vehicle.number)).toEqual([]);

  await signOut();
  await fillSignIn(page, driver);
  await expect.poll(() => entriesOn(depot, vehicle.number)).toMatchObject([{ recordedBy: driver.id }]);
});

test('a refused entry stays with its cause and its report, holds up nothing, and is put right', async ({
  page,
  signal,
  driver,
  vehicle,
}) => {
  await onDuty(page, driver, vehicle.number, signal.url);
  await signal.become('none');
  await link(page, 'Fire').tap();
  await page.getByText('Time and other details').tap();
  await page.getByLabel('Vehicle number').fill('999 999');
  await page.getByLabel('Description').fill('Ég a géptér.');
  await button(page, 'Record').tap();
  await page.getByRole('link', { name: 'File a written report' }).tap();
  await button(page, 'File the report').tap();
  await expect(page.getByText('Waiting to be sent: 2.')).toBeVisible();
  await link(page, 'Back').tap();
  const before = new Date().toISOString();
  await recordFlat(page, '70', 'Kopog.');

  await signal.become('good');
  await expect(page.getByText('In the log', { exact: true })).toBeVisible();
  await page.reload();
  await expect(page.getByText('Refused: 1.')).toBeVisible();
  await link(page, 'Show').tap();
  await expect(page.getByText('999 999: the register has no such short or old number')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Discard' })).toHaveCount(0);
  await expectAccessible(page);
  await link(page, 'Put right').tap();
  await expect(page.getByLabel('Vehicle number')).toHaveAccessibleDescription(/no such short or old number/);
  await page.getByLabel('Vehicle number').fill(vehicle.short);
  await button(page, 'Send again').tap();
  await expect(button(page, 'Written report (PDF)')).toBeVisible();

  const [, fire] = await entriesOn(driver, vehicle.number);
  expect(fire).toMatchObject({ kind: 'fire', description: 'Ég a géptér.', reportFiled: true });
  expect(fire.occurredAt < before).toBe(true);
});

test('a shift begins with no signal, and its takeover is logged with what the driver saw', async ({
  page,
  server,
  signal,
  driver,
  vehicle,
}) => {
  const register = page.waitForResponse(/\/vehicles\?/);
  await signIn(page, driver, signal.url);
  await (await register).finished();
  await button(page, 'Start a shift').waitFor();
  await signal.become('none');
  await record(await server.as('depot'), entries.fire(vehicle.number));

  await button(page, 'Start a shift').tap();
  await link(page, 'Take over a vehicle').tap();
  await page.getByLabel('Vehicle number').fill(vehicle.short);
  await button(page, 'Take over').tap();
  await expect(page.getByText('Waiting to be sent: 2.')).toBeVisible();
  await expect(statusPanel(page)).toContainText(/^Not confirmed.*Last read from the log/);

  await signal.become('good');
  await expect(statusPanel(page)).toContainText(/^Stop.*Nobody may enter.*As of/);
  const [{ id }] = bodyOf(await driver.get('/shifts'), 200).items;
  expect(bodyOf(await driver.get(`/shifts/${id}`), 200).takeovers).toMatchObject([
    { limits: { fitness: 'unfit' }, shown: { verdict: 'unknown' } },
  ]);
});

test('two tabs share one queue, and a tick that the server refuses is discarded only on request', async ({
  page,
  context,
  signal,
  driver,
  vehicle,
}) => {
  await record(driver, entries.mirel(vehicle.number));
  await onDuty(page, driver, vehicle.number, signal.url);
  await signal.become('none');
  const other = await context.newPage();
  await other.goto(`${signal.url}/cab/queue`);
  await page.getByRole('checkbox', { name: 'Notify fleet control' }).tap();
  await recordFlat(page, '70', 'Kopog.');
  await expect(other.getByText('Waiting to be sent: 2.')).toBeVisible();
  // One that is merely settled already is let go, so the server is asked for one that the entry never raised.
  await context.route('**/completion', (route) =>
    route.continue({ url: route.request().url().replace('notify-fleet-control', 'brake-test-t') }),
  );

  signal.posted.length = 0;
  await signal.become('good');
  await expect(page.getByText('In the log', { exact: true })).toBeVisible();
  await expect(other.getByText('Full (T) brake test')).toBeVisible();
  expect(signal.posted).toEqual(['404 completion', '201 occurrences']);
  await button(other, 'Discard…').tap();
  await expectAccessible(other);
  await button(other, 'Discard').tap();
  await expect(other.getByText('Everything is in the log.')).toBeVisible();
  await expect(page.getByText('Refused: 1.')).toBeHidden();
});
