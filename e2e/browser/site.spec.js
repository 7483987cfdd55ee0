import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { dots, drag, expectDotAt, openText, test } from './fixtures.js';

const THREE = 'name,x,y\nwest,-0.3,0\n<img src=x onerror=alert(1)>,0,0.3\neast,0.3,0\n';

async function openThree(site) {
  await openText(site, THREE);
  await expect(site.getByRole('status')).toHaveText('3 sites, 3 edges, 1 triangle');
  return dots(site);
}

test('sites can be added, dragged and deleted', async ({ site }) => {
  const [west, north] = await openThree(site);
  const added = [north[0], west[1] + 90];
  await site.mouse.click(...added);
  await expect(site.getByRole('status')).toHaveText('4 sites, 5 edges, 2 triangles');
  await expectDotAt(site, added);
  await drag(site, added, [added[0] + 30, added[1] + 40]);
  await expectDotAt(site, [added[0] + 30, added[1] + 40]);
  await expectDotAt(site, west);
  await site.keyboard.press('Delete');
  await expect(site.getByRole('status')).toContainText('3 sites');
  await site.mouse.click(...west, { button: 'right' });
  await expect(site.getByRole('status')).toContainText('2 sites');
  await site.mouse.click(...north);
  await site.getByRole('button', { name: 'Delete site' }).click({ delay: 50 });
  await expect(site.getByRole('status')).toHaveText('1 site, 0 edges, 0 triangles');
});

test('the patch under a dragged site looks like the whole picture', async ({ site }) => {
  const box = await site.locator('.stage').boundingBox();
  const offCentre = ([x, y]) => Math.hypot(x - box.width * 0.75, y - box.height / 2);
  const [from] = (await dots(site)).sort((a, b) => offCentre(a) - offCentre(b));
  // Colours settle only on release.
  await site.getByLabel('Cells').uncheck();
  const look = async () => {
    await site.waitForTimeout(600);
    const style = '.overlay, .tip, button { visibility: hidden }';
    return (await site.locator('.stage').screenshot({ style })).toString('base64');
  };
  await site.mouse.move(...from);
  await site.mouse.down();
  await site.mouse.move(from[0] - 60, from[1] + 90, { steps: 8 });
  const patched = await look();
  await expect(site.locator('.patch svg')).toHaveCount(1);
  await site.mouse.up();
  await expect(site.locator('.patch svg')).toHaveCount(0);
  const differing = await site.evaluate(
    async (shots) => {
      const [a, b] = await Promise.all(
        shots.map(async (shot) => {
          const image = await createImageBitmap(new Blob([Uint8Array.from(atob(shot), (c) => c.charCodeAt(0))]));
          const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
          context.drawImage(image, 0, 0);
          return context.getImageData(0, 0, image.width, image.height).data;
        }),
      );
      return a.filter((value, i) => i % 4 === 0 && Math.abs(value - b[i]) > 80).length;
    },
    [patched, await look()],
  );
  // One stale edge would be a hundred pixels.
  expect(differing).toBeLessThan(40);
});

test('dragging the background travels, and leaves the sites as they are', async ({ site }) => {
  const [west, north] = await openThree(site);
  await drag(site, [north[0], west[1]], [north[0] + 150, west[1]]);
  await expect.poll(async () => (await dots(site))[0][0]).toBeGreaterThan(west[0] + 100);
  await site.waitForTimeout(300);
  await site.mouse.move(...(await dots(site))[0]);
  await expect(site.getByRole('tooltip')).toHaveText('west(−0.3, 0)');
  await site.getByRole('button', { name: 'Go back' }).click();
  await expectDotAt(site, west);
});

test('hovering shows the label as text, and an empty circle', async ({ site }) => {
  const [, north] = await openThree(site);
  await site.mouse.move(north[0], north[1] + 20);
  await expect(site.getByRole('tooltip')).toContainText('<img src=x onerror=alert(1)>');
  const circle = await site.locator('path.focus-circle').evaluate((path) => path.getBoundingClientRect().top);
  expect(Math.abs(circle - north[1])).toBeLessThan(2);
  await site.getByLabel('Labels').check();
  await expect(site.locator('g.labels text')).toHaveCount(3);
  await expect(site.locator('empty-circle img')).toHaveCount(0);
});

test('views and layers switch, and the picture downloads', async ({ site }) => {
  await openThree(site);
  await site.getByLabel('Klein').check();
  await expect(site.locator('path.edges')).not.toHaveAttribute('d', /A/);
  await site.getByLabel('Half-plane', { exact: true }).check();
  await expect(site.locator('path.edges')).toHaveAttribute('d', /A/);
  await site.getByLabel('Cells').uncheck();
  await site.getByLabel('Spanning tree').check();
  await expect(site.locator('path.tree')).toHaveCount(1);
  const [download] = await Promise.all([site.waitForEvent('download'), site.getByRole('button', { name: 'Download SVG' }).click()]);
  const svg = readFileSync(await download.path(), 'utf8');
  expect(svg).toContain('class="tree"');
  expect(svg).not.toContain('class="cells"');
});

test('a bad file names its line, and the picture stays', async ({ site }) => {
  const before = await openThree(site);
  await openText(site, '0.1,0.2\n0.3,0.1\n0.2,abc\n');
  await expect(site.getByRole('alert')).toContainText('Line 3');
  expect(await dots(site)).toEqual(before);
});

test('a dropped file opens', async ({ site }) => {
  const dataTransfer = await site.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'three.csv'));
    return transfer;
  }, THREE);
  await site.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(site.getByRole('status')).toContainText('3 sites');
});

test('every space opens on an example, within a phone, with no axe violation', async ({ site }) => {
  await site.setViewportSize({ width: 360, height: 700 });
  for (const space of await site.locator('#space option').evaluateAll((options) => options.map((option) => option.value))) {
    await site.selectOption('#space', space);
    await expect.poll(() => site.locator('empty-circle').evaluate((figure) => figure.ready.then(() => figure.opened.space))).toBe(space);
    expect((await dots(site)).length).toBeGreaterThan(20);
    expect(await site.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect((await new AxeBuilder({ page: site }).analyze()).violations).toEqual([]);
  }
});

test('the element and the module work in a page of their own', async ({ site, server }) => {
  await site.route('**/points.csv', (route) => route.fulfill({ body: THREE }));
  const body = `<script type="module" src="element.js"></script>
    <empty-circle space="disk" src="points.csv" layers="voronoi sites"></empty-circle>
    <empty-circle space="halfplane" points="0,1 1,1"></empty-circle>
    <empty-circle points="0,0 2,2"></empty-circle>`;
  await site.route('**/own.html', (route) => route.fulfill({ contentType: 'text/html', body }));
  await site.goto(`${server.url}own.html`);
  await site.evaluate(() => Promise.allSettled([...document.querySelectorAll('empty-circle')].map((figure) => figure.ready)));
  expect(await site.getByRole('status').allTextContents()).toEqual(['3 sites, 3 edges, 1 triangle', '2 sites, 1 edge, 0 triangles', '']);
  await expect(site.getByRole('alert')).toContainText('Row 1');
  const seen = await site.evaluate(async () => {
    const ec = await (await import('./emptycircle.js')).load();
    return [[...ec.diagram('disk').insert([[0, 0]])], ['Go', 'fs', 'process', 'path'].filter((name) => name in globalThis)];
  });
  expect(seen).toEqual([[0], []]);
});
