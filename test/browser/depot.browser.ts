import { bodyOf } from '../support/client.js';
import { entries, newVehicleNumber, record, repairAndRelease, statusOf } from '../support/railway.js';
import { act, button, card, daysAhead, downloaded, link, tabTo } from './support/desk.js';
import {
  expect,
  expectAccessible,
  markup,
  newVehicle,
  signIn,
  test,
  unknownMarkup,
} from './support/fixtures.js';

test('the depot follows a flat from the live board to its release', async ({ page, server }) => {
  test.slow();
  const [depot, driver] = [await server.as('depot'), await server.as('driver')];
  const sound = await newVehicle(server, { depot: 'Győr' });
  const { number, short } = await newVehicle(server, { depot: 'Győr' });
  await signIn(page, depot);
  await page.getByLabel('Home depot').selectOption('Győr');
  const rows = page.locator('tbody tr');
  await expect(rows.locator('th a')).toHaveText([sound.short, short]);
  await expect(page.getByText('Live', { exact: true })).toBeVisible();

  // E.1 I 6.3.2.1.1: over 100 mm, 20 km/h.
  const { id } = await record(driver, entries.flat(number, 120, { description: markup }));
  await expect(rows.locator('th a')).toHaveText([short, sound.short]);
  await expect(rows.first()).toContainText('At most 20 km/h');
  await expectAccessible(page);
  await button(page, /Restricted/).click();
  await page.reload();
  await expect(rows).toHaveCount(1);
  const csv = String(await downloaded(button(page, 'CSV')));
  expect([csv.includes(short), csv.includes(sound.short)]).toEqual([true, false]);

  await link(page, short).click();
  await expect(page.getByRole('list', { name: 'Causes of the limits' })).toContainText('E.1 I 6.3.2.1.1');
  await expect(card(page, 'What blocks release')).toContainText('Repair');
  await expect(card(page, 'Operating log')).toContainText(markup);
  expect(String(await downloaded(button(page, 'Status sheet')))).toMatch(/^%PDF/);
  await expectAccessible(page);

  await link(card(page, 'Open entries'), 'Wheel flat').click();
  await expect(page.getByText('Before release: Repair')).toBeVisible();
  await expect(button(page, 'Release')).toBeHidden();
  await button(page, 'Tighten the limits').click();
  await page.getByLabel('Top speed').fill('40');
  await page.getByLabel('Reason').fill(`tighten ${markup}`);
  await button(page, 'Save').click();
  await expect(page.getByLabel('Top speed')).toHaveAccessibleDescription(
    /Looser than the limit in force \(20\)/,
  );
  await expectAccessible(page);
  await page.getByLabel('Top speed').fill('10');
  await button(page, 'Save').click();
  await expect(page.locator('.limits')).toContainText('At most 10 km/h');

  await act(button(page, 'Defer'), { Until: daysAhead(3), Reason: `defer ${markup}` });
  await act(button(page, 'Permit one move'), {
    ...{ Destination: markup, 'Top speed': '10' },
    ...{ 'Valid until': `${daysAhead(2)}T18:30`, Reason: `permit ${markup}` },
  });
  await act(button(page, 'Waive: Notify fleet control'), { Reason: `waive ${markup}` });
  await button(page, 'Attach a file').click();
  await page.getByLabel('File', { exact: true }).setInputFiles('apps/web/public/icon-192.png');
  await button(page, 'Attach').click();
  await expect(page.getByRole('img', { name: 'icon-192.png' })).toHaveJSProperty('naturalWidth', 192);
  await expect(card(page, 'History')).toContainText(
    `To ${markup}, at most 10 km/h, valid until ${daysAhead(2)} 18:30`,
  );
  await expectAccessible(page);

  await act(button(page, 'Record the repair'), { 'Work done': `repair ${markup}` });
  expect((await statusOf(depot, number)).limits.maxSpeedKmh).toBe(10);
  await link(page, 'Work queue').click();
  const waiting = card(page, 'Awaiting release').getByRole('row', { name: short });
  await expect(waiting).toBeVisible();
  await expectAccessible(page);
  await act(button(waiting, /^Release/), { Note: `release ${markup}` });
  await expect(waiting).toBeHidden();
  expect((await statusOf(depot, number)).limits.fitness).toBe('fit');

  await page.goto(`/depot/occurrences/${id}`);
  for (const step of ['tighten', 'defer', 'permit', 'waive', 'repair', 'release'])
    await expect(card(page, 'History')).toContainText(`${step} ${markup}`);
});

