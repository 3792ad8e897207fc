// Retakes the README's pictures from a fresh demo. Needs Chromium, and pdftoppm from poppler-utils.
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { chromium } from '@playwright/test';
import sharp from 'sharp';
import { chromiumOptions } from './chromium.js';
import { withServer } from './with-server.js';

const save = (picture, name) =>
  sharp(picture).png({ palette: true, dither: 0, effort: 10 }).toFile(`docs/images/${name}.png`);

mkdirSync('docs/images', { recursive: true });
await withServer(['--demo'], /Sign in as:.* depot\n/s, async (url, printed) => {
  const browser = await chromium.launch(chromiumOptions());
  async function signIn(role, options) {
    const [, username, password] = new RegExp(`^ {2}(\\S+) +(\\S+) +${role}$`, 'm').exec(printed);
    const page = await browser.newPage({ baseURL: url, locale: 'en-GB', ...options });
    await page.goto('/');
    await page.getByLabel('Username').fill(username);
    await page.getByLabel('Password').fill(password);
    await page.getByRole('button', { name: 'Sign in' }).click();
    await page.getByRole('link', { name: 'Account' }).waitFor();
    return page;
  }
  try {
    const cab = await signIn('driver', {
      viewport: { width: 390, height: 800 },
      deviceScaleFactor: 1.5,
      colorScheme: 'dark',
    });
    await photographCab(cab);
    await photographReport(cab);
    await photographBoard(await signIn('depot', { viewport: { width: 1440, height: 900 } }));
  } finally {
    await browser.close();
  }
});

async function photographCab(page) {
  const fit = await page.evaluate(async () => {
    const headers = { authorization: `Bearer ${JSON.parse(localStorage['footplate.session']).token}` };
    return (await fetch('/api/v1/vehicles?fitness=fit&q=431', { headers })).json();
  });
  await page.goto(`/cab/takeover?vehicle=${fit.items[0].number}`);
  await page.getByLabel('Train number').fill('8612');
  await page.getByRole('button', { name: /take over/i }).click();
  await page.getByRole('link', { name: 'Defect', exact: true }).click();
  await page.getByRole('button', { name: 'Wheel flat' }).click();
  await page.getByRole('textbox', { name: '(mm)' }).first().fill('70');
  await page.getByRole('radio', { name: 'Station' }).check();
  await page
    .getByLabel('Description')
    .fill('Loud knocking from the second wheelset after an emergency stop.');
  await page.getByLabel('Station or stretch').fill('Gárdony');
  await page.getByRole('button', { name: 'Record' }).click();
  await page.getByText('In the log', { exact: true }).waitFor();
  await page.getByRole('link', { name: 'Back' }).click();
  await page.getByText('As of').waitFor();
  await save(await page.screenshot(), 'cab');
}

async function photographReport(page) {
  for (const name of ['Notify traffic control', 'Notify fleet control']) {
    await page.getByRole('checkbox', { name }).first().click();
  }
  await page.getByRole('link', { name: /File a written report By sign-off Wheel flat/ }).click();
  await page.getByRole('button', { name: 'File the report' }).click();
  const saved = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Written report (PDF)' }).click();
  const pdf = await (await saved).path();
  await save(
    execFileSync('pdftoppm', ['-png', '-singlefile', '-r', '100', pdf], { maxBuffer: 1 << 26 }),
    'report',
  );
}

async function photographBoard(page) {
  await page.getByRole('link', { name: '431' }).first().waitFor();
  await save(await page.screenshot(), 'board');
}
