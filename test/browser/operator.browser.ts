import { webhookListener } from '../notifications/listeners.js';
import { bodyOf } from '../support/client.js';
import { createDatabase, query } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { startGate } from '../support/gate.js';
import { entries, record, registerVehicle, statusOf } from '../support/railway.js';
import { adminPassword, startServer } from '../support/server.js';
import { button, entriesOn, onDuty, recordFlat, statusPanel } from './support/cab.js';
import { expect, expectAccessible, fillSignIn, signIn, test } from './support/fixtures.js';
import { startSignal } from './support/signal.js';

const retryWhileBusy = { timeout: 30_000 };

/** A server whose database can be copied, and put back, under it. */
async function startRailway() {
  const url = await createDatabase();
  const name = new URL(url).pathname.slice(1);
  const gate = await startGate(url);
  const server = await startServer({ env: { DATABASE_URL: gate.url } });
  const [depot, driver] = await Promise.all([server.as('depot'), server.as('driver')]);
  async function whileCutOff(...statements: string[]) {
    gate.set('refusing');
    for (const sql of statements) await query(process.env.FOOTPLATE_TEST_POSTGRES!, sql);
    gate.set('open');
    await eventually(async () => bodyOf(await depot.get('/vehicles'), 200));
  }
  return {
    ...{ server, depot, driver },
    copy: () => whileCutOff(`CREATE DATABASE ${name}_older TEMPLATE ${name}`),
    putBack: () =>
      whileCutOff(`DROP DATABASE ${name} WITH (FORCE)`, `ALTER DATABASE ${name}_older RENAME TO ${name}`),
    accept: async () =>
      expect((await server.run(['loss', 'accept', '--reason', 'Újra rögzítve.'])).status).toBe(0),
    stop: () => server.stop().finally(gate.stop),
  };
}

test('open screens say that the log went backwards, read nothing as fit, and recover once that is accepted', async ({
  page,
  browser,
}) => {
  const { server, depot, driver, ...railway } = await startRailway();
  const cab = await (await browser.newContext({ viewport: { width: 360, height: 740 } })).newPage();
  const rows = (fitness: string) =>
    page.getByRole('row').filter({ has: page.getByText(fitness, { exact: true }) });
  try {
    const [burnt] = [await registerVehicle(depot), await registerVehicle(depot)];
    await signIn(page, depot, `${server.url}/depot`);
    await onDuty(cab, driver, burnt, server.url);
    await railway.copy();
    await record(depot, entries.fire(burnt));
    await expect(rows('Unfit')).toHaveCount(1, retryWhileBusy);

    await railway.putBack();
    await expect(rows('Unknown')).toHaveCount(2, retryWhileBusy);
    for (const screen of [page, cab]) {
      await expect(screen.getByRole('alert').first()).toContainText(
        /What was recorded between 20\d\d-.* and 20\d\d-.* may be missing/,
        retryWhileBusy,
      );
    }
    await expect(statusPanel(cab)).toContainText(/^Not known/);
    await expectAccessible(page);
    await expectAccessible(cab);

    await record(depot, entries.fire(burnt));
    await railway.accept();
    await expect(rows('Fit')).toHaveCount(1, retryWhileBusy);
    await expect(rows('Unfit')).toHaveCount(1);
    await expect(page.getByText('The operator has settled this.')).toBeVisible();
    await expectAccessible(page);
    await button(page, 'OK').click();
    await expect(page.getByText('may be missing')).toHaveCount(0);
  } finally {
    await cab.context().close();
    await railway.stop();
  }
});

test('a phone that was out of reach all through a loss is told of it, and puts its lost entries back', async ({
  page,
}) => {
  const { server, depot, driver, ...railway } = await startRailway();
  const signal = await startSignal(server.url);
  try {
    const vehicle = await registerVehicle(depot);
    await railway.copy();
    await onDuty(page, driver, vehicle, signal.url);
    const lost = [await record(driver, entries.fire(vehicle)), await record(driver, entries.mirel(vehicle))];
    await page.reload();
    await expect(statusPanel(page)).toContainText(/^Stop.*As of/);
    signal.strength = 'none';
    await recordFlat(page, '70', 'Térerő nélkül.');

    await railway.putBack();
    await railway.accept();
    expect((await statusOf(depot, vehicle)).limits.fitness).toBe('fit');
    signal.strength = 'good';
    // The sign-in was lost too.
    await button(page, 'Sign in').click(retryWhileBusy);
    await fillSignIn(page, driver);
    await expect(page.getByText('The operator has settled this.')).toBeVisible();
    await expect.poll(() => entriesOn(depot, vehicle), retryWhileBusy).toHaveLength(3);
    for (const { id, occurredAt, description, limits } of lost) {
      expect(bodyOf(await depot.get(`/occurrences/${id}`), 200)).toMatchObject({
        occurredAt,
        description,
        limits,
      });
    }
  } finally {
    signal.stop();
    await railway.stop();
  }
});

test('the admin sees a webhook that a 410 disabled, and enables it', async ({ page }) => {
  const hook = await webhookListener('control');
  hook.status = 410;
  const server = await startServer({
    settings: { notifications: { webhooks: [{ ...hook.settings, types: ['fire.recorded'] }] } },
  });
  try {
    await record(await server.as('driver'), entries.fire('915504310011'));
    await signIn(page, { username: 'admin', password: adminPassword }, `${server.url}/admin/notifications`);
    await expect(page.getByText('It answered that it wants no more (410)')).toBeVisible({ timeout: 15_000 });
    await expectAccessible(page);
    hook.status = 204;
    await page.getByRole('button', { name: 'Enable' }).click();
    await expect(page.getByRole('cell', { name: 'Delivered' })).toBeVisible({ timeout: 15_000 });
    expect(hook.taken()).toHaveLength(1);
  } finally {
    await server.stop();
    hook.close();
  }
});
