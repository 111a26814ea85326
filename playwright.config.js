import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/chromium.js';

/** Tests the production build in dist/, as `realized serve` serves it. */
export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 60_000,
  expect: { timeout: 15_000 },
  use: {
    baseURL: process.env.REALIZED_URL,
    // Or every test would download the whole course. offline.spec.ts allows them.
    serviceWorkers: 'block',
    viewport: { width: 1440, height: 900 },
    launchOptions: { executablePath: findChromium() },
  },
  webServer: {
    command: 'node dist-cli/realized.js serve --port 0',
    // Playwright hands a named group to the tests as an environment variable.
    wait: { stdout: /is at (?<realized_url>\S+)/ },
  },
});
