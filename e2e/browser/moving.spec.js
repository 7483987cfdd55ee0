// What a picture gives up while it moves.
import { expect } from '@playwright/test';
import { ask, dots, grasp, test } from './fixtures.js';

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

test('a site that is held still has its whole picture back before it is let go', async ({ site }) => {
  await ask(site, (figure) => figure.open({ recipe: { kind: 'ball', n: 900, seed: 1 } }));
  await expect(site.getByRole('status')).toContainText('900 sites');
  const places = await dots(site);
  const [x, y] = places[places.length >> 1];
  await grasp(site, [x, y]);
  await site.mouse.move(x + 30, y + 10, { steps: 5 });
  await expect(site.locator('.picture [shape-rendering]').first()).toBeAttached();
  await site.clock.resume();
  await expect(site.locator('.picture [shape-rendering]')).toHaveCount(0);
  await site.mouse.up();
  await expect(site.getByRole('button', { name: 'Undo' })).toBeEnabled();
});

test('in views side by side, each patch round a dragged site has its own outline', async ({ site }) => {
  await ask(site, async (figure) => {
    await figure.open({ recipe: { kind: 'sunflower', n: 60, radius: 2 } });
    await Object.assign(figure, { view: 'disk klein' }).ready;
  });
  await expect(site.locator('.picture > svg')).toHaveCount(2);
  const [x, y] = (await dots(site, '.sites', '.stage:first-child .picture'))[30];
  await grasp(site, [x, y]);
  await site.mouse.move(x + 8, y + 8, { steps: 4 });
  await expect(site.locator('.patch clipPath')).toHaveCount(2);
  const isOwn = (patch) =>
    patch.contains(patch.getRootNode().querySelector(patch.querySelector('[clip-path]').getAttribute('clip-path').slice(4, -1)));
  for (const patch of await site.locator('.patch').all()) expect(await patch.evaluate(isOwn)).toBe(true);
});
