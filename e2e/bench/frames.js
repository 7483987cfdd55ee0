// Frame rates of the site in Chromium.
import { chromium } from '@playwright/test';
import { chromiumPath, serve } from '../browser/chromium.js';

/**
 * Opens a source, then feeds the page one input for each animation frame, and
 * counts the animation frames that show a new picture.
 */
async function play({ source, gesture }) {
  const figure = document.querySelector('empty-circle');
  await figure.open(source);
  const stage = figure.shadowRoot.querySelector('.stage');
  const box = stage.getBoundingClientRect();
  const send = (type, [x, y]) => stage.dispatchEvent(new PointerEvent(type, { clientX: box.left + x, clientY: box.top + y, pointerId: 1 }));
  const offCentre = ([x, y]) => Math.hypot(x - box.width / 2, y - box.height / 2);
  const dots = [
    ...figure.shadowRoot
      .querySelector('path.sites')
      .getAttribute('d')
      .matchAll(/M(\S+) ([^h]+)h/g),
  ];
  const [site] = dots.map((match) => [Number(match[1]), Number(match[2])]).sort((a, b) => offCentre(a) - offCentre(b));
  const from = gesture === 'site' ? site : [site[0] - 20, site[1] - 20];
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
  for (let k = 0; k < warmUp + 240; k++) {
    step(k);
    await new Promise(requestAnimationFrame);
    if (k === warmUp) [shown, start] = [0, performance.now()];
    else if (newest() !== last) shown++;
    last = newest();
  }
  return (1000 * shown) / (performance.now() - start);
}

async function rate(scene) {
  const server = await serve();
  const browser = await chromium.launch({ executablePath: chromiumPath() });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(server.url);
    await page.waitForSelector('path.sites');
    return `${(await page.evaluate(play, scene)).toFixed(0)} frames a second`;
  } finally {
    await browser.close();
    server.close();
  }
}

export const frames = {
  'frames, dragging a site among 2,000': () =>
    rate({ source: { recipe: { kind: 'uniform', n: 2000, radius: 6, seed: 1 } }, gesture: 'site' }),
  'frames, dragging a site among 2,000 that all show': () =>
    rate({ source: { recipe: { kind: 'uniform', n: 2000, radius: 2, seed: 1 } }, gesture: 'site' }),
  'frames, scrubbing the sweep of 1,000': () =>
    rate({ source: { recipe: { kind: 'graph', n: 1000, radius: 10, seed: 1 } }, gesture: 'sweep' }),
  'frames, travelling among 2,000': () =>
    rate({ source: { recipe: { kind: 'uniform', n: 2000, radius: 6, seed: 1 } }, gesture: 'background' }),
};
