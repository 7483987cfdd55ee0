// The element under transforms, and in a deck of reveal.js.
import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { ask, test as base, drag, touch } from './fixtures.js';
import { host } from './host.js';

const SCRIPT = '<!doctype html><script type="module" src="element.js"></script>';
const figure = (more = 'editable zoomable') =>
  `<empty-circle space="disk" points="0,0 0.5,0 0,0.5" layers="sites" style="width:400px;margin:auto" ${more}></empty-circle>`;

const test = base.extend({
  visit: async ({ page }, use) => {
    const reveal = Object.fromEntries(
      ['reveal.js', 'reveal.css'].map((name) => [name, readFileSync(`node_modules/reveal.js/dist/${name}`)]),
    );
    const { url, pages, close } = await host(reveal);
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    await use(async (html) => {
      pages['index.html'] = html;
      await page.goto(url);
    });
    close();
    expect(faults).toEqual([]);
  },
});

const status = (page) => page.getByRole('status');
const rows = (page) => ask(page, async (figure) => [...(await figure.ask('points')).points]);
const camera = (page) => ask(page, async (figure) => JSON.stringify(figure.journal.cameras));
const near = (row) => row.map((x) => expect.closeTo(x, 1.7));

/** Where the browser paints a point of the disk, or a site's dot: it is asked about a mark put into the picture itself. */
const painted = (page, point) =>
  page.locator('.picture').evaluate((picture, point) => {
    const svg = picture.querySelector('svg');
    const rim = svg.querySelector('.rim').getBBox();
    const dots = [...svg.querySelectorAll('.sites')].flatMap((path) => [...path.getAttribute('d').matchAll(/M(\S+) ([^h]+)h/g)]);
    const [x, y] = Array.isArray(point)
      ? [rim.x + (rim.width * (1 + point[0])) / 2, rim.y + (rim.height * (1 - point[1])) / 2]
      : dots.map((dot) => dot.slice(1).map(Number)).sort((a, b) => b[0] - a[0])[0];
    svg.insertAdjacentHTML('beforeend', `<circle cx="${x}" cy="${y}" r="0.01"/>`);
    const { left, top } = (window.trueRect ?? Element.prototype.getBoundingClientRect).call(svg.lastChild);
    svg.lastChild.remove();
    return [left, top];
  }, point);
const eastmost = (page) => painted(page, 'eastmost');
const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

const stroke = (from, to) => [0, 0.25, 0.5, 0.75, 1].map((t) => [from.map((x, k) => x + t * (to[k] - x))]);

async function expectPointersToLand(page) {
  await expect(status(page)).toContainText('3 sites');
  await page.mouse.click(...(await painted(page, [-0.4, -0.3])));
  await expect.poll(async () => (await rows(page)).slice(6)).toEqual(near([-0.4, -0.3]));
  await drag(page, await painted(page, [-0.4, -0.3]), await painted(page, [0.3, -0.6]));
  await expect.poll(async () => (await rows(page)).slice(6)).toEqual(near([0.3, -0.6]));
  await touch(page, ...stroke(await painted(page, [0.3, -0.6]), await painted(page, [-0.6, 0.2])));
  await expect.poll(async () => (await rows(page)).slice(6)).toEqual(near([-0.6, 0.2]));
  await page.mouse.click(...(await painted(page, [-0.6, 0.2])), { button: 'right' });
  await expect(status(page)).toContainText('3 sites');

  // The site under the wheel, or between two fingers, stays where it is while the disk grows.
  const site = await eastmost(page);
  const width = () => page.locator('.picture').evaluate((picture) => picture.querySelector('.sites').getBBox().width);
  await page.mouse.move(...site);
  await expect(page.getByRole('tooltip')).toContainText('(0.5, 0)');
  const pinch = [30, 33, 36, 39].map((half) => [-half, half].map((dx) => [site[0] + dx, site[1]]));
  for (const magnify of [() => page.mouse.wheel(0, -100), () => touch(page, ...pinch)]) {
    const before = await width();
    await magnify();
    await expect.poll(width).toBeGreaterThan(1.1 * before);
    await expect.poll(async () => apart(await eastmost(page), site)).toBeLessThan(2);
  }
}

