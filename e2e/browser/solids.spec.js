// Solids from cross-sections, and the cells of the ball, in the playground and in an element.
import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { load } from '../../dist/emptycircle.js';
import { ask, drag, exported, openText, test } from './fixtures.js';

const ec = await load();
const { contours } = ec.generate({ kind: 'branches', n: 8 });
const rows = contours.flatMap((contour, i) =>
  Array.from({ length: contour.length / 3 }, (_, k) => [i, ...contour.slice(3 * k, 3 * k + 3)]),
);
const FILE = `contour,x,y,z\n${rows.join('\n')}`;
const outlineOf = (page, layer) => page.locator(`.picture path.${layer}`).first().getAttribute('d');

test('a stack opens whole, turns, leads to two slices, and is held by its exports and its link', async ({ site, context }) => {
  const solid = ec.solid(ec.read(FILE).contours);
  await openText(site, FILE);
  await expect(site.getByRole('status')).toHaveText(/^8 slices, volume 4\.539, area [\d.]+$/);
  await expect(site.locator('.picture .outlines')).not.toHaveCount(0);
  const before = await outlineOf(site, 'surface');
  await drag(site, [200, 300], [300, 320]);
  await expect.poll(() => outlineOf(site, 'surface')).not.toBe(before);
  expect(readFileSync(await exported(site, 'STL')).equals(solid.stl())).toBe(true);
  expect(readFileSync(await exported(site, 'OBJ'), 'utf8')).toBe(solid.obj());

  await site.getByLabel('Pair of slices').fill('5');
  await expect(site.getByRole('status')).toContainText('Slices 5 and 6');
  await expect(site.locator('empty-circle')).toHaveAttribute('view', 'whole solid');
  await expect(site.locator('.picture .facets')).toHaveCount(1);
  await site.getByRole('button', { name: 'Export' }).click();
  await site.getByRole('button', { name: 'Link', exact: true }).click();
  const other = await context.newPage();
  await other.goto(await site.locator('#sheet-text').inputValue());
  await expect(other.getByRole('status')).toHaveText(await site.getByRole('status').textContent());
  expect(await ask(other, (figure) => figure.ask('obj'))).toBe(solid.obj());

  // The element's own slider.
  await ask(other, (figure) => figure.toggleAttribute('controls'));
  await other.locator('empty-circle').getByLabel('Slices').fill('1');
  await expect(other.getByRole('status')).toContainText('Slices 1 and 2');

  await site.keyboard.press('Escape');
  await openText(site, FILE.split('\n').slice(0, -16).join('\n'), 'other.csv');
  await expect(site.getByLabel('Whole')).toBeChecked();
  await expect(site.locator('empty-circle')).toHaveAttribute('view', 'whole');
});

test('an element says what its solid leaves out, and its slider goes all round a fan', async ({ site }) => {
  const square = (angle, out) => [0, 1, 3, 2].map((k) => [Math.cos(angle), Math.sin(angle)].map((x) => x * (out + (k % 2))).concat(k >> 1));
  const contours = [...Array.from({ length: 12 }, (_, k) => square((k * Math.PI) / 6, 3)), square(0, 9)];
  await site.evaluate((contours) => {
    const figure = Object.assign(document.createElement('empty-circle'), { id: 'own', controls: true });
    document.body.prepend(figure);
    return figure.open({ contours });
  }, contours);
  const figure = site.locator('#own');
  await expect(figure.getByRole('status')).toHaveText(/^12 slices, volume 21, area [\d.]+, genus 1, 1 lone outline left out$/);
  await figure.getByLabel('Slices').fill('11');
  await expect(figure.getByRole('status')).toContainText('Slices 11 and 0');
  await expect(figure).toHaveAttribute('layers', /pair kept dropped/);
  await expect(figure.getByRole('button', { pressed: true })).toHaveText(['whole', 'solid']);
  await figure.evaluate((element) => element.open({ ...element.journal, slices: [4, 5] }).then(() => {}));
  await expect(figure.getByLabel('Slices')).toHaveValue('4');
});

test('the cell of a picked site stays while the ball is turned, and is exported', async ({ site }) => {
  await site.getByLabel('Ball').check();
  await expect(site.getByRole('status')).toContainText('tetrahedra');
  await site.getByLabel('Cells').check();
  await site.getByRole('application').press('n');
  await expect(site.locator('.spoken')).toContainText('Site 0');
  await drag(site, [20, 100], [60, 120]);
  await expect(site.locator('.spoken')).toBeEmpty();
  const [svg, pixel] = await ask(site, async (figure) => [await figure.svg(), await figure.ask('pixel', 0, (await figure.pictures())[0])]);
  const dot = svg.match(/d="M(\S+) (\S+)h.01" class="focus-site"/).slice(1);
  expect(Math.hypot(dot[0] - pixel[0], dot[1] - pixel[1])).toBeLessThan(0.1);
  expect(svg).toContain('class="cells"');
});
