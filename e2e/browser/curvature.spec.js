// The curvature slider, higher orders, graphs and relaxing, in the playground and the element.
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { ask, dots, drag, openText, test } from './fixtures.js';
import { host } from './host.js';

const status = (page) => page.getByRole('status');
const rows = (page) => ask(page, async (figure) => [...(await figure.ask('points')).points]);

async function chooseFlat(site) {
  await site.getByLabel('Flat or curved').check();
  await expect(status(site)).toHaveText('60 sites, 164 edges, 105 triangles');
  await site.getByText('Graphs, higher orders').click();
}

test('the slider closes the sphere and brings in the rim, and each drag is undone as one step', async ({ site }) => {
  await chooseFlat(site);
  await expect(site.locator('.stage')).toHaveCount(2);
  const before = await rows(site);
  const slider = site.getByRole('slider', { name: 'Curvature' });
  await slider.fill('0.5');
  await expect(status(site)).toHaveText(`60 sites, ${3 * 60 - 6} edges, ${2 * 60 - 4} triangles`);
  const box = await slider.boundingBox();
  await drag(site, [box.x + 0.75 * box.width, box.y + box.height / 2], [box.x - 5, box.y + box.height / 2]);
  await expect.poll(() => ask(site, async (figure) => (await figure.ask('counts'))[2])).toBeLessThan(100);
  expect(await rows(site)).toEqual(before);
  expect((await new AxeBuilder({ page: site }).analyze()).violations).toEqual([]);

  const field = site.getByLabel('κ, the curvature as a number');
  const least = await field.inputValue();
  await field.fill('-400');
  await field.press('Enter');
  await expect(site.getByRole('alert')).toContainText('rim');
  await expect(field).toHaveValue(least);

  await site.getByRole('button', { name: 'Undo' }).click();
  await expect(slider).toHaveValue('0.5');
  await site.getByRole('button', { name: 'Undo' }).click();
  await expect(slider).toHaveValue('0');
  await expect(status(site)).toHaveText('60 sites, 164 edges, 105 triangles');
});

test('relaxing moves the sites in steps, and is undone and redone as one', async ({ site }) => {
  await site.locator('#spaces [value=sphere]').check();
  await expect(site.locator('#methods')).toBeVisible();
  await site.getByText('Graphs, higher orders').click();
  const before = await rows(site);
  await ask(site, (figure) => figure.addEventListener('change', () => (figure.dataset.steps = `${figure.dataset.steps ?? ''}.`)));
  await site.getByRole('button', { name: 'Relax' }).click();
  await expect(site.getByRole('button', { name: 'Stop' })).toBeVisible();
  await expect(site.getByRole('button', { name: 'Relax' })).toBeVisible({ timeout: 15_000 });
  expect(await ask(site, (figure) => figure.dataset.steps.length)).toBeGreaterThan(3);
  const after = await rows(site);
  expect(after).not.toEqual(before);
  await site.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => rows(site)).toEqual(before);
  await expect(site.getByRole('button', { name: 'Undo' })).toBeDisabled();
  await site.getByRole('button', { name: 'Redo' }).click();
  await expect.poll(() => rows(site)).toEqual(after);
});

test('a plain file opens flat; pointing gives a triangle its angles, and a cell of order 2 its sites', async ({ site }) => {
  await openText(site, 'name,x,y\nA,0,0\nB,400,0\nC,0,-300\n');
  await expect(status(site)).toHaveText('3 sites, 3 edges, 1 triangle');
  await expect(site.locator('#space')).toHaveValue('xy');
  const places = await dots(site);
  const middle = [0, 1].map((k) => places.reduce((sum, place) => sum + place[k] / 3, 0));
  await site.mouse.move(...middle);
  const inspector = site.locator('#inspector');
  for (const text of [/90°/, /36\.87°/, /Their sum\s*180°/, /Area\s*60000/]) await expect(inspector).toContainText(text);

  await site.getByText('Graphs, higher orders').click();
  await site.getByLabel('Order k').fill('2');
  await site.mouse.move(middle[0] + 1, middle[1]);
  await expect(site.locator('.tip')).toHaveText('The 2 nearestA, C');
  const lit = await site.locator('.overlay').innerHTML();
  expect(lit.match(/h\.01/g)).toHaveLength(2);
});

test('an order that is too high is refused until it is lowered', async ({ site }) => {
  await chooseFlat(site);
  await site.getByLabel('Order k').fill('1000');
  await expect(site.getByRole('alert')).toContainText('60 sites may have the order 408 at most');
  await site.getByLabel('Order k').fill('3');
  await expect(site.getByText('408 at most')).toHaveCount(0);
});

test('a link holds the curvature, the order and the graphs', async ({ site, browser }) => {
  await chooseFlat(site);
  await site.getByLabel('κ, the curvature as a number').fill('2.5');
  await site.getByLabel('Order k').fill('3');
  await site.getByLabel('Urquhart').check();
  await site.getByRole('button', { name: 'Export' }).click();
  await site.getByRole('button', { name: 'Link' }).click();
  const other = await (await browser.newContext()).newPage();
  await other.goto(await site.locator('#sheet-text').inputValue());
  await expect(status(other)).toHaveText('60 sites, 174 edges, 116 triangles');
  await expect(other.getByLabel('κ, the curvature as a number')).toHaveValue('2.5');
  await expect(other.getByLabel('Order k')).toHaveValue('3');
  await expect(other.locator('path.urquhart')).toHaveCount(2);
  await other.getByLabel('Order k').fill('1');
  await expect(other.getByLabel('Delaunay')).toBeChecked();
  await other.context().close();
});

test('the element takes a curvature and an order, and a new curvature keeps its edits', async ({ page }) => {
  const figure = '<empty-circle space="xy" points="0,0 1,0 0,1 -1,-1" curvature="1" order="2" layers="cells hull gabriel"></empty-circle>';
  const { url, close } = await host({ 'index.html': `<!doctype html><script type="module" src="element.js"></script>${figure}` });
  try {
    await page.goto(url);
    await expect(status(page)).toHaveText('4 sites, 6 edges, 4 triangles');
    await expect(page.locator('path.hull')).toHaveCount(1);
    await expect(page.locator('path.gabriel')).toHaveCount(1);
    expect(await ask(page, async (figure) => (await figure.voronoi({ order: 2 })).cells.areas.length)).toBe(6);
    await ask(page, async (figure) => {
      await figure.edit(['insert', [0.25, 0.25]]);
      figure.curvature = '0';
    });
    await expect(status(page)).toHaveText('5 sites, 9 edges, 5 triangles');
  } finally {
    close();
  }
});
