// Pictures of crowds are short, and librsvg paints them like the complete ones.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { PNG } from 'pngjs';
import { load } from '../../dist/emptycircle.js';
import { ball, diskEuclidean, planes, polar, sphere } from '../cases/points.mjs';

const ec = await load();
const [SIDE, BLOCK] = [800, 16];

/** The mean red, green and blue of each block of pixels, as the eye has them from some way off. */
function blurred(svg) {
  const { data } = PNG.sync.read(execFileSync('rsvg-convert', ['--background-color', 'white'], { input: svg, maxBuffer: 1e8 }));
  const means = new Float64Array(3 * (SIDE / BLOCK) ** 2);
  for (let i = 0; i < SIDE * SIDE; i++) {
    const block = Math.floor(i / SIDE / BLOCK) * (SIDE / BLOCK) + Math.floor((i % SIDE) / BLOCK);
    for (let k = 0; k < 3; k++) means[3 * block + k] += data[4 * i + k] / BLOCK ** 2;
  }
  return means;
}

function diagramOf(space, rows, options) {
  const diagram = ec.diagram(space, options);
  const n = rows.length / diagram.width;
  const band = Array.from({ length: n }, (_, i) => 'abc'[Math.floor(3 * rows[i * diagram.width + 1] + 9) % 3]);
  diagram.insert(rows, { values: { band, mixed: Array.from({ length: n }, (_, i) => 'abcdefg'[i % 7]) } });
  return diagram;
}

/** Densest in the middle, and thin at the rim. */
const heap = (n) => diskEuclidean(n, 0.01, 1).map((x, i, all) => x * Math.hypot(x, all[i ^ 1]));

/** The share of a picture's ink by which it may differ. Where every mark has a colour of its own, a square can only be a sample. */
const [EVEN, NOISY] = [0.04, 0.08];

const cases = {
  dots: () => [diagramOf('disk', heap(260_000)), { layers: 'sites' }],
  'dots of classes': () => [diagramOf('disk', diskEuclidean(220_000, 0.01, 1)), { layers: 'sites', colour: 'band', legend: false }],
  'an isolated class': () => [diagramOf('disk', heap(260_000)), { layers: 'sites', colour: 'mixed', isolate: 'a', legend: false }],
  'Voronoi edges': () => [diagramOf('disk', diskEuclidean(60_000, 0.01, 1)), { layers: 'voronoi', theme: 'dark' }],
  regions: () => [diagramOf('sphere', sphere(70_000, 1)), { view: 'map', layers: 'cells borders', colour: 'band', legend: false }],
  'random fills': () => [diagramOf('disk', diskEuclidean(35_000, 0.01, 1)), { layers: 'cells' }, NOISY],
  'exploded tetrahedra': () => [diagramOf('planes', planes(7000, 1), { gap: 1 }), { layers: 'tetrahedra edges', explode: 0.3 }, NOISY],
  'arcs in a ball': () => [diagramOf('ball', ball(8000, 3, 1)), {}],
  'faces of a solid': () => [diagramOf('planes', planes(60_000, 1), { gap: 1 }), { layers: 'tetrahedra edges' }],
};

for (const [name, make] of Object.entries(cases)) {
  test(`washes of ${name} look like the complete picture`, () => {
    const [diagram, picture, tolerance = EVEN] = make();
    const [short, complete] = [diagram.svg(picture), diagram.svg({ ...picture, complete: true })];
    assert.ok(short.length <= 3e6 && complete.length > 3e6, `${short.length} and ${complete.length} characters`);
    const [ours, whole, bare] = [short, complete, diagram.svg({ ...picture, layers: [] })].map(blurred);
    const apart = (a, b) => a.reduce((sum, x, i) => sum + Math.abs(x - b[i]), 0);
    const share = apart(ours, whole) / apart(bare, whole);
    assert.ok(share < tolerance, `it differs by ${share} of all the ink`);
    diagram.free();
  });
}

test('no view of a crowd with mixed classes, labels and links passes 3 MB', () => {
  const n = 40_000;
  const ring = Float64Array.from({ length: 2 * n }, (_, i) => 0.7 * (i % 2 ? Math.sin : Math.cos)((2 * Math.PI * (i >> 1)) / n));
  const kinds = [
    ['polar', polar(n, 8, 1)],
    ['disk', ring, {}, ['disk', 'halfplane']],
    ['sphere', sphere(n, 1)],
    ['planes', planes(n, 1), { angle: 1 }],
    ['ball', ball(n, 3, 1)],
  ];
  for (const [space, rows, options, views] of kinds) {
    const diagram = diagramOf(space, rows, options);
    diagram.setLinks(Uint32Array.from({ length: 2 * n }, (_, i) => (i % 2 ? (i * 7919) % n : i >> 1)));
    for (const view of views ?? diagram.views) {
      const layers = diagram.layers.filter((name) =>
        ['cells', 'borders', 'edges', 'tetrahedra', 'links', 'sites', 'labels'].includes(name),
      );
      const { length } = diagram.svg({ view, layers, colour: 'mixed', label: 'band' });
      assert.ok(length <= 3e6, `${space}, ${view}: ${length} characters`);
    }
    diagram.free();
  }
});
