import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Locator } from '@playwright/test';
import { entries, record } from '../support/railway.js';
import {
  addPhoto,
  button,
  entriesOn,
  link,
  noObstacle,
  onDuty,
  photo,
  statusPanel,
  test,
} from './support/cab.js';
import { expect, expectAccessible, markup, signIn } from './support/fixtures.js';

test('a shift: takeover, a Mirel isolation in six taps, a photo, the report, sign-off and the PDF', async ({
  page,
  driver,
  vehicle,
}) => {
  await signIn(page, driver);
  await button(page, 'Start a shift').tap();
  await link(page, 'Take over a vehicle').tap();
  await page.getByLabel('Vehicle number').fill(vehicle.short);
  await page.getByLabel('Train number').fill('8612');
  await expect(statusPanel(page)).toContainText(noObstacle);
  await expectAccessible(page);
  await button(page, 'Take over').tap();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(`${vehicle.short} · train 8612`);
  await expect(statusPanel(page)).toContainText(noObstacle);

  await page.evaluate(`taps = 0; addEventListener('pointerdown', () => taps++, true)`);
  const type = async (field: Locator, text: string) => {
    await field.tap();
    await page.keyboard.insertText(text);
  };
  await expect(link(page, 'Isolation')).toBeInViewport({ ratio: 1 });
  await link(page, 'Isolation').tap();
  await button(page, 'Isolated after a failure').tap();
  await page.getByRole('radio', { name: 'Mirel' }).tap();
  await expect(page.getByRole('region', { name: 'What the rules say' })).toContainText(
    /Speed per F\.2.*E\.1 IV\/A 5\.9\.4/,
  );
  await type(page.getByLabel('Mirel error code'), '15');
  await type(page.getByLabel('Description'), 'Ok nélküli kényszerfékezés.');
  await expectAccessible(page);
  await button(page, 'Record').tap();
  await expect(page.getByText('In the log', { exact: true })).toBeVisible();
  expect(await page.evaluate('taps')).toBeLessThanOrEqual(6);

  await addPhoto(page, 'kijelző.jpg', await photo());
  await expect(button(page, 'kijelző.jpg')).toBeVisible();
  await expectAccessible(page);
  await link(page, 'Back').tap();
  await expect(statusPanel(page)).toContainText(/Limited.*Speed per F\.2.*Isolated after a failure: Mirel/);
  await expect(statusPanel(page)).toBeInViewport({ ratio: 1 });
  const notify = page.getByRole('checkbox', { name: 'Notify traffic control' });
  await expect(notify).toContainText(/Immediately · 4:\d\d left/);
  await notify.tap();
  await expect(notify).toBeChecked();
  await expectAccessible(page);

  await link(page, 'Sign off').tap();
  await button(page, 'Sign off now').tap();
  await expect(page.getByLabel('If you leave without')).toHaveAccessibleDescription(
    /File the report, or say why/,
  );
  await expectAccessible(page);
  await page.getByRole('link', { name: 'File a written report' }).tap();
  await expect(page.getByLabel('Mirel error code')).toHaveValue('ERR15');
  await expect(page.getByLabel('The symptom')).toHaveValue('Ok nélküli kényszerfékezés.');
  await page.getByLabel('Where the vehicle was').fill('Gárdony');
  await button(page, 'File the report').tap();
  await expect(page.getByLabel('Why isolating was necessary')).toHaveAccessibleDescription(/Missing/);
  await expect(page.getByLabel('Where the vehicle was')).toHaveValue('Gárdony');
  await expectAccessible(page);
  await page.getByLabel('Why isolating was necessary').fill('Nem volt oldható.');
  await button(page, 'File the report').tap();
  await button(page, 'Sign off now').tap();
  await expect(page.getByText('You have signed off.')).toBeVisible();
  await expectAccessible(page);
  const saved = page.waitForEvent('download');
  await button(page, 'Shift report (PDF)').tap();
  expect(readFileSync(await (await saved).path(), 'latin1')).toMatch(/^%PDF/);

  const [entry, ...others] = await entriesOn(driver, vehicle.number);
  expect(others).toEqual([]);
  expect(entry).toMatchObject({ train: '8612', facts: { system: 'mirel', mirelCode: 'ERR15' } });
  expect(entry.report.attachments).toMatchObject([{ name: 'kijelző.jpg' }]);
  expect(entry.obligations).toContainEqual(
    expect.objectContaining({ code: 'notify-traffic-control', state: 'done' }),
  );
  await page.goto('/cab/shifts');
  await expect(page.getByRole('link', { name: 'You have signed off' })).toBeVisible();
  await expectAccessible(page);
});

