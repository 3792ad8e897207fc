import { expect, expectAccessible, unknownMarkup, newVehicle, signIn, test } from './support/fixtures.js';

const screens = [
  ['depot', '/depot/vehicles', ['q']],
  ['depot', '/depot/occurrences', ['q', 'vehicle', 'train']],
  ['depot', '/depot/obligations', ['vehicle']],
  ['investigator', '/investigate/timeline', ['vehicle', 'train']],
] as const;

for (const [role, address, names] of screens) {
  test(`markup stays text in the filters of ${address}, typed or from a shared address`, async ({
    page,
    server,
  }) => {
    await newVehicle(server);
    await signIn(page, await server.as(role), address);
    for (const name of names) {
      await page.goto(address);
      const field = page.getByRole('search').locator(`[name=${name}]`);
      await field.fill(unknownMarkup);
      await field.press('Enter');
      await expect(page).toHaveURL((url) => url.searchParams.get(name) === unknownMarkup);
      await page.reload();
      await expect(field).toHaveValue(unknownMarkup);
      if (name !== 'q') await expect(field).toHaveAttribute('aria-invalid', 'true');
      await expectAccessible(page);
      await expect(page.locator('img[src=x], main b')).toHaveCount(0);
    }
  });
}
