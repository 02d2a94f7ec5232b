import { defineConfig } from '@playwright/test';

// Set PORTAL_URL to test a portal that e2e/start is already running.
const { PORTAL_URL, CHROMIUM_PATH, CI } = process.env;

export default defineConfig({
  testDir: 'e2e',
  testIgnore: 'install/**',
  fullyParallel: true,
  forbidOnly: Boolean(CI),
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    baseURL: PORTAL_URL ?? 'http://localhost:7107',
    locale: 'en-US',
    // The backend would compress the app's scripts anew for each test.
    extraHTTPHeaders: { 'accept-encoding': 'identity' },
    viewport: { width: 1440, height: 900 },
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: CHROMIUM_PATH || undefined,
      args: ['--disable-quic'],
    },
  },
  webServer: PORTAL_URL
    ? undefined
    : {
        command: 'e2e/start',
        wait: { stdout: /The portal is ready/ },
        timeout: 600_000,
        gracefulShutdown: { signal: 'SIGTERM', timeout: 10_000 },
      },
});
