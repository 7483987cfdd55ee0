// From the bytes of a file to the picture on screen, beside D3 drawing the same points flat.
import assert from 'node:assert/strict';
import { diskEuclidean } from '../cases/points.mjs';
import { inPage } from './page.js';
import { seconds, versus } from './peers.js';

const ROWS = 1e6;

/** The file is dropped on the page, as a user would. */
async function ours() {
  const [figure, dataTransfer] = [document.querySelector('empty-circle'), new DataTransfer()];
  dataTransfer.items.add(globalThis.file);
  const start = performance.now();
  dispatchEvent(new DragEvent('drop', { dataTransfer }));
  while (!figure.shadowRoot.querySelector('.crowd')) await new Promise(requestAnimationFrame);
  // The frame after the one that paints it.
  for (let k = 0; k < 2; k++) await new Promise(requestAnimationFrame);
  return { time: (performance.now() - start) / 1000, sites: (await figure.ask('counts'))[0] };
}

/** It draws on a canvas, which is D3's way with many points, and the sites as squares, which is the quickest. */
async function theirs() {
  const { d3, file } = globalThis;
  const side = 720;
  const context = Object.assign(document.createElement('canvas'), { width: side, height: side }).getContext('2d');
  const pixel = (text) => (side * (1 + Number(text))) / 2;
  const start = performance.now();
  const points = d3.csvParse(await file.text(), ({ x, y }) => [pixel(x), pixel(y)]);
  const delaunay = d3.Delaunay.from(points);
  const built = (performance.now() - start) / 1000;
  context.lineWidth = 0.1;
  delaunay.render(context);
  context.stroke();
  for (const [x, y] of points) context.fillRect(x, y, 1, 1);
  // Reading a pixel waits for the painting.
  context.getImageData(0, 0, 1, 1);
  return { time: (performance.now() - start) / 1000, built, sites: points.length };
}

/** Each turn has a new browser, as a first visit would. */
async function fileToPicture() {
  const points = diskEuclidean(ROWS, 1e-3, 1);
  const text = `x,y\n${Array.from({ length: ROWS }, (_, i) => `${points[2 * i]},${points[2 * i + 1]}`).join('\n')}\n`;
  const turn = (contestant) =>
    inPage(async (page) => {
      for (const name of ['d3-dsv', 'd3-delaunay']) await page.addScriptTag({ path: `node_modules/${name}/dist/${name}.min.js` });
      await page.evaluate((letters) => {
        globalThis.file = new File([letters], 'points.csv');
      }, text);
      return page.evaluate(contestant);
    });
  const results = [[], []];
  for (let round = 0; round < 3; round++) {
    for (const [i, contestant] of [ours, theirs].entries()) results[i].push(await turn(contestant));
  }
  if (typeof results[0][0] === 'string') return results[0][0];
  const [own, peer] = results.map((turns) => turns.sort((a, b) => a.time - b.time)[0]);
  assert.deepEqual([own.sites, peer.sites], [ROWS, ROWS]);
  return `${seconds(own.time)}, ${versus(own.time, 'D3', peer.time)}, which has parsed and triangulated after ${seconds(peer.built)}`;
}

export const picture = { 'from a CSV of 10^6 rows to the picture on screen': fileToPicture };
