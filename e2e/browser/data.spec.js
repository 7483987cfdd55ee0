// Figures of a user's own data, in the playground and the element.
import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { PNG } from 'pngjs';
import { ask, dots, exported, openText, test } from './fixtures.js';
import { host } from './host.js';

const MARKUP = '<b>"&';
const ROWS = ['west,-0.6,0', 'north,0,0.6', 'east,0.6,0.1', 'south,0.1,-0.6', 'middle,-0.1,0', 'centre,-0.1,0', 'far,0.3,0.3'];
const KINDS = [MARKUP, '=1+1', MARKUP, '=1+1', MARKUP, MARKUP, 'NA'];
const POINTS = `name,x,y\n${ROWS.join('\n')}\n`;
const CLASSES = `<i>kind\n${KINDS.join('\n')}\n`;
const LINKS = 'centre west\nmiddle north\nmiddle east\nnorth east\nnorth nowhere\n';

const status = (page) => page.getByRole('status');
const file = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
const legend = (page) => page.locator('.picture .legend-text text');

async function openAll(page) {
  await page.locator('#file').setInputFiles([file('links.txt', LINKS), file('points.csv', POINTS), file('kinds.txt', CLASSES)]);
  await expect(status(page)).toContainText('4 links');
}

/** Returns a function for the red, green and blue that the page has painted at a place. */
async function painted(page) {
  const { data, width } = PNG.sync.read(await page.screenshot());
  return ([x, y]) => [...data.subarray(4 * (Math.floor(y) * width + Math.floor(x))).subarray(0, 3)];
}
const apart = (a, b) => Math.hypot(...a.map((channel, k) => channel - b[k]));

test('points, links and classes may come together or in any turn', async ({ site }) => {
  await openAll(site);
  await expect(legend(site)).toHaveText(['<i>kind', MARKUP, '=1+1', 'no value', 'degree', '3', '2', '1']);
  await expect(site.locator('#attached')).toContainText('1 line matches nothing');
  await expect(site.locator('#attached li li')).toHaveText(['Line 5: no site is called “nowhere”.']);
  await expect(site.locator('b:text("&"), i:text("kind")')).toHaveCount(0);
  await site.getByRole('button', { name: 'Remove' }).first().click();
  await expect(status(site)).not.toContainText('links');

  await site.getByRole('button', { name: 'Start blank' }).click();
  await expect(status(site)).toContainText('0 sites');
  await openText(site, LINKS, 'links.txt');
  await expect(site.locator('#notes')).toContainText('open their points next');
  await openText(site, POINTS);
  await expect(status(site)).toContainText('4 links');
  await openText(site, CLASSES, 'kinds.txt');
  await expect(site.getByLabel('Colour', { exact: true })).toHaveValue('<i>kind');
  await expect(status(site)).toContainText('4 links');
  // Other points with as many rows are no values.
  await openText(site, POINTS.replace('-0.6,0', '-0.7,0'), 'others.csv');
  await expect(site.locator('#name')).toHaveText('others.csv');
  await expect(site.locator('#attached li')).toHaveCount(0);
  await site.getByRole('button', { name: 'Add it to points.csv instead' }).click();
  await expect(site.locator('#attached > li b')).toHaveText(['links.txt', 'kinds.txt', 'others.csv']);
});

test('other points that share one name with the sites are not offered as their values', async ({ site }) => {
  const named = (name) => `name,x,y\n${Array.from({ length: 30 }, (_, i) => `${name(i)},${i / 50},${(i % 7) / 20}`).join('\n')}`;
  const first = named((i) => `a${i}`);
  for (const [shared, isOffered] of [
    [20, true],
    [1, false],
  ]) {
    await openText(site, first, 'first.csv');
    await expect(site.locator('#name')).toHaveText('first.csv');
    await openText(
      site,
      named((i) => (i < shared ? `a${i}` : `b${i}`)),
      'second.csv',
    );
    await expect(site.locator('#name')).toHaveText('second.csv');
    await expect(site.locator('#instead')).toBeVisible({ visible: isOffered });
  }
});

