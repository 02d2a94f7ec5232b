import { defineConfig } from '@playwright/test';
import { dirname } from 'node:path';
import base from '../../playwright.config';
import { WITHOUT_PLUGIN } from '../sizes';

export default defineConfig({
  testMatch: '*.bench.ts',
  outputDir: '../../test-results/bench',
  workers: 1,
  timeout: 1_800_000,
  expect: base.expect,
  reporter: 'line',
  use: {
    ...base.use,
    screenshot: 'off',
    launchOptions: {
      ...base.use?.launchOptions,
      args: [
        '--disable-quic',
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost',
      ],
    },
  },
  webServer: ['app-config.yaml', 'app-config.baseline.yaml'].map(file => ({
    ...base.webServer,
    command: `../../scripts/start --config ${file}`,
    env: { BASELINE_APP: dirname(WITHOUT_PLUGIN) },
  })),
});
