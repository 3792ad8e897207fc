import { expect, expectAccessible, fillSignIn, markup, signIn, test } from './support/fixtures.js';

test('a wrong password is said to be wrong, and the username stays', async ({ page, server }) => {
  const { username } = await server.newAccount(['depot']);
  await page.goto('/account');
  await page.getByLabel('Username').fill(username);
  await page.getByLabel('Password').fill('not the password');
  await page.getByRole('button', { name: 'Sign in' }).click();

  await expect(page.getByRole('alert')).toHaveText('The username or the password is wrong.');
  await expect(page.getByLabel('Username')).toHaveValue(username);
  await expectAccessible(page);
});

test('anyone changes their password and language, and signs out', async ({ page, server }) => {
  const account = await server.newAccount(['depot', 'investigator'], markup);
  await signIn(page, account, '/account');
  await expect(page.getByRole('heading', { name: markup })).toBeVisible();
  await expect(page.getByRole('navigation', { name: 'Areas' }).getByRole('link')).toHaveText([
    'Depot',
    'Investigate',
  ]);

  await page.getByLabel('Current password').fill('not the password');
  await page.getByLabel('New password (').fill(markup);
  await page.getByLabel('The new password again').fill(markup);
  await page.getByRole('button', { name: 'Change password' }).click();
  await expect(page.getByLabel('Current password')).toHaveAccessibleDescription(/password/);
  await expect(page.getByLabel('Current password')).toBeFocused();
  await expectAccessible(page);
  await page.getByLabel('Current password').fill(account.password);
  await page.getByRole('button', { name: 'Change password' }).click();
  await expect(page.getByText('Your password has been changed.')).toBeVisible();

  const ended = page.waitForResponse((answer) => answer.request().method() === 'DELETE');
  await page.getByRole('button', { name: 'Sign out' }).click();
  expect((await ended).status()).toBe(200);
  await fillSignIn(page, { username: account.username, password: markup });

  await page.goto('/admin');
  await expect(page.getByRole('heading', { name: 'Not open to you' })).toBeVisible();
  await page.goto('/account');
  await page.getByLabel('Magyar').check();
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Fiók' })).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('lang', 'hu');
});