test('in both themes, each dot is painted in the colour of its key, and no value in grey', async ({ site }) => {
  await openText(site, `name,x,y,kind\n${ROWS.map((row, i) => `${row},${['p', 'q', 'p', 'q', 'r', 'r', ''][i]}`).join('\n')}`);
  // A host's colour for the sites must not replace those of the classes.
  await site.addStyleTag({ content: 'empty-circle { --ec-sites: #f0f; --ec-cells: #f0f }' });
  for (const theme of ['light', 'dark']) {
    await expect(site.locator('.picture .ground')).toHaveAttribute('fill', theme === 'dark' ? '#171c26' : '#fdfcf9');
    await expect(legend(site)).toHaveText(['kind', 'p', 'q', 'r', 'no value']);
    const at = await painted(site);
    const swatches = (await dots(site, '.legend-colour')).sort((a, b) => a[1] - b[1]).map(at);
    const colours = (await dots(site)).map(at);
    const nearest = colours.map((colour) => swatches.findIndex((swatch) => apart(swatch, colour) < 30));
    expect(nearest).toEqual([0, 2, 1, 1, 3, 0]);
    expect(Math.max(...colours[4]) - Math.min(...colours[4])).toBeLessThan(6);
    await site.locator('#theme').click();
  }
});

test('a cluster is painted darker than a lone site, with or without a crowd round them', async ({ site }) => {
  const cluster = Array.from({ length: 30 }, (_, i) => [0.5 + 1e-5 * i, 1e-5 * (i % 4)]);
  for (const crowd of [0, 3000]) {
    const others = Array.from({ length: crowd }, (_, i) => [0.1 * Math.cos(i) * (i / crowd), 0.8 + 0.1 * Math.sin(i) * (i / crowd)]);
    await openText(site, [[-0.5, 0], ...cluster, ...others].join('\n'));
    await expect(status(site)).toContainText(`${(31 + crowd).toLocaleString('en-US')} sites`);
    await ask(site, (figure) => Object.assign(figure, { layers: 'sites', camera: '0,0' }).ready);
    const [at, all] = [await painted(site), await dots(site)];
    const [lone, piled] = [at(all[0])[0], at(all.at(-1))[0]];
    expect(lone).toBeLessThan(150);
    expect(piled).toBeLessThan(lone - 25);
  }
});

test('a click in the legend isolates a class, and adds no site', async ({ site }) => {
  await openAll(site);
  const key = site.getByRole('button', { name: 'Only =1+1' });
  await key.click();
  await expect(key).toHaveAttribute('aria-pressed', 'true');
  await expect(site.locator('.picture .cells')).toHaveCount(1);
  await key.press('Enter');
  await expect(site.locator('.picture .cells')).toHaveCount(3);
  const title = await legend(site).first().boundingBox();
  await site.mouse.click(title.x + 5, title.y + 5);
  await ask(site, (figure) => figure.edit(['redo']));
  await expect(status(site)).toContainText('6 sites');
});

test('pointing at a site lights up its links and tells all of it, and a search goes there', async ({ site }) => {
  await openAll(site);
  await site.mouse.move(...(await dots(site))[1]);
  await expect(site.locator('#inspector dd')).toContainText(['centre', MARKUP, '3']);
  await expect(site.locator('.tip')).toContainText(`<i>kind: ${MARKUP}`);
  expect((await site.locator('.overlay .focus-links').first().getAttribute('d')).match(/M/g)).toHaveLength(3);
  await site.getByLabel('Find a site').fill('EAS');
  await expect(site.locator('#found option')).toHaveText(['east']);
  await site.getByLabel('Find a site').press('Enter');
  await expect.poll(() => ask(site, (figure) => figure.journal.cameras[0]?.centre)).toEqual([0.6, 0.1]);
  const recentred = readFileSync(await exported(site, 'CSV as seen from here'), 'utf8');
  expect(recentred).toContain('2,"east",0,0,"disk"');
  expect(recentred).toContain(`"'=1+1"`);
});

