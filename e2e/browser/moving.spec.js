// What a picture gives up while it moves.
import { expect } from '@playwright/test';
import { ask, test } from './fixtures.js';

/** Drags the background for some frames, each of which keeps the page busy for so long. It stops when the edges are gone, and returns the layers of each frame. */
const travel = (site, busyMs) =>
  site.locator('empty-circle').evaluate(async (figure, ms) => {
    const stage = figure.shadowRoot.querySelector('.stage');
    const box = stage.getBoundingClientRect();
    const send = (type, x) => stage.dispatchEvent(new PointerEvent(type, { clientX: box.left + x, clientY: box.top + 5, pointerId: 1 }));
    stage.setPointerCapture = () => {};
    send('pointerdown', 5);
    const seen = [];
    for (let k = 0; k < 40 && seen.at(-1)?.includes('edges') !== false; k++) {
      const drawn = new Promise((resolve) => figure.addEventListener('draw', resolve, { once: true }));
      send('pointermove', 20 + k);
      const end = performance.now() + ms;
      await new Promise((resolve) => setTimeout(resolve));
      while (performance.now() < end);
      await drawn;
      seen.push(['edges', 'cells'].filter((name) => stage.querySelector(`.picture .${name}`)).join(' '));
    }
    send('pointerup', 60);
    return seen;
  }, busyMs);

test('on a slow machine a moving picture loses its edges before its cells, and has them back at rest', async ({ site }) => {
  await ask(site, (figure) => figure.open({ recipe: { kind: 'sunflower', n: 60, radius: 2 } }));
  await expect(site.getByRole('status')).toContainText('60 sites');
  const seen = await travel(site, 60);
  expect(seen[0]).toBe('edges cells');
  expect(seen.at(-1)).toBe('cells');
  await expect(site.locator('.picture .edges')).toHaveCount(1);
  await expect(site.locator('.picture [shape-rendering]')).toHaveCount(0);
});
