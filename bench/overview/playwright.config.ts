import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';
import browser from '../browser/playwright.config';

export default defineConfig({
  ...browser,
  webServer: {
    ...base.webServer,
    command: '../../scripts/start --config app-config.yaml',
  },
});