const inside = (style, content = figure()) => `<div style="width:400px;margin:120px auto;${style}">${content}</div>`;
const slotted = `<template shadowrootmode="closed"><div style="rotate:70deg"><slot></slot></div></template>${figure()}`;
for (const [name, html] of Object.entries({
  'an uneven scale': inside('transform:scale(1.6,0.7)'),
  'a rotation and a mirror': inside('transform:rotate(30deg) scaleX(-1)'),
  perspective: inside('transform:perspective(600px) rotateY(35deg) rotateX(20deg)'),
  zoom: inside('zoom:1.3'),
  'a transform in a closed shadow root': inside('zoom:0.8;scale:1.4', slotted),
})) {
  test(`pointers land where they point under ${name}`, async ({ page, visit }) => {
    await visit(SCRIPT + html);
    await expectPointersToLand(page);
  });
}

test('pointers land where they point in a browser whose rectangles leave zoom out', async ({ page, visit }) => {
  await page.addInitScript(() => {
    const zoom = Object.getOwnPropertyDescriptor(Element.prototype, 'currentCSSZoom').get;
    delete Element.prototype.currentCSSZoom;
    window.trueRect = Element.prototype.getBoundingClientRect;
    Element.prototype.getBoundingClientRect = function () {
      const { x, y, width, height } = window.trueRect.call(this);
      return new DOMRect(...[x, y, width, height].map((length) => length / zoom.call(this)));
    };
  });
  await visit(SCRIPT + inside('zoom:1.5;margin:0 auto', `<template shadowrootmode="open"><p style="zoom:0.9">${figure()}</p></template>`));
  await expectPointersToLand(page);
});

test('on a small slide, a tap may wobble and a finger may miss by as much of the screen', async ({ page, visit }) => {
  await visit(SCRIPT + inside('scale:0.25;transform-origin:0 0', figure().replace('400px', '1200px')));
  await expect(status(page)).toContainText('3 sites');
  const site = await eastmost(page);
  await touch(page, [[site[0] + 12, site[1]]]);
  await expect(page.locator('.spoken')).toContainText('(0.5, 0)');
  const empty = await painted(page, [-0.4, -0.3]);
  await drag(page, empty, [empty[0] + 3, empty[1]]);
  await expect(status(page)).toContainText('4 sites');
});

test('a Control-click deletes, and never adds', async ({ page, visit }) => {
  await visit(SCRIPT + figure());
  await expect(status(page)).toContainText('3 sites');
  await page.keyboard.down('Control');
  for (const point of [
    [-0.4, -0.3],
    [0.5, 0],
  ]) {
    const [clientX, clientY] = await painted(page, point);
    await page.mouse.move(clientX, clientY);
    await page.mouse.down();
    // Only a Mac sends this by itself.
    await page
      .locator('.stage')
      .evaluate((stage, place) => stage.dispatchEvent(new MouseEvent('contextmenu', { ...place, ctrlKey: true })), { clientX, clientY });
    await page.mouse.up();
  }
  await expect.poll(() => ask(page, (figure) => figure.journal.edits)).toEqual([['remove', 1]]);
});

/** Opens a deck whose fifth slide has the figure, and goes there. Until then it is not displayed. */
async function openDeck(page, visit, more, meanwhile) {
  await visit(`${SCRIPT}<link rel="stylesheet" href="reveal.css"><script src="reveal.js"></script>
    <div class="reveal"><div class="slides">${'<section>Before</section>'.repeat(4)}<section>${figure(more)}</section><section>After</section></div></div>
    <script>Reveal.initialize({ width: 700, height: 520, mouseWheel: true, transition: 'none' })</script>`);
  await page.waitForFunction(() => Reveal.isReady());
  await expect(page.locator('empty-circle')).toBeHidden();
  await meanwhile?.();
  await page.evaluate(() => {
    Reveal.slide(4);
    window.heard = [];
    for (const type of ['keydown', 'keyup']) document.addEventListener(type, ({ key }) => window.heard.push(key));
  });
  await expect(page.locator('.picture svg')).toHaveAttribute('width', /^400/);
}
const slide = (page) => page.evaluate(() => Reveal.getIndices().h);
const heard = (page) => page.evaluate(() => [...new Set(window.heard.splice(0))]);
const press = async (page, ...keys) => {
  for (const key of keys) await page.keyboard.press(key);
};

