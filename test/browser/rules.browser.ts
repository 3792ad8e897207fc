import { bodyOf } from '../support/client.js';
import { button, entriesOn, link, onDuty, statusPanel, test } from './support/cab.js';
import { expect } from './support/fixtures.js';

test('with no signal a driver finds a clause, and records a rule of the railway’s own', async ({
  page,
  signal,
  driver,
  vehicle,
}) => {
  await onDuty(page, driver, vehicle.number, signal.url);
  await page.waitForFunction(() => localStorage.getItem('footplate.operator-settings'));
  await signal.become('none');
  await page.reload();
  await link(page, 'Rules').tap();
  await page.getByLabel('Search').fill('E.1 6.3.5.4');
  await expect(page.getByRole('group')).toHaveText([/^Damaged windscreen.*25 km\/h/]);

  await page.getByLabel('Search').fill('TULMELEGEDETT trafo');
  await expect(page.getByRole('group')).toHaveText([/^Overheated transformer.*Handbook 4\.2.*60 km\/h/]);
  await link(page, 'Record this').tap();
  await page.getByLabel('Description').fill('95 °C.');
  await button(page, 'Record').tap();
  await expect(statusPanel(page)).toContainText(/60 km\/h.*Overheated transformer/);

  await signal.become('good');
  await expect
    .poll(() => entriesOn(driver, vehicle.number))
    .toMatchObject([{ facts: { type: 'company', rule: 'hot-transformer' } }]);
});

test('with no signal a calculation that suffices frees the train', async ({
  page,
  signal,
  driver,
  vehicle,
}) => {
  await onDuty(page, driver, vehicle.number, signal.url);
  const facts = { type: 'wagon-brake-isolated' };
  bodyOf(
    await driver.post('/occurrences', {
      kind: 'defect',
      vehicle: vehicle.number,
      description: 'Befékezve maradt.',
      facts,
    }),
    201,
  );
  const owed = page.getByRole('checkbox', { name: /^Recalculate/ });
  await expect(owed).toBeVisible();
  await signal.become('none');

  await link(page, 'Other').tap();
  await page.getByLabel('Search').fill('calculation freight');
  await page.getByRole('link', { name: /^Brake calculation/ }).tap();
  await page.getByLabel('Length of the train').fill('501');
  await page.getByLabel('Whole mass').fill('99,5');
  await page.getByLabel('timetable requires').fill('52');
  await page.getByLabel(/^Brake weight/).fill('56');
  const result = page.getByRole('status', { name: 'Result' });
  await expect(result).toHaveText(/56%, required 57%.*stands/);
  await page.getByLabel(/^Brake weight/).fill('56,1');
  await expect(result).toHaveText(/57%, required 57%.*enough/);
  await expect(result).toBeInViewport();
  await button(page, 'Record').tap();

  await link(page, 'Back').tap();
  await expect(page.getByRole('heading', { name: 'My entries' })).toBeVisible();
  await expect(owed).toBeHidden();
  await expect(statusPanel(page)).not.toContainText('Stop');
  await page.getByRole('link', { name: /^A wagon’s or coach’s brake/ }).tap();
  await page.getByRole('link', { name: /^Recalculate.*By the entry/ }).tap();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Brake calculation');
});
