import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './scripts/chromium.js';

export default defineConfig({
  testDir: 'test/browser',
  testMatch: '**/*.browser.ts',
  globalSetup: './test/browser/support/global-setup.js',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  workers: 2,
  forbidOnly: true,
  reporter: 'list',
  use: {
    launchOptions: chromiumOptions(),
    actionTimeout: 15_000,
    locale: 'en-GB',
    // Far from Budapest, so that a time in the device's own zone shows up as wrong.
    timezoneId: 'America/Los_Angeles',
    screenshot: 'only-on-failure',
  },
});
