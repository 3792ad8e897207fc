import { bodyOf } from '../support/client.js';
import { entries, minutesFromNow, record, repairAndRelease, statusOf } from '../support/railway.js';
import { act, button, card, downloaded, link, tabTo } from './support/desk.js';
import { expect, expectAccessible, markup, newVehicle, signIn, test } from './support/fixtures.js';

test('an investigator replays a vehicle as it was, and as it was known', async ({ page, server }) => {
  const [driver, depot] = [await server.as('driver'), await server.as('depot')];
  const { number, short } = await newVehicle(server);
  const late = { occurredAt: minutesFromNow(-120), description: markup, train: '7714' };
  const { id } = await record(driver, entries.flat(number, 80, late));
  bodyOf(
    await depot.post(`/occurrences/${id}/corrections`, { reason: 'Measured.', facts: { lengthMm: 120 } }),
    200,
  );
  await repairAndRelease(depot, id);

  await signIn(page, await server.as('investigator'), '/investigate/timeline');
  await page.getByLabel('Vehicle', { exact: true }).fill(short);
  await page.keyboard.press('Enter');
  const status = page.getByRole('region', { name: 'The status then' }).locator('.limits');
  await expect(status).toHaveText('Fit');

  // The stops: it happened, the vehicle was registered, it was recorded, corrected, repaired, released.
  await tabTo(page.getByRole('slider'));
  for (const key of ['Home', 'ArrowRight']) await page.keyboard.press(key);
  await expect(status).toContainText('At most 20 km/h');
  await page.getByLabel('As it was known').check();
  await expect(status).toHaveText('Fit');
  await button(page, 'Later').click();
  await expect(status).toContainText('At most 40 km/h');
  await page.reload();
  await expect(status).toContainText('At most 40 km/h');
  await expect(page.getByText(/As it was:.*At most 20 km\/h/)).toBeVisible();
  await expect(page.getByText('Not yet known')).toHaveCount(3);

  const line = page.locator('[aria-current=time]');
  await line.getByText('Raw event').click();
  await expect(line.locator('pre')).toBeVisible();
  expect(JSON.parse(await line.locator('pre').innerText())).toMatchObject({
    type: 'OccurrenceRecorded',
    data: { description: markup, facts: { lengthMm: 80 } },
  });
  await expectAccessible(page);
  const dossier = await downloaded(button(page, 'Dossier'));
  expect(dossier.subarray(0, 2).toString()).toBe('PK');

  await page.getByLabel('Train', { exact: true }).fill('7714');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Timeline: train 7714' })).toBeVisible();
  await expect(page.getByText('Raw event')).toHaveCount(4);
});

test('an investigator finds a fire, adds a finding and ends its investigation', async ({ page, server }) => {
  const investigator = await server.as('investigator');
  const { number, short } = await newVehicle(server);
  const description = 'Kigyulladt a segédüzemi transzformátor.';
  const { id } = await record(await server.as('driver'), entries.fire(number, { description }));
  await signIn(page, investigator);
  await page.getByRole('searchbox').fill(markup + ' seholsincs');
  await expect(page.getByText('Nothing matches these filters.')).toBeVisible();
  await page.getByRole('searchbox').fill('segeduzemi');
  await expect(page.locator('tbody tr')).toHaveText([new RegExp(short)]);

  await link(page, 'To investigate').click();
  await expect(page.getByRole('row', { name: short })).toContainText('Fire investigation');
  await expectAccessible(page);
  await page.getByRole('row', { name: short }).getByRole('link').first().click();
  await button(page, 'Add a finding').click();
  await page.getByLabel('Finding', { exact: true }).fill(markup);
  await page.getByLabel('Causal factor').check();
  await button(page, 'Save').dblclick();
  await expect(card(page, 'Findings').getByRole('listitem')).toContainText([`Causal factor${markup}`]);
  await expect(button(page, 'Record the repair')).toBeHidden();
  await expectAccessible(page);
  await act(button(page, 'Record: Fire investigation'), { Note: 'Examined.' });

  expect(bodyOf(await investigator.get(`/occurrences/${id}`), 200).findings).toMatchObject([
    { text: markup },
    { text: 'Examined.' },
  ]);
  const { obligations } = await statusOf(investigator, number);
  expect(obligations).not.toContainEqual(expect.objectContaining({ code: 'fire-investigation' }));
});
