// The playground in Chromium.
import { chromium } from '@playwright/test';
import { chromiumPath, hasChromium, serve } from '../browser/browsers.js';

/** Gives a function the page, once it shows its first picture, and the seconds that that took. */
export async function inPage(use) {
  if (!hasChromium()) return 'skipped (install chromium)';
  const server = await serve();
  let browser;
  try {
    browser = await chromium.launch({ executablePath: chromiumPath() });
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    const start = performance.now();
    await page.goto(server.url);
    await page.waitForSelector('path.sites', { state: 'attached' });
    return await use(page, (performance.now() - start) / 1000);
  } finally {
    server.close();
    await browser?.close();
  }
}