test('in a deck, pointers land and leave the slide alone, even if the figure was drawn while hidden', async ({ page, visit }) => {
  await openDeck(page, visit, undefined, () => ask(page, (figure) => figure.ready));
  await page.evaluate(() => Reveal.on('slidechanged', () => window.heard.push('slide')));
  await expectPointersToLand(page);
  expect(await heard(page)).toEqual([]);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await touch(page, ...stroke([200, 400], [20, 400]));
  await expect.poll(() => slide(page)).toBe(5);
});

test('in a deck, the figure keeps its own keys, and Escape gives them back', async ({ page, visit }) => {
  await openDeck(page, visit);
  await page.mouse.click(...(await eastmost(page)));
  await press(page, 'ArrowRight', 'n', 'p', 'a', 'Delete', '+', 'Home', 'n');
  await expect.poll(() => ask(page, (figure) => figure.journal.edits.map(([kind]) => kind))).toEqual(['move', 'insert', 'remove']);
  await expect(page.locator('.ring')).toBeVisible();
  await press(page, 'Escape');
  await expect(page.locator('.ring')).toBeHidden();
  const before = await camera(page);
  await press(page, 'ArrowLeft');
  await expect.poll(() => camera(page)).not.toBe(before);
  expect([await slide(page), await heard(page)]).toEqual([4, []]);
  await press(page, 'Escape', 'ArrowRight');
  expect([await slide(page), await page.evaluate(() => Reveal.isOverview())]).toEqual([5, false]);
});

test('in a deck, other keys reach the host, and a figure on a past slide takes none', async ({ page, visit }) => {
  await openDeck(page, visit, '');
  await page.locator('.stage').click();
  await press(page, 'v', 'v', 'a', 'Delete', 'PageDown');
  expect([await slide(page), await heard(page)]).toEqual([5, ['v', 'a', 'Delete', 'PageDown']]);
  await press(page, 'ArrowLeft', 'ArrowLeft');
  expect(await slide(page)).toBe(3);
});

test('a figure takes no key on a slide that is only marked as hidden', async ({ page, visit }) => {
  await visit(`${SCRIPT}<section>${figure()}</section><script>onkeydown = ({ key }) => { document.title = key }</script>`);
  await expect(status(page)).toContainText('3 sites');
  await page.locator('.stages').focus();
  await page.locator('section').evaluate((section) => section.setAttribute('aria-hidden', 'true'));
  await press(page, 'ArrowLeft');
  expect(await page.title()).toBe('ArrowLeft');
});

test('in a deck, the buttons and the slider keep their keys and their finger', async ({ page, visit }) => {
  await openDeck(page, visit, 'controls sweep="0.2"');
  const sweep = () => ask(page, (figure) => Number(figure.sweep));
  await page.getByLabel('View klein').press('Space');
  await expect(page.locator('empty-circle')).toHaveAttribute('view', 'klein');
  await page.getByLabel('Sweep radius').press('ArrowRight');
  await expect.poll(sweep).toBeGreaterThan(0.2);
  const { x, y, width, height } = await page.getByLabel('Sweep radius').boundingBox();
  await touch(page, ...stroke([x + 0.2 * width, y + height / 2], [x + 0.9 * width, y + height / 2]));
  await expect.poll(sweep).toBeGreaterThan(0.6);
  expect([await slide(page), await heard(page)]).toEqual([4, []]);
  await page.getByLabel('Sweep radius').press('Escape');
  await press(page, 'ArrowRight');
  expect(await slide(page)).toBe(5);
});

test('Escape leaves presenting even from the figure', async ({ site }) => {
  await site.getByRole('button', { name: 'Present' }).click();
  await site.locator('.stages').press('n');
  await site.keyboard.press('Escape');
  await expect(site.locator('aside')).toBeVisible();
});
