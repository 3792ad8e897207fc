import { toDataURL } from 'qrcode';
import { bodyOf } from '../support/client.js';
import { entries, minutesFromNow, record } from '../support/railway.js';
import { button, link, statusPanel, test } from './support/cab.js';
import { expect, expectAccessible, unknownMarkup, signIn } from './support/fixtures.js';

test('the QR code shows the status first, and known defects come before a new one', async ({
  page,
  server,
  driver,
  vehicle,
}) => {
  const depot = await server.as('depot');
  const { id } = await record(depot, entries.flat(vehicle.number, 70));
  bodyOf(
    await depot.post(`/occurrences/${id}/deferral`, {
      until: minutesFromNow(600),
      reason: 'Nincs eszterga.',
    }),
    200,
  );
  const address = `/cab/takeover?vehicle=${vehicle.number}`;
  await signIn(page, driver, address);
  await expect(statusPanel(page)).toContainText(/Limited.*At most 40 km\/h/);
  await expect(statusPanel(page)).toBeInViewport();

  // The camera sees the status sheet's code.
  await page.goto('/cab/takeover');
  await page.evaluate(
    async (base64) => {
      const picture = await createImageBitmap(
        new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]),
      );
      const canvas = Object.assign(document.createElement('canvas'), { width: 480, height: 480 });
      setInterval(() => canvas.getContext('2d')!.drawImage(picture, 40, 40, 400, 400), 50);
      navigator.mediaDevices.getUserMedia = async () => canvas.captureStream();
    },
    (await toDataURL(server.url + address, { scale: 10 })).split(',')[1],
  );
  await button(page, 'Scan the QR code').tap();
  await expect(page.getByLabel('Vehicle number')).toHaveValue(new RegExp(`^91 55 0${vehicle.short}-`));
  await button(page, 'Start a shift and take over').tap();

  await link(page, 'Defect').tap();
  await expect(page.locator('section', { hasText: 'Already in the log' })).toContainText(
    /Wheel flat.*Deferred.*Kopog/,
  );
  await expectAccessible(page);

  // E.1 IV/A sets no figure for a Mirel, but the flat's 40 km/h still holds.
  await page.goto('/cab/record/isolation');
  await button(page, 'Isolated after a failure').tap();
  await page.getByRole('radio', { name: 'Mirel' }).tap();
  await expect(page.getByRole('region', { name: 'What the rules say' })).toContainText(
    /At most 40 km\/h.*Speed per F\.2/,
  );
  await page.getByLabel('Description').fill('Kényszerfékez.');
  await button(page, 'Record').tap();
  await expect(statusPanel(page)).toContainText(/At most 40 km\/h.*Speed per F\.2/);
});

test('without a camera the scanner says so, and a takeover’s fields keep markup as text', async ({
  page,
  driver,
}) => {
  await signIn(page, driver, '/cab/takeover');
  await page.evaluate(() => {
    navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException('', 'NotAllowedError'));
  });
  await button(page, 'Scan the QR code').tap();
  await expect(page.getByRole('dialog')).toContainText('The camera cannot be used');
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  const fields = [page.getByLabel('Vehicle number'), page.getByLabel('Train number')];
  for (const field of fields) await field.fill(unknownMarkup);
  await button(page, 'Start a shift and take over').tap();
  await expect(fields[1]).toHaveAttribute('aria-invalid', 'true');
  for (const field of fields) await expect(field).toHaveValue(unknownMarkup);
  // Any text may be a vehicle's old number, so only the server can refuse it.
  await fields[1].fill('8616');
  await button(page, 'Start a shift and take over').tap();
  await expect(fields[0]).toHaveAttribute('aria-invalid', 'true');
  await expect(page.locator('img[src=x]')).toHaveCount(0);
});