test('the controls choose colour, scale, size, palette and names', async ({ site }) => {
  await openText(site, `name,x,y,rank\n${ROWS.map((row, i) => `${row},${i + 1}`).join('\n')}`);
  await site.getByLabel('Colour', { exact: true }).selectOption('rank');
  await expect(legend(site)).toHaveText(['rank', '1', '2', '3', '4', '5', '7']);
  await expect(site.getByLabel('Borders')).toBeChecked();
  await site.getByLabel('Scale').selectOption('linear');
  await expect(legend(site)).toHaveText(['rank', '1', '4', '7']);
  await site.getByLabel('Palette').fill('white no-such-colour');
  await site.getByLabel('Palette').press('Enter');
  await expect(site.getByRole('alert')).toContainText('no colour "no-such-colour"');
  await site.getByLabel('Palette').fill('white black');
  await site.getByLabel('Palette').press('Enter');
  await expect(site.locator('.picture .legend-colour').last()).toHaveAttribute('fill', '#000000');
  await site.getByLabel('Size').selectOption('rank');
  await site.getByLabel('Names').selectOption('rank');
  await site.getByLabel('At most').fill('2');
  await site.getByLabel('At most').press('Enter');
  await expect(site.locator('.picture .labels text')).toHaveText(['7', '5']);
});

test('choices made faster than the figure answers all hold', async ({ site }) => {
  await openText(site, `name,x,y,rank\n${ROWS.map((row, i) => `${row},${i + 1}`).join('\n')}`);
  await site.getByLabel('Colour', { exact: true }).selectOption('');
  await expect(legend(site)).toHaveCount(0);
  const choices = { colour: 'rank', palette: 'white black', size: 'rank', label: 'rank', 'most-labels': '2' };
  await site.evaluate((all) => {
    for (const [id, value] of Object.entries(all)) Object.assign(document.getElementById(id), { value }).dispatchEvent(new Event('change'));
  }, choices);
  await expect(site.locator('.picture .labels text')).toHaveText(['7', '5']);
  for (const [name, value] of Object.entries(choices)) {
    await expect(site.locator('empty-circle')).toHaveAttribute(name, value);
    await expect(site.locator(`#${name}`)).toHaveValue(value);
  }
});

test('the data follows an undo, a reload, a link, the snippet and the single file', async ({ site, browser }) => {
  await openAll(site);
  await ask(site, (figure) => figure.edit(['remove', 4]));
  await expect(status(site)).toContainText('1 link');
  await site.reload();
  await site.getByRole('button', { name: 'Undo' }).click();
  await expect(status(site)).toContainText('4 links');
  const texts = await legend(site).allTextContents();
  const shared = async (name) => {
    await site.getByRole('button', { name: 'Export' }).click();
    await site.getByRole('button', { name, exact: true }).click();
    await expect(site.getByRole('dialog')).toBeVisible();
    const text = await site.locator('#sheet-text').inputValue();
    await site.getByRole('button', { name: 'Close' }).click();
    return text;
  };
  const pages = {
    'snippet.html': (await shared('Embed this figure')).replace(/src="[^"]*"/, 'src="element.js"'),
    'single.html': readFileSync(await exported(site, 'Download as one HTML file')),
  };
  const [theirs, other] = [await host(pages), await (await browser.newContext()).newPage()];
  for (const url of [await shared('Link'), ...Object.keys(pages).map((name) => theirs.url + name)]) {
    await other.goto(url);
    await expect(status(other)).toContainText('4 links');
    await expect(legend(other)).toHaveText(texts);
    expect(await ask(other, async (figure) => (await figure.ask('aliases')).labels)).toEqual(['centre']);
  }
  await other.context().close();
  theirs.close();
});

