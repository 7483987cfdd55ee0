// Pictures as librsvg paints them.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { PNG } from 'pngjs';
import { load } from '../../dist/emptycircle.js';
import { polar, random } from '../cases/points.mjs';

const ec = await load();
const GROUND = [0xfd, 0xfc, 0xf9, 0xff].join();

function render(svg, width) {
  const { data } = PNG.sync.read(execFileSync('rsvg-convert', ['--width', String(width)], { input: svg }));
  return Array.from({ length: data.length / 4 }, (_, i) => data.subarray(4 * i, 4 * i + 4));
}
const bareShare = (pixels) => pixels.filter((pixel) => pixel.join() === GROUND).length / pixels.length;
const longestAttribute = (svg) => svg.split('"').reduce((most, part) => Math.max(most, part.length), 0);

function diagramOf(space, rows, options) {
  const diagram = ec.diagram(space, options);
  diagram.insert(rows);
  return diagram;
}

test('cells cover every view of the plane, however far the camera has gone from the sites', () => {
  const u = random(1);
  for (let round = 0; round < 12; round++) {
    const diagram = diagramOf('polar', polar([2, 3, 12][round % 3], 4, round));
    const camera = { centre: [[6, 11, 17, 24, 45, 200][round % 6], 7 * u()], turn: 7 * u() };
    // The cells of the lifted view lie on the floor, under a bowl that has none. They have a test in Go.
    const views = diagram.views.filter((view) => view !== 'lifted');
    for (const picture of [...views.map((view) => ({ view, camera })), { view: 'polar', camera: { ...camera, extent: 3 } }]) {
      const pixels = render(diagram.svg({ ...picture, width: 400, layers: ['cells'] }), 40);
      assert.equal(bareShare(pixels), 0, JSON.stringify({ round, picture }));
    }
  }
});

test('the overlay of coplanar sites is their Voronoi diagram', () => {
  const u = random(2);
  const scattered = Array.from({ length: 12 }, () => [1, u(), u()]);
  const inLine = Array.from({ length: 4 }, (_, i) => [0, i * i, i * i]);
  for (const rows of [scattered, inLine]) {
    const diagram = diagramOf('planes', rows, { gap: 1 });
    const picture = { view: 'overlay', layers: ['voronoi'], width: 200, thickness: 2 };
    const sites = rows.map((_, id) => diagram.pixel(id, picture));
    for (const [i, pixel] of render(diagram.svg(picture), 200).entries()) {
      const [x, y] = [(i % 200) + 0.5, Math.floor(i / 200) + 0.5];
      const [nearest, ...others] = sites.toSorted((a, b) => Math.hypot(a[0] - x, a[1] - y) - Math.hypot(b[0] - x, b[1] - y));
      const power = ([a, b]) => (a - x) ** 2 + (b - y) ** 2;
      const toBorder = Math.min(
        ...others.map((other) => (power(other) - power(nearest)) / 2 / Math.hypot(other[0] - nearest[0], other[1] - nearest[1])),
      );
      const isInside = Math.min(x, y, 200 - x, 200 - y) > 3;
      if (isInside && (toBorder < 0.5 || toBorder > 2.5)) assert.equal(pixel.join() === GROUND, toBorder > 2.5, `at ${x}, ${y}`);
    }
  }
});

test('a picture of many megabytes opens, with its cells filled and its lines no darker', () => {
  const diagram = diagramOf('disk', ec.generate({ kind: 'euclidean', n: 70_000 }).points);
  const svg = diagram.svg({ width: 4000, complete: true });
  assert.ok(svg.length > 15e6 && longestAttribute(svg) < 1e6);
  assert.equal(svg.match(/h\.01/g).length, 70_000);
  assert.match(svg, /<g opacity="0.62" ?>\s*<path d="[^"]+" class="edges" fill="none" stroke="#1d2430" stroke-width="[\d.]+" ?\/>/);
  assert.equal(bareShare(render(svg, 100)), 0);
});

test('a cell with very many sides and a very long line are written in short attributes', () => {
  const n = 200_000;
  const around = (radius) =>
    Float64Array.from({ length: 2 * n }, (_, i) => radius * (i % 2 ? Math.sin : Math.cos)((2 * Math.PI * (i >> 1)) / n));
  const hub = diagramOf('disk', around(0.9));
  hub.insert([[0, 0]]);
  const { overlay } = hub.pick([400, 400]);
  assert.ok(longestAttribute(overlay) < 1.5e6);
  // The cell is the disk of half the sites' distance.
  const radius = 0.48 * Math.tanh(Math.atanh(0.9) / 2);
  assert.ok(Math.abs(render(overlay, 200).filter((pixel) => pixel[3] > 20).length / 200 ** 2 / (Math.PI * radius ** 2) - 1) < 0.03);

  const earth = diagramOf('lonlat', [[0, 0]]);
  earth.setCoast(around(40));
  const coast = earth.svg({ layers: ['coast'], complete: true });
  assert.ok(longestAttribute(coast) < 1e6);
  assert.equal(coast.match(/L/g).length, n - 1);
});

test('a beach curve of very many arcs hides just what lies outside it', () => {
  const n = 30_000;
  const diagram = diagramOf(
    'polar',
    Float64Array.from({ length: 2 * n }, (_, i) => (i % 2 ? (2 * Math.PI * (i >> 1)) / n : 1)),
  );
  assert.equal(diagram.sweep({ radius: 3 }).beach.sites.length, n);
  // The sites are all but a circle of radius 1, so the curve is all but one of radius 2.
  const svg = diagram.svg({ view: 'disk', sweep: 3, part: 'moving', layers: [], width: 200 });
  for (const [i, pixel] of render(svg, 200).entries()) {
    const out = Math.hypot((i % 200) + 0.5 - 100, Math.floor(i / 200) + 0.5 - 100) / 96;
    if (out < Math.tanh(1) - 0.03) assert.ok(pixel[3] < 40, `pixel ${i} is hidden`);
    else if (out > Math.tanh(1) + 0.03 && out < 0.97) assert.ok(pixel[3] > 180, `pixel ${i} shows`);
  }
});
