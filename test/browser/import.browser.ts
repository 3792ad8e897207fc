import type { Page } from '@playwright/test';
import { bodyOf } from '../support/client.js';
import { newVehicleNumber, statusOf } from '../support/railway.js';
import { act, button, downloaded, link } from './support/desk.js';
import { expect, expectAccessible, markup, signIn, test } from './support/fixtures.js';

const choose = (page: Page, ...lines: string[]) =>
  page
    .getByLabel('CSV or XLSX file')
    .setInputFiles({ name: 'depot.csv', mimeType: 'text/csv', buffer: Buffer.from(lines.join('\r\n')) });

test('a fleet and its old log come in through preview and mapping', async ({ page, server }) => {
  const depot = await server.as('depot');
  const [first, second] = ['92550628301', '92550628302'].map((start) => newVehicleNumber(start));
  const quoted = `"${markup.replaceAll('"', '""')}"`;
  const fleet = ['Pályaszám;Tempó;Honállomás', `${first};100;${quoted}`];
  await signIn(page, depot, '/depot/import');
  expect(String(await downloaded(button(page, 'Template (CSV)')))).toContain('Max speed');

  await choose(page, ...fleet, '9,25506E+11;100;Győr');
  await page.getByLabel('Max speed (required)').selectOption('B: Tempó');
  await expect(page.getByRole('table', { name: 'Faults' }).locator('tbody tr')).toHaveText([
    /Row 3Pályaszám.*digits are lost/,
  ]);
  await expect(button(page, 'Import')).toBeHidden();
  await expectAccessible(page);
  const headerRow = page.getByLabel('Row of the headings');
  await headerRow.fill(markup);
  await headerRow.press('Enter');
  await expect(headerRow).toHaveAttribute('aria-invalid', 'true');
  await expect(headerRow).toHaveValue(markup);
  await headerRow.fill('');
  await headerRow.press('Enter');

  await choose(page, ...fleet, `${second};100;Győr`);
  await page.getByLabel('Max speed (required)').selectOption('B: Tempó');
  await expect(page.getByRole('alert')).toContainText('Rows to import: 2.');
  await expect(page.getByRole('row', { name: 'Row 2' })).toContainText(markup);
  expect(bodyOf(await depot.get('/vehicles?q=628'), 200).items).toEqual([]);
  await button(page, 'Import').dblclick();
  await expect(page.getByRole('alert')).toHaveText('Rows imported: 2. Already there: 0.');
  expect(await statusOf(depot, first)).toMatchObject({ maxSpeedKmh: 100, depot: markup });

  await page.getByLabel('An old defect log').check();
  await choose(page, 'Pályaszám;Időpont;Leírás;Állapot', `628 301;03/04/2025 06:42;${quoted};polcon`);
  await page.getByLabel('Dates such as').selectOption('dmy');
  await page.getByLabel('What the state “polcon” means').selectOption('Open');
  await expect(page.getByRole('row', { name: 'Row 2' })).toContainText('2025-04-03 06:42');
  await expect(page.locator('.notice.tone-warning', { hasText: /unknown/i })).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Import').click();

  await link(page, 'To the work queue').click();
  await link(page.getByRole('row', { name: '628 301' }), 'Other defect').click();
  await expect(page.locator('.vehicle-now .badge')).toHaveText('Unknown');
  await act(button(page, 'Assess as limiting nothing'), { Reason: markup });
  await expect(page.locator('.vehicle-now .badge')).toHaveText('Fit');
});
