import { defineConfig } from '@playwright/test';
import base from '../playwright.config';

// Each part is a folder, with the configuration of its portal.
const part = process.env.PART!;

export default defineConfig({
  testDir: part,
  testMatch: '*.bench.ts',
  outputDir: '../test-results/bench',
  workers: 1,
  timeout: 1_800_000,
  expect: base.expect,
  reporter: 'line',
  use: {
    ...base.use,
    baseURL: 'http://localhost:7407',
    extraHTTPHeaders: {},
    screenshot: 'off',
    launchOptions: {
      ...base.use?.launchOptions,
      args: [
        '--disable-quic',
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost',
      ],
    },
  },
  webServer: {
    ...base.webServer,
    command: `../scripts/start --config browser/app-config.yaml --config ${part}/app-config.yaml`,
  },
});
