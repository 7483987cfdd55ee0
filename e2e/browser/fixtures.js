import { test as base, expect } from '@playwright/test';
import { serve } from './browsers.js';

export const test = base.extend({
  server: [
    async ({ browserName: _ }, use) => {
      const server = await serve();
      await use(server);
      server.close();
    },
    { scope: 'worker' },
  ],
  /** What the module has warned of. Our own pages must give it no cause. */
  warnings: [
    async ({ page }, use) => {
      const warnings = [];
      page.on('console', (message) => message.text().startsWith('emptycircle:') && warnings.push(message.text()));
      await use(warnings);
      expect(warnings).toEqual([]);
    },
    { auto: true },
  ],
  /** The site, drawn. A script error or a request to another host fails the test. */
  site: async ({ page, server }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => request.url().includes(new URL(server.url).host) || faults.push(request.url()));
    page.faults = faults;
    await page.goto(server.url);
    await expect(page.getByRole('status')).toContainText('sites');
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const openText = (page, text, name = 'points.csv') =>
  page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

/** Where the dots are on the page, from left to right. */
export async function dots(page, layer = '.sites', within = '.picture') {
  const paths = await page
    .locator(`${within} path${layer}`)
    .evaluateAll((all) => all.map((path) => [path.getAttribute('d'), path.getScreenCTM().e, path.getScreenCTM().f]));
  return paths
    .flatMap(([data, x, y]) => [...data.matchAll(/M(\S+) ([^h]+)h/g)].map((match) => [x + Number(match[1]), y + Number(match[2])]))
    .sort((a, b) => a[0] - b[0]);
}

/** Runs a function on the page's first figure. */
export const ask = (page, use) => page.locator('empty-circle').first().evaluate(use);

/** Returns the path of the file that an entry of the export menu gives. */
export async function exported(page, name) {
  await page.getByRole('button', { name: 'Export' }).click();
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name, exact: true }).click()]);
  return download.path();
}

export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 6 });
  await page.mouse.up();
}

/** Presses on a site, and stops time until `page.clock.resume()`, since a hand at rest would have the whole picture drawn. */
export async function grasp(page, at) {
  // The false clock cannot cancel a real timer, so no frame may be on its way.
  await ask(page, (figure) => figure.ready);
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await page.mouse.move(...at);
  await page.mouse.down();
  // The frame that selects the site is drawn whole, so no move may share it.
  await expect(page.locator('.spoken')).not.toBeEmpty();
}

/** Waits until some dot is drawn at a place. */
export const expectDotAt = (page, [x, y], within) =>
  expect
    .poll(async () => Math.min(...(await dots(page, '.sites', within)).map((dot) => Math.hypot(dot[0] - x, dot[1] - y))))
    .toBeLessThan(1);

/** Puts fingers down at the first places, moves them through the others, and lifts them. */
export async function touch(page, ...steps) {
  const session = await page.context().newCDPSession(page);
  for (const [i, places] of steps.entries()) {
    await session.send('Input.dispatchTouchEvent', {
      type: i ? 'touchMove' : 'touchStart',
      touchPoints: places.map(([x, y]) => ({ x, y })),
    });
  }
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}
