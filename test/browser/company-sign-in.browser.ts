import { startOidcProvider } from '../support/oidc-provider.js';
import { startServer } from '../support/server.js';
import { expect, expectAccessible, test } from './support/fixtures.js';

test('company sign-in says why it failed, and then leads to the address that was wanted', async ({
  page,
}) => {
  const provider = await startOidcProvider();
  const server = await startServer(provider.serverOptions);
  try {
    provider.people.set('marta', {
      name: 'Minta Márta',
      preferred_username: 'marta',
      groups: ['footplate-driver'],
    });
    const wanted = `${server.url}/cab/takeover?vehicle=915504310011`;
    const company = page.getByRole('button', { name: 'Company sign-in (Tesztvasút)' });
    await page.goto(wanted);
    await company.click();
    await page.getByRole('button', { name: 'Cancel' }).click();
    await expect(page.getByRole('alert')).toHaveText('The company sign-in was cancelled or refused.');
    await expectAccessible(page);

    await company.click();
    await page.getByLabel('Login').fill('marta');
    await page.getByRole('button', { name: 'Continue' }).click();
    await expect(page.getByLabel('Vehicle number')).toHaveValue('91 55 0431 001-1');
    await expect(page).toHaveURL(wanted);

    await page.getByRole('link', { name: 'Account: Minta Márta' }).click();
    await expect(page.getByText('marta · Driver')).toBeVisible();
    await expect(page.getByLabel('Current password')).toHaveCount(0);
    await page.getByRole('button', { name: 'Sign out' }).click();
    await expect(company).toBeVisible();
    await expect(page.getByRole('alert')).toHaveCount(0);
  } finally {
    await server.stop();
    await provider.stop();
  }
});
