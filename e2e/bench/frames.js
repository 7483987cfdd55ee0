// Frame rates of the site in Chromium.
import { chromium } from '@playwright/test';
import { chromiumPath, hasChromium, serve } from '../browser/browsers.js';
import { diskEuclidean, random } from '../cases/points.mjs';
import { seconds } from './peers.js';

/**
 * Opens a source, then feeds the page one input for each animation frame, and
 * counts the animation frames that show a new picture.
 */
async function play({ source, gesture }) {
  const figure = document.querySelector('empty-circle');
  await figure.open(source);
  await new Promise((resolve) => setTimeout(resolve, 1500));
  const stage = figure.shadowRoot.querySelector('.stage');
  const box = stage.getBoundingClientRect();
  const send = (type, [x, y]) => stage.dispatchEvent(new PointerEvent(type, { clientX: box.left + x, clientY: box.top + y, pointerId: 1 }));
  const offCentre = ([x, y]) => Math.hypot(x - box.width / 2, y - box.height / 2);
  const dots = [...figure.shadowRoot.querySelector('.picture').innerHTML.matchAll(/M([\d.]+) ([\d.]+)h\.01/g)];
  const [site] = dots.map((match) => [Number(match[1]), Number(match[2])]).sort((a, b) => offCentre(a) - offCentre(b));
  // Far enough from every dot not to take hold of one.
  const clearance = ([x, y]) => Math.min(...dots.map((match) => Math.hypot(match[1] - x, match[2] - y)));
  const [background] = Array.from({ length: 60 }, (_, k) => [site[0] - 20 - k, site[1] - 20]).sort((a, b) => clearance(b) - clearance(a));
  const from = gesture === 'site' ? site : background;
  stage.setPointerCapture = () => {};
  if (gesture === 'sweep') document.getElementById('sweep').click();
  else send('pointerdown', from);
  const slider = document.getElementById('radius');
  const step = (k) => {
    if (gesture !== 'sweep') return send('pointermove', [from[0] + 120 * Math.sin(k / 40) ** 2, from[1] + 60 * Math.sin(k / 23)]);
    slider.value = source.recipe.radius * (0.85 + 0.25 * Math.sin(k / 19));
    slider.dispatchEvent(new Event('input'));
  };

  const newest = () => stage.querySelector('.patch svg') ?? stage.querySelector('.picture svg');
  const warmUp = 60;
  let [shown, last, start] = [0, null, 0];
  for (let k = 0; k < warmUp + 180; k++) {
    step(k);
    await new Promise(requestAnimationFrame);
    if (k === warmUp) [shown, start] = [0, performance.now()];
    else if (newest() !== last) shown++;
    last = newest();
  }
  return (1000 * shown) / (performance.now() - start);
}

async function inPage(use) {
  if (!hasChromium()) return 'skipped (install chromium)';
  const server = await serve();
  let browser;
  try {
    browser = await chromium.launch({ executablePath: chromiumPath() });
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    const start = performance.now();
    await page.goto(server.url);
    await page.waitForSelector('path.sites', { state: 'attached' });
    return await use(page, (performance.now() - start) / 1000);
  } finally {
    server.close();
    await browser?.close();
  }
}

const rate = (scene) => inPage(async (page) => `${(await page.evaluate(play, scene)).toFixed(0)} frames a second`);

/** Clusters that fill the disk, as an embedding of many cells does. */
function clusters(n) {
  const [centres, offsets] = [diskEuclidean(60, 0.2, 1), diskEuclidean(n, 0, 2)];
  return Array.from(offsets, (x, i) => centres[i % 120] + 0.19 * x * Math.abs(x));
}

async function opening(page) {
  const text = clusters(90_000)
    .map((x, i) => x + (i % 2 ? '\n' : ','))
    .join('');
  const time = await page.evaluate(async (file) => {
    const start = performance.now();
    await document.querySelector('empty-circle').open({ file });
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return (performance.now() - start) / 1000;
  }, text);
  return `on screen in ${seconds(time)}, ${(await page.evaluate(play, { source: { file: text }, gesture: 'background' })).toFixed(0)} frames a second`;
}

/** The files of a network: named sites in clusters with a class each, and links of which most stay in their cluster. */
function network(n, links) {
  const [points, u] = [clusters(n), random(3)];
  const rows = Array.from({ length: n }, (_, i) => `n${i},${points[2 * i]},${points[2 * i + 1]},type ${(i % 60) % 10}`);
  const pairs = Array.from({ length: links }, (_, k) => {
    const step = u() < 0.8 ? 60 * Math.ceil((u() * n) / 120) : Math.ceil(u() * (n - 1));
    return `n${k % n} n${(k + step) % n}`;
  });
  return { file: `name,x,y,class\n${rows.join('\n')}`, edges: pairs.join('\n') };
}

/** The files are dropped on the page together, as a user would. */
async function openingNetwork(page) {
  const { file, edges } = network(100_000, 300_000);
  const time = await page.evaluate(
    async (texts) => {
      const [figure, dataTransfer] = [document.querySelector('empty-circle'), new DataTransfer()];
      for (const [i, text] of texts.entries()) dataTransfer.items.add(new File([text], `${i}.txt`));
      const start = performance.now();
      dispatchEvent(new DragEvent('drop', { dataTransfer }));
      const isDrawn = () => figure.shadowRoot.querySelector('.links') && figure.shadowRoot.querySelector('.legend-colour');
      while (!isDrawn()) await new Promise(requestAnimationFrame);
      // The frame after the one that paints it.
      for (let k = 0; k < 2; k++) await new Promise(requestAnimationFrame);
      return (performance.now() - start) / 1000;
    },
    [file, edges],
  );
  const rateOf = async (attached) => (await page.evaluate(play, { source: { file, attached }, gesture: 'background' })).toFixed(0);
  return `on screen in ${seconds(time)}, ${await rateOf([{ file: edges }])} frames a second, and ${await rateOf([])} without the links`;
}

export const frames = {
  'frames, the first picture of the site': () => inPage((_, time) => seconds(time)),
  'frames, travelling among 90,000 in clusters': () => inPage(opening),
  'frames, 100,000 with classes and 300,000 links': () => inPage(openingNetwork),
  'frames, travelling among 10^6': () =>
    rate({ source: { recipe: { kind: 'uniform', n: 1e6, radius: 12, seed: 1 } }, gesture: 'background' }),
  'frames, turning a globe of 20,000': () => rate({ source: { recipe: { kind: 'places', n: 20_000, seed: 1 } }, gesture: 'background' }),
  'frames, dragging a site among 2,000': () =>
    rate({ source: { recipe: { kind: 'uniform', n: 2000, radius: 6, seed: 1 } }, gesture: 'site' }),
  'frames, dragging a site among 2,000 that all show': () =>
    rate({ source: { recipe: { kind: 'uniform', n: 2000, radius: 2, seed: 1 } }, gesture: 'site' }),
  'frames, scrubbing the sweep of 1,000': () =>
    rate({ source: { recipe: { kind: 'graph', n: 1000, radius: 10, seed: 1 } }, gesture: 'sweep' }),
  'frames, travelling among 2,000': () =>
    rate({ source: { recipe: { kind: 'uniform', n: 2000, radius: 6, seed: 1 } }, gesture: 'background' }),
};
