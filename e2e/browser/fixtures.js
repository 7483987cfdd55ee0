import { test as base, expect } from '@playwright/test';
import { serve } from './chromium.js';

export const test = base.extend({
  server: [
    async ({ browserName: _ }, use) => {
      const server = await serve();
      await use(server);
      server.close();
    },
    { scope: 'worker' },
  ],
  /** The site, drawn. A script error or a request to another host fails the test. */
  site: async ({ page, server }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => request.url().includes(new URL(server.url).host) || faults.push(request.url()));
    await page.goto(server.url);
    await expect(page.getByRole('status')).toContainText('sites');
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const openText = (page, text, name = 'points.csv') =>
  page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

/** Where the dots are on the page, from left to right. */
export async function dots(page) {
  const { x, y } = await page.locator('.stage').boundingBox();
  const data = await page.locator('.picture path.sites').evaluateAll((paths) => paths.map((path) => path.getAttribute('d')).join(''));
  return [...data.matchAll(/M(\S+) ([^h]+)h/g)].map((match) => [x + Number(match[1]), y + Number(match[2])]).sort((a, b) => a[0] - b[0]);
}

export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 6 });
  await page.mouse.up();
}

/** Waits until some dot is drawn at a place. */
export const expectDotAt = (page, [x, y]) =>
  expect.poll(async () => Math.min(...(await dots(page)).map((dot) => Math.hypot(dot[0] - x, dot[1] - y)))).toBeLessThan(1);
