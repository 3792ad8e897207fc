import { readFile } from 'node:fs/promises';
import type { Locator, Page } from '@playwright/test';
import { expect } from './fixtures.js';

export const button = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('button', { name, exact: typeof name === 'string' });

export const link = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('link', { name, exact: typeof name === 'string' });

export const card = (page: Page, title: string) =>
  page.locator('.card', { has: page.getByRole('heading', { name: title, exact: true }) });

/** Opens a dialog by its button, fills the fields by their labels, and sends it. */
export async function act(opener: Locator, fields: Record<string, string> = {}) {
  await opener.click();
  const dialog = opener.page().getByRole('dialog');
  for (const [label, value] of Object.entries(fields)) await dialog.getByLabel(label).fill(value);
  await dialog.locator('[type=submit]').click();
  await expect(dialog).toBeHidden();
}

export async function downloaded(trigger: Locator) {
  const [download] = await Promise.all([trigger.page().waitForEvent('download'), trigger.click()]);
  return readFile(await download.path());
}

/** Presses Tab until the focus is there, so it fails for what a keyboard cannot reach. */
export async function tabTo(target: Locator) {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 60; presses++) {
    if (await target.evaluate((element) => element.matches(':focus'))) return;
    await target.page().keyboard.press('Tab');
  }
  throw new Error(`The keyboard does not reach ${String(target)}`);
}

export const daysAhead = (days: number) =>
  new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);
