// The browser tests run against the built site, served under a sub-path.
// WAYBILL_PORT and WAYBILL_SITE (the site's folder) let several runs go side by side.

import { defineConfig } from '@playwright/test';
import { launchOptions } from './.ci/chromium.js';

const port = Number(process.env.WAYBILL_PORT || 8990);
const site = process.env.WAYBILL_SITE || 'dist/site';
const address = `http://127.0.0.1:${port}/games/waybill/`;

export default defineConfig({
  testDir: 'test/browser',
  testMatch: '*.spec.ts',
  outputDir: `test-results/${port}`,
  workers: 1,
  forbidOnly: process.env.CI === 'true',
  reporter: 'list',
  // Without a GPU a frame can take a second, so tests wait on state and the limits are generous.
  timeout: 300_000,
  expect: { timeout: 60_000 },
  use: {
    baseURL: address,
    viewport: { width: 1024, height: 640 },
    actionTimeout: 60_000,
    screenshot: 'only-on-failure',
    contextOptions: { reducedMotion: 'reduce' },
    launchOptions: launchOptions(),
  },
  webServer: {
    command: `node --import tsx test/browser/support/serve.ts "${site}" ${address}`,
    url: address,
  },
});
