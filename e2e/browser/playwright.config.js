import { defineConfig } from '@playwright/test';
import { headlessChromiumPath } from './browsers.js';

export default defineConfig({
  testDir: '.',
  outputDir: '../../build/test-results',
  // Unlike 'line', it gives the failures in full at the end, where a log that is cut short still has them.
  reporter: 'dot',
  workers: 2,
  timeout: 60_000,
  // These tests are of what happens. How fast is for the benchmarks.
  expect: { timeout: 20_000 },
  use: { viewport: { width: 1100, height: 760 }, launchOptions: { executablePath: headlessChromiumPath() } },
});
