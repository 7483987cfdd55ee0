import { expect } from '@playwright/test';
import { dots, openText, test } from './fixtures.js';

test('the sweep steps, scrubs and plays, and says what happens', async ({ site }) => {
  await openText(site, 'name,r,theta\nA,1,1\nB,2,1.3\nC,2.2,0.7\n');
  await expect(site.getByRole('status')).toHaveText('3 sites, 3 edges, 1 triangle');
  await site.getByLabel('Sweep circle').check();
  await expect(site.locator('#event')).toContainText('at radius 1 the circle reaches site A');
  await expect(site.locator('#pending')).toHaveText('site B at 2 · site C at 2.2');
  await site.getByLabel('Next event').click();
  await expect(site.locator('#event')).toContainText('site B');
  const width = () => site.locator('path.sweep').evaluate((path) => path.getBBox().width);
  const atTwo = await width();
  await site.getByLabel('Previous event').click();
  await expect.poll(width).toBeCloseTo(atTwo / 2, 0);
  await site.getByLabel('Sweep radius').fill('2.1');
  await expect(site.locator('#reached')).toHaveText('r = 2.10');
  await site.getByRole('button', { name: 'Play' }).click();
  await expect(site.locator('#pending')).toHaveText('none');
  await site.getByLabel('Sweep circle').uncheck();
  await expect(site.locator('path.beach')).toHaveCount(0);
});

test('the veil of a sweep that is scrubbed is gone once it rests', async ({ site }) => {
  await openText(site, 'r,theta\n0.5,1\n0.6,3\n0.7,5\n4,0\n4,2\n4,4\n');
  await expect(site.getByRole('status')).toContainText('6 sites');
  const veils = await site.locator('empty-circle').evaluate(async (figure) => {
    figure.layers = 'cells voronoi';
    const counts = [];
    for (const radius of [2.1, 2.2, 2.3]) {
      // Two changes at once are scrubbing, however slow the machine.
      figure.sweep = radius + 0.05;
      figure.sweep = radius;
      await figure.ready;
      counts.push(figure.shadowRoot.querySelectorAll('.veil').length);
    }
    return counts;
  });
  expect(veils).toContain(1);
  await expect(site.locator('path.veil')).toHaveCount(0);
  // Three of the six cells have been reached.
  await expect(site.locator('path.cells')).toHaveCount(3);
});

test('the drawn beach curve is as far from a site as from the circle', async ({ site }) => {
  const worst = await site.evaluate(async () => {
    const ec = await (await import('./emptycircle.js')).load();
    const diagram = ec.diagram('polar');
    diagram.insert(ec.generate({ kind: 'graph', n: 30, radius: 3, seed: 4 }).points);
    const misses = [];
    for (const view of diagram.views.filter((name) => name !== 'pseudosphere')) {
      const picture = { view, width: 4000, sweep: 2.5, camera: { centre: [0.4, 1], extent: 3 } };
      document.body.innerHTML = diagram.svg(picture);
      const beach = document.querySelector('path.beach');
      for (let k = 0.5; k < 50; k++) {
        const { x, y } = beach.getPointAtLength((beach.getTotalLength() * k) / 50);
        if (Math.min(x, y) < 0 || Math.max(x, y) > 4000) continue;
        const { point, distance } = diagram.pick([x, y], picture);
        misses.push(Math.abs(point[0] + distance - 2.5));
      }
    }
    return misses.length > 150 ? Math.max(...misses) : Number.NaN;
  });
  expect(worst).toBeLessThan(0.01);
});

test('the generator makes the points of a random graph', async ({ site }) => {
  await site.getByLabel('Polar').check();
  await site.getByText('Examples').click();
  await expect(site.getByLabel('alpha')).toBeVisible();
  await site.getByLabel('n', { exact: true }).fill('77');
  await site.getByRole('button', { name: 'Generate' }).click();
  await expect(site.getByRole('status')).toContainText('77 sites');
});

test('going to a site at radius 36 shows its neighbourhood', async ({ site }) => {
  // Two more sites on its ray, one unit nearer and one farther.
  await openText(site, 'r,theta\n35,2\n36,2\n37,2\n');
  await expect(site.getByRole('status')).toContainText('3 sites');
  await site.mouse.move(...(await dots(site))[1]);
  await site.locator('.stages').press('Enter');
  await site.getByLabel('Poincaré').check();
  await expect(site.locator('path.rim')).toBeVisible();
  const radius = await site.locator('path.rim').evaluate((path) => path.getBBox().width / 2);
  const [a, b, c] = await dots(site);
  for (const other of [a, c]) expect(Math.hypot(other[0] - b[0], other[1] - b[1]) / radius).toBeCloseTo(Math.tanh(0.5), 2);
});
