import { AxeBuilder } from '@axe-core/playwright';
import { expect, test as base, type Page } from '@playwright/test';
import { bodyOf } from '../../support/client.js';
import { newVehicleNumber } from '../../support/railway.js';
import { startServer, type Account, type TestServer } from '../../support/server.js';

export { expect };

/** Shows as it is typed only where text stays text. */
export const markup = `<img src=x onerror="alert(1)"><b>ő&amp;ű</b>`;
/** The same, for a field that must refuse it: one test registers `markup` as a vehicle's old number. */
export const unknownMarkup = `no ${markup}`;

const companyRules = [
  {
    id: 'hot-transformer',
    title: { hu: 'Túlmelegedett transzformátor (trafó)', en: 'Overheated transformer' },
    text: 'Csökkentse a teljesítményt.',
    source: 'Handbook 4.2',
    limits: { maxSpeedKmh: 60 },
  },
];

/** One real server for each worker. A test fails on any script error, alert or breach of the security policy. */
export const test = base.extend<{ faults: string[] }, { server: TestServer }>({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const server = await startServer({ settings: { companyRules } });
      await use(server);
      await server.stop();
    },
    { scope: 'worker', timeout: 90_000 },
  ],
  baseURL: ({ server }, use) => use(server.url),
  faults: [
    async ({ context }, use) => {
      const faults: string[] = [];
      context.on('weberror', (fault) => faults.push(String(fault.error())));
      context.on('dialog', (dialog) => void (faults.push(`alert: ${dialog.message()}`), dialog.dismiss()));
      await context.exposeFunction('reportBreach', (what: string) => faults.push(`policy: ${what}`));
      await context.addInitScript(
        `addEventListener('securitypolicyviolation', (e) => reportBreach(e.violatedDirective + ' ' + e.blockedURI))`,
      );
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

export async function fillSignIn(page: Page, { username, password }: Pick<Account, 'username' | 'password'>) {
  await page.getByLabel('Username').fill(username);
  await page.getByLabel('Password', { exact: true }).fill(password);
  await page.getByLabel('Password', { exact: true }).press('Enter');
  await expect(page.getByLabel('Username')).toBeHidden();
}

/** Opens `path`, and signs in on the screen that stands before it. */
export async function signIn(page: Page, account: Pick<Account, 'username' | 'password'>, path = '/') {
  await page.goto(path);
  await fillSignIn(page, account);
}

/** Asks axe about WCAG 2.2 AA in both themes, and checks that the page does not scroll sideways. */
export async function expectAccessible(page: Page) {
  await expect(page.locator('.loading')).toHaveCount(0);
  const violations = [];
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
    // Only the colours differ between the themes.
    if (colorScheme === 'dark') axe.withRules(['color-contrast', 'link-in-text-block']);
    else axe.withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']);
    for (const { id, nodes } of (await axe.analyze()).violations) {
      violations.push(...nodes.map(({ html }) => `${colorScheme} ${id}: ${html}`));
    }
  }
  expect(violations).toEqual([]);
  expect(await page.evaluate('document.documentElement.scrollWidth - innerWidth')).toBeLessThanOrEqual(0);
}

let serial = 0;

/** Registers a class 431 locomotive that no other test uses. */
export async function newVehicle(server: TestServer, more: object = {}) {
  const short = `431 ${String(++serial).padStart(3, '0')}`;
  const number = newVehicleNumber(`91550${short.replace(' ', '')}`);
  bodyOf(await (await server.as('depot')).post('/vehicles', { number, maxSpeedKmh: 120, ...more }), 201);
  return { number, short };
}