test('a fire is one tap away, and double taps record it once and tick one thing', async ({
  page,
  driver,
  vehicle,
}) => {
  await onDuty(page, driver, vehicle.number);
  await link(page, 'Fire').dblclick({ delay: 60 });
  await expect(page.getByText('Call the fire service at once')).toBeVisible();
  await expect(button(page, 'Record')).toBeInViewport({ ratio: 1 });
  await expectAccessible(page);

  await button(page, 'Record').evaluate((submit: HTMLElement) => void (submit.click(), submit.click()));
  await page.getByRole('checkbox', { name: 'Call the fire service' }).dblclick({ delay: 120 });
  await expect(page.getByText('In the log', { exact: true })).toBeVisible();
  await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(1);

  const [fire, ...others] = await entriesOn(driver, vehicle.number);
  expect(others).toEqual([]);
  expect(fire).toMatchObject({ revision: 1, limits: { fitness: 'unfit' } });
});

test('markup stays text in every field of an entry, its correction, its report and the sign-off', async ({
  page,
  driver,
  vehicle,
}) => {
  const fillEveryField = async () => {
    for (const summary of await page.locator('details:not([open]) > summary').elementHandles())
      await summary.click();
    // Typing into one field can show or hide a later one.
    const fields = page.locator('textarea, input:not([type])');
    for (let place = 0; place < (await fields.count()); place++) await fields.nth(place).fill(markup);
  };
  await onDuty(page, driver, vehicle.number);
  await link(page, 'Another vehicle or train').click();
  await fillEveryField();
  await button(page, 'Take over').click();
  await expect(page.getByLabel('Train number')).toHaveAccessibleDescription(/A train number has a digit/);
  await page.getByLabel('Train number').fill('');
  await button(page, 'Take over').click();
  await expect(page.getByLabel('Vehicle number')).toHaveAccessibleDescription(
    /<img src=x.*no such short or old number/,
  );

  await page.goto('/cab/record');
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Isolation of' }).click();
  await button(page, 'Isolated after a failure').click();
  await page.getByRole('radio', { name: 'Mirel' }).check();
  await fillEveryField();
  await button(page, 'Record').click();
  const refused = page.locator('[aria-invalid=true]');
  await expect(refused).toHaveCount(4);
  await expectAccessible(page);
  for (const field of await refused.elementHandles()) await field.fill('');
  await page.getByLabel('Vehicle number').fill(vehicle.short);
  await page.reload();
  await expect(page.getByLabel('Description')).toHaveValue(markup);
  await button(page, 'Record').click();
  await expect(page.getByText(`${markup}, line ${markup}, section ${markup}`)).toBeVisible();
  await addPhoto(page, '<img src=x onerror=alert(1)>.jpg', await photo());
  await expect(page.getByRole('button', { name: 'onerror=alert(1)' })).toBeVisible();

  await link(page, 'Correct').click();
  await page.getByLabel('Description').fill(`${markup}!`);
  await page.getByLabel('Reason for the correction').fill(markup);
  await expectAccessible(page);
  await button(page, 'Record the correction').click();
  await expect(page.getByRole('paragraph').filter({ hasText: `${markup}!` })).toBeVisible();

  await page.goto('/cab/sign-off');
  await page.getByLabel('If you leave without').fill(markup);
  await button(page, 'Sign off now').click();
  await expect(page.getByRole('definition').filter({ hasText: markup })).toBeVisible();
  await link(page, 'Back').click();
  await page.getByRole('link', { name: /File a written report Overdue/ }).click();
  await expect(page.getByLabel('The symptom')).toBeVisible();
  await fillEveryField();
  await page.getByLabel('Mirel error code').fill('');
  await page.getByLabel('Why there is no error code').fill(markup);
  await button(page, 'File the report').click();
  await expect(button(page, 'Written report (PDF)')).toBeVisible();

  const [entry] = await entriesOn(driver, vehicle.number);
  expect(entry.corrections).toMatchObject([{ reason: markup, before: { description: markup } }]);
  expect(Object.keys(entry.corrections[0].before)).toEqual(['description']);
  expect(entry.report.items.map(({ value }) => value)).toEqual(Array(8).fill(markup));
});

