import type { Page } from '@playwright/test';
import { bodyOf } from '../support/client.js';
import { entries, record } from '../support/railway.js';
import { entriesOn, link, noObstacle, onDuty, recordFlat, statusPanel, test } from './support/cab.js';
import { expect, expectAccessible, signIn } from './support/fixtures.js';

const noQueue = (page: Page) => page.getByText('There is no offline queue on this device');
const runsNewRelease = (page: Page) =>
  page.evaluate(`document.querySelector('script').src.endsWith('-next.js')`).catch(() => false);

for (const [what, newer, reads] of [
  ['fitness', { fitness: 'quarantined' }, /^Stop/],
  ['reach', { trainTo: 'next-siding' }, /^Stop.*Must not move/],
  ['ban', { bans: ['tunnels'] }, /^Stop.*Must not move.*does not know \(tunnels\)/],
] as const) {
  test(`a ${what} from a newer server reads as the strictest`, async ({ page, context, driver, vehicle }) => {
    const withNewer = (status) => ({ ...status, limits: { ...status.limits, ...newer } });
    await context.route(/\/api\/v1\/(vehicles|train-copy)/, async (route) => {
      const response = await route.fetch();
      const body = await response.json();
      const list = ['items', 'statuses'].find((name) => name in body);
      await route.fulfill({
        response,
        json: list ? { ...body, [list]: body[list].map(withNewer) } : withNewer(body),
      });
    });
    await onDuty(page, driver, vehicle.number);
    await expect(statusPanel(page)).toContainText(reads);
    await context.unrouteAll({ behavior: 'ignoreErrors' });
  });
}

test('a page that stays open updates itself, keeps its queue, and waits for what is being typed', async ({
  page,
  context,
  signal,
  driver,
  vehicle,
}) => {
  await onDuty(page, driver, vehicle.number, signal.url);
  await context.route('**/api/v1/occurrences', (route) => route.abort());
  await recordFlat(page, '70', 'Kopog.');
  await link(page, 'Back').tap();
  await link(page, 'Fire').tap();
  await page.getByLabel('Description').fill('Füst');

  signal.upgraded = true;
  await signal.become('good');
  await expect(page.getByText('There is a new version of Footplate.')).toBeVisible();
  await expectAccessible(page);
  await page.waitForTimeout(5000);
  expect(await runsNewRelease(page)).toBe(false);

  await link(page, 'Back').tap();
  await expect.poll(() => runsNewRelease(page), { timeout: 20_000 }).toBe(true);
  await expect(statusPanel(page)).toContainText(/^Limited.*Counts 1 unsent entry/);
  await expect(page.getByText('There is a new version')).toHaveCount(0);
  await signal.become('none');
  await page.reload();
  await expect(statusPanel(page)).toContainText('Counts 1 unsent entry');
  expect(await runsNewRelease(page)).toBe(true);

  await context.unrouteAll();
  await signal.become('good');
  await expect.poll(() => entriesOn(driver, vehicle.number)).toHaveLength(1);
});

test('with all storage blocked the cab reads and sends, and says that it has no queue', async ({
  page,
  context,
  driver,
  vehicle,
}) => {
  // What Chromium does when a site's data is blocked.
  await context.addInitScript(`
    const denied = () => { throw new DOMException('Access is denied', 'SecurityError'); };
    for (const name of ['localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get: denied });
    IDBFactory.prototype.open = denied;
    LockManager.prototype.request = async () => denied();`);
  const { id } = bodyOf(await driver.post('/shifts'), 201);
  bodyOf(await driver.post(`/shifts/${id}/takeovers`, { vehicle: vehicle.number }), 201);
  await signIn(page, driver, '/cab');
  await expect(statusPanel(page)).toContainText(noObstacle);
  await expect(noQueue(page)).toBeVisible();
  await expectAccessible(page);

  await recordFlat(page, '70', 'Kopog.');
  await expect.poll(() => entriesOn(driver, vehicle.number)).toHaveLength(1);
  await link(page, 'Back').tap();
  await expect(statusPanel(page)).toContainText(/^Limited.*At most 40 km\/h.*As of/);
});

test('when the storage fills up, what was queued before and what is recorded after both arrive, once', async ({
  page,
  context,
  signal,
  driver,
  vehicle,
}) => {
  await onDuty(page, driver, vehicle.number, signal.url);
  await signal.become('none');
  await recordFlat(page, '70', 'Még elfért.');
  await link(page, 'Back').tap();
  await page.evaluate(
    `IDBObjectStore.prototype.put = () => { throw new DOMException('Full', 'QuotaExceededError'); }; null`,
  );
  await recordFlat(page, '120', 'Már nem fért el.');
  await expect(noQueue(page)).toContainText(/is lost when the page closes.*Waiting to be sent: 2/);

  await signal.become('good');
  await expect.poll(() => entriesOn(driver, vehicle.number)).toHaveLength(2);
  await link(page, 'Back').tap();
  await expect(statusPanel(page)).toContainText(/^Limited.*At most 20 km\/h.*As of/);
  const reopened = await context.newPage();
  await reopened.goto(`${signal.url}/cab/queue`);
  await expect(reopened.getByText('Everything is in the log.')).toBeVisible();
  await expect(noQueue(reopened)).toHaveCount(0);
  expect(await entriesOn(driver, vehicle.number)).toHaveLength(2);
});

test('a full phone does not, after a reload with no signal, call a vehicle last known as fit that its own fire made unfit', async ({
  page,
  context,
  signal,
  driver,
  vehicle,
}) => {
  await onDuty(page, driver, vehicle.number, signal.url);
  const fill = `IDBObjectStore.prototype.put = () => { throw new DOMException('Full', 'QuotaExceededError'); }; null`;
  await Promise.all([page.evaluate(fill), context.addInitScript(fill)]);
  await record(driver, entries.fire(vehicle.number));
  await signal.become('good');
  await expect(statusPanel(page)).toContainText(/^Stop/);

  await signal.become('none');
  await page.goto(`${signal.url}/cab/takeover?vehicle=${vehicle.number}`);
  await expect(statusPanel(page)).toContainText('This device knows nothing of the vehicle');
  await expect(noQueue(page)).not.toContainText('You can still record');
});
