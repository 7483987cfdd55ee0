import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { ask, dots, drag, test } from './fixtures.js';

const words = (page) => page.locator('#words');
const status = (page) => page.getByRole('status').first();

/** Steps to the end and back, and returns what was said on the way. */
async function stepThrough(page, atEnd) {
  await expect(words(page)).not.toBeEmpty();
  const said = [await words(page).textContent()];
  for (let k = Number(await page.locator('#step').getAttribute('max')); k > 0; k--) {
    await page.getByLabel('Next step').dispatchEvent('click');
    said.push(await words(page).textContent());
  }
  await atEnd();
  await page.getByLabel('Previous step').click();
  await expect(words(page)).toHaveText(said.at(-2));
  return said.join('\n');
}

const LESSONS = {
  async 'empty-circles'(page) {
    const [west, top] = await dots(page);
    await expect(status(page)).toHaveText('3 sites, 3 edges, 1 triangle');
    await drag(page, top, [top[0], west[1] - 8]);
    await expect(status(page)).toHaveText('3 sites, 2 edges, 0 triangles');
  },
  async 'five-models'(page) {
    await expect(page.locator('empty-circle').first().locator('.picture svg')).toHaveCount(4);
    await page.locator('empty-circle').last().click();
    await expect(page.getByRole('status').last()).toContainText('421 sites');
  },
  async insert(page) {
    const said = await stepThrough(page, async () => {
      await expect(status(page)).toContainText('43 sites');
      await expect(page.locator('.picture .focus-cell')).toHaveCount(1);
    });
    expect(said).toMatch(/The walk, triangle 2.*The walk ends.*In conflict, 1 of.*The new star/s);
    await expect(status(page)).toContainText('42 sites');
    await page.getByRole('button', { name: 'Another point' }).click();
    await expect(words(page)).toContainText('A new site');
  },
  async extract(page) {
    const said = await stepThrough(page, () => expect(words(page)).toContainText('Done'));
    const [sites, , triangles] = await ask(page, (figure) => figure.ask('counts'));
    expect(said.match(/The triangle goes/g).length + triangles).toBeLessThanOrEqual(2 * sites - 5);
    expect(said).toContain(`of the ${triangles} that stay`);
    await page.getByLabel('Hyperbolic complex').check();
    await expect(page.locator('.triangles')).toHaveCount(1);
  },
  async sweep(page) {
    await expect(page.locator('#event')).toContainText('Event 5 of');
    await page.getByLabel('Next event').click();
    await expect(page.locator('#event')).toContainText('Event 6 of');
  },
  async normals(page) {
    await page.mouse.move(...(await dots(page))[0]);
    await expect(words(page)).toContainText('the nearest site: mean −4, deviation 0.6');
  },
  async sphere(page) {
    await expect(words(page)).toContainText('has a cell');
    await page.getByLabel('Length').fill('0.7');
    await expect(words(page)).toContainText('it is hidden');
    await expect(status(page)).toHaveText('20 sites, 51 edges, 34 triangles');
  },
  async 'two-planes'(page) {
    const before = await dots(page, '.tetrahedra');
    await page.getByLabel('Angle').fill('2');
    await expect.poll(() => ask(page, (figure) => figure.journal.edits.length)).toBe(1);
    for (const [i, [x, y]] of (await dots(page, '.tetrahedra')).entries())
      expect(Math.hypot(x - before[i][0], y - before[i][1])).toBeLessThan(0.3);
  },
  async ball(page) {
    const tetrahedra = async () => (await ask(page, (figure) => figure.ask('counts')))[3];
    const before = await tetrahedra();
    await page.getByLabel('Out to the rim').check();
    await expect.poll(tetrahedra).toBeLessThan(before);
  },
  async exactness(page) {
    await expect(words(page)).toContainText(/wrong at \d,\d+ points/);
    const exact = () =>
      page
        .locator('canvas')
        .last()
        .evaluate((canvas) => canvas.toDataURL());
    const before = await exact();
    await page.getByLabel('Far point').fill('37');
    await expect(words(page)).toContainText('(37, 37)');
    expect(await exact()).toBe(before);
  },
};

test('the contents list every lesson', async ({ site }) => {
  await site.getByRole('link', { name: 'Lessons' }).click();
  const links = site.locator('.contents a');
  await expect(links).toHaveCount(10);
  expect(await links.evaluateAll((all) => all.map((a) => a.getAttribute('href')))).toEqual(
    Object.keys(LESSONS).map((name) => `lesson-${name}.html`),
  );
  expect((await new AxeBuilder({ page: site }).analyze()).violations).toEqual([]);
});

for (const [i, [name, drive]] of Object.entries(LESSONS).entries()) {
  test(`lesson ${name}`, async ({ page, server }) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    await page.emulateMedia({ colorScheme: i % 2 ? 'dark' : 'light' });
    await page.setViewportSize({ width: 900, height: 1400 });
    await page.goto(`${server.url}lesson-${name}.html`);
    await page.evaluate(() => Promise.all([...document.querySelectorAll('empty-circle')].map((figure) => figure.ready)));
    await drive(page);
    await page.setViewportSize({ width: 360, height: 640 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    await expect(page.getByRole('alert')).toHaveCount(0);
    expect(faults).toEqual([]);
  });
}
