import { defineConfig } from '@playwright/test';
import base from '../../../playwright.config';

export default defineConfig({
  ...base,
  testDir: '.',
  // Not *.spec.ts, which the folder above would run in its apps.
  testMatch: '*.e2e.ts',
  testIgnore: [],
  outputDir: '../../../test-results/preview',
  // Each test runs the command, on the same ports.
  workers: 1,
  timeout: 120_000,
  use: { ...base.use, baseURL: 'http://localhost:7807', screenshot: 'on' },
  webServer: undefined,
});
