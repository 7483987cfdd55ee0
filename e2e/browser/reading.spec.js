// The ways to read a file, in the playground and in the element.
import { expect } from '@playwright/test';
import { ask, openText, test } from './fixtures.js';
import { host } from './host.js';

const PLACES = '48.8,2.3\n-33.9,18.4\n40.7,-74\n';
const firstPoint = (page) => expect.poll(() => ask(page, (figure) => figure.ask('point', 0)));
const choice = (page, name) => page.locator('#choices').getByRole('button', { name });

test('a doubtful file shows its readings as pictures, and a click takes another', async ({ site }) => {
  await openText(site, PLACES);
  await firstPoint(site).toEqual([48.8, 2.3]);
  await expect(choice(site, 'Longitude and latitude')).toHaveAttribute('aria-pressed', 'true');
  await expect(choice(site, 'Plain x and y')).toBeVisible();
  await expect(site.locator('#choices img')).toHaveCount(3);
  const pictures = await site.locator('#choices img').evaluateAll((images) => images.map(({ src, naturalWidth }) => [src, naturalWidth]));
  expect(pictures[0][0]).not.toBe(pictures[1][0]);
  expect(pictures[1][1]).toBeGreaterThan(0);
  await choice(site, 'Latitude and longitude').click();
  await firstPoint(site).toEqual([2.3, 48.8]);
  await expect(choice(site, 'Latitude and longitude')).toHaveAttribute('aria-pressed', 'true');
  await expect.poll(() => site.url()).toContain('#1.');
  await site.reload();
  await expect(choice(site, 'Latitude and longitude')).toHaveAttribute('aria-pressed', 'true');
  await choice(site, 'Longitude and latitude').click();
  await firstPoint(site).toEqual([48.8, 2.3]);
});

test('a refused file shows them too, a sure one keeps them folded, and titles stay text', async ({ site }) => {
  await openText(site, '<b>x,y\n0,0\n0.1,0.2\n3,-4\n0.3,0.1\n');
  await expect(site.getByRole('alert')).toContainText('Line 4');
  await expect(site.getByRole('alert')).not.toContainText('skip-outside');
  await choice(site, '<b>x, y, without 1 row').click();
  await expect(site.getByRole('status')).toContainText('3 sites');
  await openText(site, 'x,y\n0.6,0\n0,-0.8\n');
  await expect(site.getByRole('status')).toContainText('2 sites');
  await expect(site.locator('#choices')).toBeHidden();
  await site.getByText('Ways to read it').click();
  await choice(site, 'Klein').click();
  await firstPoint(site).toEqual([expect.closeTo(1 / 3), 0]);
});

test('the attributes that an element’s error names open its file', async ({ page }) => {
  const html = '<!doctype html><script type="module" src="element.js"></script><empty-circle src="a.csv" model="klein"></empty-circle>';
  const { url, close } = await host({ 'index.html': html, 'a.csv': `lat,lon\n${PLACES}` });
  await page.goto(url);
  const alert = page.getByRole('alert');
  await expect(alert).toContainText('set space="lonlat" columns="1 0" model="plain"');
  const [, attributes] = (await alert.textContent()).match(/”, set (.*?)\./);
  await page.evaluate((added) => {
    document.body.innerHTML = `<empty-circle src="a.csv" ${added}></empty-circle>`;
  }, attributes);
  await firstPoint(page).toEqual([2.3, 48.8]);
  await ask(page, (figure) => Object.assign(figure, { columns: 'lat, lon' }).ready);
  await firstPoint(page).toEqual([48.8, 2.3]);
  close();
});
