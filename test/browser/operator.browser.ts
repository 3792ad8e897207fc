import { webhookListener } from '../notifications/listeners.js';
import { createDatabase, query } from '../support/database.js';
import { startGate } from '../support/gate.js';
import { entries, record, registerVehicle } from '../support/railway.js';
import { adminPassword, startServer } from '../support/server.js';
import { onDuty, statusPanel } from './support/cab.js';
import { expect, expectAccessible, signIn, test } from './support/fixtures.js';

const onCluster = (sql: string) => query(process.env.FOOTPLATE_TEST_POSTGRES!, sql);

test('open screens say that the log went backwards, read nothing as fit, and recover once that is accepted', async ({
  page,
  browser,
}) => {
  const url = await createDatabase();
  const name = new URL(url).pathname.slice(1);
  const gate = await startGate(url);
  const server = await startServer({ env: { DATABASE_URL: gate.url } });
  const cab = await (await browser.newContext({ viewport: { width: 360, height: 740 } })).newPage();
  async function whileCutOff(...statements: string[]) {
    gate.set('refusing');
    for (const sql of statements) await onCluster(sql);
    gate.set('open');
  }
  const rows = (fitness: string) =>
    page.getByRole('row').filter({ has: page.getByText(fitness, { exact: true }) });
  const patiently = { timeout: 30_000 };
  try {
    const [depot, driver] = await Promise.all([server.as('depot'), server.as('driver')]);
    const [burnt] = [await registerVehicle(depot), await registerVehicle(depot)];
    await signIn(page, depot, `${server.url}/depot`);
    await onDuty(cab, driver, burnt, server.url);
    await whileCutOff(`CREATE DATABASE ${name}_older TEMPLATE ${name}`);
    await expect(() => record(driver, entries.fire(burnt))).toPass();
    await expect(rows('Unfit')).toHaveCount(1, patiently);

    await whileCutOff(`DROP DATABASE ${name} WITH (FORCE)`, `ALTER DATABASE ${name}_older RENAME TO ${name}`);
    await expect(rows('Unknown')).toHaveCount(2, patiently);
    for (const screen of [page, cab]) {
      await expect(screen.getByRole('alert').first()).toContainText(
        /What was recorded between 20\d\d-.* and 20\d\d-.* may be missing/,
        patiently,
      );
    }
    await expect(statusPanel(cab)).toContainText(/^Unknown/);
    await expectAccessible(page);
    await expectAccessible(cab);

    await record(driver, entries.fire(burnt));
    expect((await server.run(['loss', 'accept', '--reason', 'Újra rögzítve.'])).status).toBe(0);
    await expect(rows('Fit')).toHaveCount(1, patiently);
    await expect(rows('Unfit')).toHaveCount(1);
    await expect(page.getByText('may be missing')).toHaveCount(0);
  } finally {
    await cab.context().close();
    await server.stop();
    gate.stop();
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
