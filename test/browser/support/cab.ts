import type { Page } from '@playwright/test';
import sharp from 'sharp';
import { bodyOf, type Client } from '../../support/client.js';
import type { Account } from '../../support/server.js';
import { expect, newVehicle, signIn, test as base } from './fixtures.js';
import { startSignal, type Strength } from './signal.js';

type Signal = Awaited<ReturnType<typeof startSignal>> & { become(strength: Strength): Promise<void> };

/** A small phone, a driver, a fit vehicle, and a signal that a test can take away. */
export const test = base.extend<{
  signal: Signal;
  driver: Account;
  vehicle: { number: string; short: string };
}>({
  viewport: { width: 360, height: 740 },
  hasTouch: true,
  signal: async ({ server, context }, use) => {
    const signal = await startSignal(server.url);
    async function become(strength: Strength) {
      signal.strength = strength;
      // The app tries again every ten seconds by itself; this only saves the wait.
      for (const page of context.pages()) await page.evaluate(`dispatchEvent(new Event('online'))`);
    }
    await use(Object.assign(signal, { become }));
    signal.stop();
  },
  driver: async ({ server }, use) => use(await server.newAccount(['driver'], 'Minta Márta')),
  vehicle: async ({ server }, use) => use(await newVehicle(server)),
});

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true });
export const statusPanel = (page: Page) =>
  page.getByRole('region', { name: /^What the (train|vehicle) may do$/ });
export const noObstacle = /^The log knows of no obstacle.*not an authority to move/;

/** Tests share a server, and vehicles that are held under one number are one train. */
let lastTrain = 72_000;

/** The home screen of a driver who has taken the vehicle over, with the app installed. */
export async function onDuty(
  page: Page,
  driver: Account,
  vehicle: string,
  url = '',
  train = String((lastTrain += 2)),
) {
  const { id } = bodyOf(await driver.post('/shifts'), 201);
  bodyOf(await driver.post(`/shifts/${id}/takeovers`, { vehicle, train }), 201);
  await signIn(page, driver, `${url}/cab`);
  await expect(statusPanel(page)).toContainText('As of');
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

/** From the home screen, and back to it. */
export async function recordFlat(page: Page, lengthMm: string, description: string) {
  await link(page, 'Defect').click();
  await button(page, 'Wheel flat').click();
  await page
    .getByRole('textbox', { name: /\(mm\)/ })
    .first()
    .fill(lengthMm);
  await page.getByLabel('Description').fill(description);
  await button(page, 'Record').click();
  await expect(page.getByRole('heading', { name: 'Wheel flat', level: 1 })).toBeVisible();
}

export const entriesOn = async (reader: Client, vehicle: string) =>
  bodyOf(await reader.get(`/occurrences?vehicle=${vehicle}`), 200).items;

export const photo = () =>
  sharp({ create: { width: 320, height: 240, channels: 3, background: '#678' } })
    .jpeg()
    .toBuffer();

export async function addPhoto(page: Page, name: string, buffer: Buffer) {
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Add a photo').click();
  await (await chooser).setFiles({ name, mimeType: 'image/jpeg', buffer });
}
