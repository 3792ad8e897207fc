import { webhookListener } from '../notifications/listeners.js';
import { bodyOf, Client } from '../support/client.js';
import { entries, record } from '../support/railway.js';
import { adminPassword, startServer } from '../support/server.js';
import { act, button, card, link, tabTo } from './support/desk.js';
import { expect, expectAccessible, markup, signIn, test } from './support/fixtures.js';

const admin = { username: 'admin', password: adminPassword };

test('the admin adds an account, changes its roles and password, and disables it', async ({
  page,
  server,
}) => {
  await signIn(page, admin);
  await tabTo(button(page, 'Add an account'));
  await page.keyboard.press('Enter');
  for (const typed of [`Új ${markup}`, 'admin', markup]) {
    await page.keyboard.insertText(typed);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press('Space');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Username')).toHaveAccessibleDescription(/admin/);
  await expectAccessible(page);
  await page.getByLabel('Username').fill('newcomer');
  await button(page, 'Create').dblclick();
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.getByRole('searchbox').fill(`uj ${markup}`);
  await expect(page.locator('tbody tr')).toHaveText([/newcomerDriver/]);
  await expectAccessible(page);

  await link(page, `Új ${markup}`).click();
  await button(page, 'Edit').click();
  await page.getByLabel('Investigator').check();
  await button(page, 'Save').click();
  await button(page, 'Set a password').click();
  await page.getByLabel('Password', { exact: true }).fill('another password');
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  const newcomer = await server.signIn('newcomer', 'another password');
  bodyOf(await newcomer.get('/events'), 200);
  await act(button(page, 'Disable'));
  bodyOf(await newcomer.get('/events'), 401);
  await expect(card(page, 'History').getByRole('listitem')).toHaveText([
    /^Created/,
    /^ChangedDriver, Investigator/,
    /^Was given a new password/,
    /^ChangedDisabled/,
  ]);
  await expectAccessible(page);
});

test('a key is shown once, and works until it is revoked', async ({ page, server }) => {
  await signIn(page, admin, '/admin/keys');
  await button(page, 'Issue a key').click();
  await page.getByLabel('The detector’s name').fill(markup);
  await button(page, 'Issue').dblclick();
  const key = await page.getByLabel('Key', { exact: true }).inputValue();
  await expectAccessible(page);
  await button(page, 'Done').click();
  await expect(page.getByRole('rowheader', { name: markup })).toHaveCount(1);
  expect(await page.content()).not.toContain(key);
  await expectAccessible(page);

  const detector = new Client(server.url, key);
  await record(detector, entries.alarm('4000', 30));
  await act(button(page, `Revoke: ${markup}`));
  bodyOf(await detector.post('/occurrences', entries.alarm('4000', 30)), 401);
});

test('the admin sees a delivery fail, and has it sent again', async ({ page }) => {
  const hook = await webhookListener('fleet-control');
  hook.status = 500;
  const server = await startServer({ settings: { notifications: { webhooks: [hook.settings] } } });
  try {
    await signIn(page, admin, `${server.url}/admin/notifications`);
    await record(await server.as('dispatcher'), entries.alarm('4000', 104));
    await expect(card(page, 'fleet-control')).toContainText('HTTP 500');
    await expectAccessible(page);
    hook.status = 204;
    await button(page, 'Retry now').click();
    await expect(page.getByRole('row', { name: 'Hot-box alarm' })).toContainText('Delivered');
  } finally {
    await server.stop();
    hook.close();
  }
});