test('a driver can do it all from a keyboard', async ({ page, driver, vehicle }) => {
  const press = async (target: Locator, key = 'Enter') => {
    await expect(target).toBeEnabled();
    for (let tabs = 0; !(await target.evaluate((element) => element === document.activeElement)); tabs++) {
      expect(tabs, `Tab never reaches ${target}`).toBeLessThan(40);
      await page.keyboard.press('Tab');
    }
    await expect(target).toBeInViewport();
    await (key.length > 5 || /\d/.test(key) ? page.keyboard.insertText(key) : page.keyboard.press(key));
  };
  await page.goto('/');
  await press(page.getByLabel('Username'), driver.username);
  await press(page.getByLabel('Password'), driver.password);
  await page.keyboard.press('Enter');
  await press(button(page, 'Start a shift'));
  await press(link(page, 'Take over a vehicle'));
  await press(page.getByLabel('Vehicle number'), vehicle.short);
  await page.keyboard.press('Enter');
  await press(link(page, 'Defect'));
  await press(button(page, 'Wheel flat'));
  await press(page.getByRole('textbox', { name: /\(mm\)/ }).first(), '70,5');
  await press(page.getByRole('radio', { name: 'Depot' }), 'Space');
  await page.keyboard.press('ArrowDown');
  await press(page.getByLabel('Description'), 'Kopog a kerék.');
  await press(button(page, 'Record'));
  await press(page.getByRole('checkbox', { name: 'Notify fleet control' }), 'Space');
  await press(page.getByRole('link', { name: 'File a written report' }));
  await press(button(page, 'File the report'));
  await press(link(page, 'Back'));
  await press(link(page, 'Sign off'));
  await press(button(page, 'Sign off now'));
  await expect(page.getByText('You have signed off.')).toBeVisible();

  expect(await entriesOn(driver, vehicle.number)).toMatchObject([
    { facts: { lengthMm: 70.5 }, location: { setting: 'station' }, reportFiled: true },
  ]);
});

test('the driver’s first load is under 200 kB of gzipped JavaScript, and installs', async ({
  page,
  context,
  driver,
  vehicle,
}) => {
  const scripts = new Set<string>();
  context.on(
    'request',
    (request) => void (request.url().endsWith('.js') && scripts.add(new URL(request.url()).pathname)),
  );
  await onDuty(page, driver, vehicle.number);
  await link(page, 'Fire').tap();
  await expect(button(page, 'Record')).toBeVisible();

  const bytes = [...scripts].reduce((sum, path) => sum + gzipSync(readFileSync(`dist/web${path}`)).length, 0);
  console.log(`The driver's first load: ${bytes} bytes of gzipped JavaScript in ${scripts.size} files`);
  expect([...scripts].join()).toContain('/cab-');
  expect(bytes).toBeLessThan(200_000);

  const { installabilityErrors } = await (
    await context.newCDPSession(page)
  ).send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
});

test('a relief driver sees what holds the train, and restores what was left isolated', async ({
  page,
  server,
  driver,
  vehicle,
}) => {
  const facts = { type: 'banking', system: 'mirel' };
  await record(await server.as('driver'), {
    kind: 'isolation',
    vehicle: vehicle.number,
    description: 'Tolás.',
    facts,
  });
  await onDuty(page, driver, vehicle.number);
  await expect(page.getByText('You owe nothing.')).toBeVisible();
  await page.getByRole('checkbox', { name: 'Restore the equipment' }).tap();
  await expect(statusPanel(page)).toContainText(noObstacle);

  await link(page, 'Another vehicle or train').tap();
  await page.getByLabel('Vehicle number').fill(vehicle.short);
  await page.getByLabel('Train number').fill('45290');
  await button(page, 'Take over').tap();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('train 45290');
  await record(await server.as('dispatcher'), entries.alarm('45290', 110));
  await page.reload();
  await expect(statusPanel(page)).toContainText(/^Stop.*Must not move.*Hot-box alarm/);
});