test('a release from an old view is refused, and says what happened meanwhile', async ({ page, server }) => {
  const [depot, colleague] = [await server.as('depot'), await server.newAccount(['depot'], 'Colleague')];
  const { number } = await newVehicle(server);
  const { id } = await record(await server.as('driver'), entries.flat(number, 80));
  bodyOf(await depot.post(`/occurrences/${id}/repair`, { work: 'Turned.' }), 200);
  await signIn(page, depot, `/depot/occurrences/${id}`);

  await tabTo(button(page, 'Release'));
  await page.keyboard.press('Enter');
  await page.keyboard.type('Measured twice.');
  const tightening = { limits: { fitness: 'unfit' }, reason: 'A crack in the rim.' };
  bodyOf(await colleague.post(`/occurrences/${id}/limits`, tightening), 200);
  await expect(page.locator('.limits')).toContainText('Unfit');
  const dialog = page.getByRole('dialog');
  await tabTo(button(dialog, 'Release'));
  await page.keyboard.press('Enter');

  await expect(dialog.getByRole('alert')).toContainText('someone changed this meanwhile');
  await expect(dialog.getByRole('listitem')).toHaveText([/Limits tightened.*A crack in the rim.*Colleague/s]);
  await expect(dialog.getByLabel('Note')).toHaveValue('Measured twice.');
  expect((await statusOf(depot, number)).limits.fitness).toBe('unfit');
  await page.keyboard.press('Enter');
  await expect(page.locator('.vehicle-now .badge')).toHaveText('Fit');
});

test('a board without its connection says so, and shows nothing as fit', async ({
  page,
  context,
  server,
}) => {
  const { number, short } = await newVehicle(server);
  await signIn(page, await server.as('depot'), `/depot/vehicles?q=${number}`);
  const fitness = page.getByRole('row', { name: short }).locator('.badge').first();
  await expect(fitness).toHaveText('Fit');

  await context.setOffline(true);
  await expect(page.getByRole('alert')).toContainText(/Not current\. Last read at .*cannot be reached/);
  await expect(fitness).toHaveText('Unconfirmed');
  await expect(page.locator('.page').getByText(/^\s*(Fit|Live)$/)).toHaveCount(0);
  await expectAccessible(page);

  await record(await server.as('driver'), entries.fire(number));
  await context.setOffline(false);
  await expect(fitness).toHaveText('Unfit');
  await expect(page.getByRole('alert')).toBeHidden();
});

test('a board whose server hangs does not go on showing a changed vehicle as fit', async ({
  page,
  server,
}) => {
  const { number, short } = await newVehicle(server);
  await signIn(page, await server.as('depot'), `/depot/vehicles?q=${number}`);
  const fitness = page.getByRole('row', { name: short }).locator('.badge').first();
  await expect(fitness).toHaveText('Fit');
  await page.route(/\/api\/v1\/vehicles/, () => {});
  await record(await server.as('driver'), entries.fire(number));
  await expect(page.getByRole('alert')).toContainText('Waiting for the server.');
  await expect(fitness).toHaveText('Unconfirmed');
});

test('the depot’s own driver restores a planned isolation, and reports on a failure', async ({
  page,
  server,
}) => {
  const depot = await server.as('depot', 'driver');
  const [failed, banking] = [await newVehicle(server), await newVehicle(server)];
  const { id } = await record(
    await server.newAccount(['driver']),
    entries.mirel(banking.number, { facts: { type: 'banking', system: 'mirel' } }),
  );
  await signIn(page, depot, `/depot/occurrences/${id}`);
  await act(button(page, 'Restore'), { Note: markup });
  await expect(card(page, 'History')).toContainText(`Restoration${markup}`);
  expect((await statusOf(depot, banking.number)).limits.fitness).toBe('fit');

  await page.goto(`/depot/occurrences/${(await record(depot, entries.mirel(failed.number))).id}`);
  await act(button(page, 'Write: File a written report'), { 'Why isolating': markup, 'The symptom': markup });
  await expect(card(page, 'Written report').getByText(markup)).toHaveCount(2);
  expect(String(await downloaded(button(page, 'Report')))).toMatch(/^%PDF/);
});

test('the depot keeps the register', async ({ page, server }) => {
  const depot = await server.as('depot');
  const number = newVehicleNumber('91550470501');
  await signIn(page, depot);
  await button(page, 'Add a vehicle').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Vehicle number').fill(markup);
  await dialog.getByLabel('Design speed').fill('230');
  for (const label of ['Series', 'Home depot', 'Old numbers']) await dialog.getByLabel(label).fill(markup);
  await button(dialog, 'Add').click();
  await expect(dialog.getByLabel('Vehicle number')).toHaveAttribute('aria-invalid', 'true');
  await expectAccessible(page);
  await dialog.getByLabel('Vehicle number').fill(number);
  await button(dialog, 'Add').click();
  await expect(card(page, 'Register').getByText(markup, { exact: true })).toHaveCount(3);

  await button(page, 'Edit').click();
  await dialog.getByLabel('Series').fill('470');
  bodyOf(await depot.request('PATCH', `/vehicles/${number}`, { depot: 'Szolnok' }), 200);
  await button(dialog, 'Save').click();
  await expect(dialog.getByText('Szolnok')).toBeVisible();
  await button(dialog, 'Save').click();
  await expect(dialog).toBeHidden();
  expect(await statusOf(depot, number)).toMatchObject({ series: '470', depot: 'Szolnok' });

  await act(button(page, 'Record an inspection'), { 'Inspection valid until': daysAhead(10) });
  await expect(card(page, 'Register')).toContainText(`Due ${daysAhead(10)}`);
  await act(button(page, 'Retire'), { Reason: markup });
  await expect(page.locator('.limits-verdict')).toHaveText('Unfit');
  await act(button(page, 'Take back'), { Reason: markup });
  await expect(page.locator('.limits-verdict')).toHaveText('Fit');
});

