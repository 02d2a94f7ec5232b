import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

// scripts/test-install sets these.
const { APP, SCENARIO } = process.env;
const isRelocated = SCENARIO === 'relocated';

const command = [
  `node --require ${APP}/node_modules/@backstage/cli/config/nodeTransform.cjs ../../scripts/lib/start.ts`,
  `--app ${APP} --config app-config.yaml`,
  isRelocated ? '--config app-config.relocated.yaml' : '',
].join(' ');

export default defineConfig({
  ...base,
  testDir: '.',
  testIgnore: [],
  outputDir: `../../test-results/${SCENARIO}`,
  // The new app keeps the guest's preference on the server, so tests take turns.
  workers: 1,
  globalSetup: isRelocated ? './proxy.ts' : undefined,
  use: {
    ...base.use,
    baseURL: `http://localhost:${isRelocated ? 7307 : 7207}`,
    screenshot: 'on',
  },
  webServer: { ...base.webServer, command },
});