test('the element takes links, values, a look and a camera as attributes', async ({ page }) => {
  const attributes = 'src="p.csv" links="l.txt" values="k.txt" color="<i>kind" size="degree" camera="0.6,0.1 zoom=1.5" style="width:600px"';
  const html = `<script type="module" src="element.js"></script><empty-circle ${attributes}></empty-circle>`;
  const theirs = await host({ 'index.html': html, 'p.csv': POINTS, 'l.txt': LINKS, 'k.txt': CLASSES, 'short.txt': 'a\nb\na' });
  await page.goto(theirs.url);
  await expect(legend(page)).toContainText(['<i>kind', MARKUP, 'degree']);
  const camera = () => ask(page, async (figure) => (await figure.pictures())[0].camera);
  expect(await camera()).toEqual({ centre: [0.6, 0.1], zoom: 1.5 });
  await page.locator('.stages').press('+');
  await expect.poll(async () => (await camera()).zoom).toBeCloseTo(1.875);
  expect((await camera()).centre[0]).toBeCloseTo(0.6, 6);
  await ask(page, (figure) => Object.assign(figure, { camera: { zoom: 3 }, legend: 'false' }).ready);
  expect(await camera()).toEqual({ zoom: 3 });
  await expect(legend(page)).toHaveCount(0);
  await ask(page, (figure) => Object.assign(figure, { values: 'short.txt', color: null }).ready);
  await expect(page.getByRole('alert')).toContainText('out of step');
  await ask(page, (figure) => void Object.assign(figure, { links: 'k.txt' }));
  await expect(page.getByRole('alert')).toContainText('k.txt: Line');
  theirs.close();
});

test('labels of any letters never overlap as the browser sets them', async ({ site }) => {
  const words = ['WWWWWW', 'mammal', 'illicit', '東京都', 'Ωμέγα', '0123456789', 'QUÉBEC @ 100%'];
  const rows = Array.from(
    { length: 900 },
    (_, i) => `${words[i % 7]},${Math.cos(i) * Math.sqrt(i / 1000)},${Math.sin(i) * Math.sqrt(i / 1000)}`,
  );
  await openText(site, `name,x,y\n${rows.join('\n')}`);
  await expect(status(site)).toContainText('900 sites');
  await site.getByLabel('Names').selectOption('');
  await site.getByLabel('At most').fill('900');
  await site.getByLabel('At most').press('Enter');
  await expect.poll(() => site.locator('.labels text').count()).toBeGreaterThan(100);
  const boxes = await site.locator('.labels text').evaluateAll((all) => all.map((text) => text.getBoundingClientRect().toJSON()));
  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  expect(boxes.filter((a, i) => boxes.slice(0, i).some((b) => meet(a, b)))).toEqual([]);
});

test('every space has a blank start, and its work comes back with it', async ({ site }) => {
  const chips = await site.locator('#spaces input').all();
  for (const chip of chips) {
    await chip.check();
    await expect.poll(() => ask(site, (figure) => figure.opened.space)).toBe(await chip.inputValue());
    await site.getByRole('button', { name: 'Start blank' }).click();
    await expect(status(site)).toContainText(/^0 sites/);
    await site.mouse.click(500, 380);
    await expect(status(site)).toContainText(/^1 site,/);
  }
  for (const chip of chips) {
    await chip.check();
    await expect.poll(() => ask(site, (figure) => figure.opened.space)).toBe(await chip.inputValue());
    await expect(status(site)).toContainText(/^1 site,/);
  }
  await openAll(site);
  await site.getByText('Examples').click();
  await site.locator('#kind').selectOption({ label: 'Clusters with classes' });
  await expect(legend(site).first()).toHaveText('class');
  await site.getByRole('button', { name: 'Back to points.csv' }).click();
  await expect(legend(site).first()).toHaveText('<i>kind');
  await expect(status(site)).toContainText('4 links');
});

test('on a phone the header is one row, with the rest in a menu', async ({ site }) => {
  for (const width of [320, 390]) {
    await site.setViewportSize({ width, height: 700 });
    const boxes = await Promise.all((await site.locator('header img, header nav > :visible').all()).map((part) => part.boundingBox()));
    const middles = boxes.map(({ y, height }) => y + height / 2);
    expect(boxes).toHaveLength(5);
    expect(Math.max(...middles) - Math.min(...middles)).toBeLessThan(2.5);
    expect(Math.max(...boxes.map((box) => box.x + box.width))).toBeLessThanOrEqual(width);
  }
  await site.getByRole('button', { name: 'More' }).click();
  await site.getByRole('button', { name: 'Dark' }).click();
  await expect(site.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(site.getByRole('link', { name: 'Lessons' })).toBeHidden();
});