test('the depot records once on a double click, corrects, replaces and withdraws', async ({
  page,
  server,
}) => {
  const depot = await server.as('depot');
  const [wrong, right] = [await newVehicle(server), await newVehicle(server)];
  await signIn(page, depot, `/depot/vehicles/${wrong.number}`);
  await link(page, 'New entry').click();
  await expectAccessible(page);
  await link(page, 'Vehicle defect').click();
  await button(page, 'Wheel flat').click();
  await page.getByLabel('Length of the flat (mm)').fill('80');
  await page.getByLabel('Description').fill(markup);
  await button(page, 'Record').dblclick();
  await expect(page.locator('.limits')).toContainText('At most 40 km/h');
  const { items } = bodyOf(await depot.get(`/vehicles/${wrong.number}/log`), 200);
  expect(items).toMatchObject([{ description: markup }]);

  await link(page, 'Correct').click();
  await page.getByLabel('Length of the flat (mm)').fill('160');
  await page.getByLabel('Reason for the correction').fill(markup);
  bodyOf(
    await depot.post(`/occurrences/${items[0].id}/corrections`, { reason: 'Its train.', train: '8612' }),
    200,
  );
  await button(page, 'Record the correction').click();
  await expect(page.getByText('Someone has changed this meanwhile')).toBeVisible();
  await expect(page.getByText('Its train.')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'I have read it; go on').click();
  await button(page, 'Record the correction').click();
  await expect(card(page, 'History')).toContainText('Before: Wheel flat; Length of the flat: 80 mm');
  await expect(card(page, 'Vehicle defect')).toContainText('8612');

  await link(page, 'Wrong vehicle or kind').click();
  await link(page, 'Vehicle defect').click();
  await page.getByLabel('Vehicle number').fill(right.short);
  await button(page, 'Record').click();
  await link(page, 'The wrong entry').click();
  await act(button(page, 'Withdraw'), { Reason: markup });
  expect((await statusOf(depot, wrong.number)).limits.fitness).toBe('fit');
  expect((await statusOf(depot, right.number)).limits.maxSpeedKmh).toBe(5);
});

test('the depot finds repeats, shifts, what is overdue, and its charts', async ({ page, server }) => {
  const [depot, driver] = [await server.as('depot'), await server.newAccount(['driver'], markup)];
  const { number, short } = await newVehicle(server, { series: 'Charted' });
  const failure = { facts: { type: 'failure', system: 'mirel', mirelCode: 'err 41' } };
  const shift = bodyOf(await driver.post('/shifts'), 201);
  bodyOf(await driver.post(`/shifts/${shift.id}/takeovers`, { vehicle: number }), 201);
  await repairAndRelease(depot, (await record(driver, entries.mirel(number, failure))).id);
  await record(driver, entries.mirel(number, failure));
  bodyOf(await driver.post(`/shifts/${shift.id}/sign-off`, { reason: `left ${markup}` }), 200);

  await signIn(page, depot, '/depot/occurrences');
  const rows = page.locator('tbody tr');
  const vehicle = page.getByLabel('Vehicle', { exact: true });
  await vehicle.fill(unknownMarkup);
  await vehicle.press('Enter');
  await expect(vehicle).toHaveAttribute('aria-invalid', 'true');
  await vehicle.fill(short);
  await vehicle.press('Enter');
  await expect(rows).toHaveCount(2);
  await page.getByLabel('Only').selectOption('Repeat defects');
  await expect(rows).toHaveText([/Repeat/]);
  await expectAccessible(page);

  await page.goto(`/depot/obligations?state=overdue&vehicle=${number}`);
  await expect(page.getByRole('row', { name: 'File a written report' })).toHaveCount(2);
  await expectAccessible(page);

  await link(page, 'Shifts').click();
  await expectAccessible(page);
  await page.locator(`a[href$="${shift.id}"]`, { hasText: markup }).click();
  await expect(page.getByText(`left ${markup}`)).toBeVisible();
  expect(String(await downloaded(button(page, 'Shift report')))).toMatch(/^%PDF/);
  await expectAccessible(page);

  await link(page, 'Statistics').click();
  await expect(
    card(page, 'Defects by series').getByRole('row', { name: 'Charted' }).getByRole('cell'),
  ).toHaveText('2');
  await expect(card(page, 'Mirel error codes').getByRole('row', { name: '41' }).getByRole('cell')).toHaveText(
    '2',
  );
  await card(page, 'Defects by month').getByText('As a table').click();
  await expect(page.getByRole('table', { name: 'Defects by month' })).toBeVisible();
  await expectAccessible(page);
});
